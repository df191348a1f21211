// What the primitives throw, in the library's terms.
import { CoseError, type Awaitable } from '@x/cose-core';

/** Runs a primitive. The platform's own message is kept out of ours: it may hold a secret. */
export async function run<T>(
  { name }: { name: string },
  primitive: () => Awaitable<T>,
): Promise<T> {
  try {
    return await primitive();
  } catch (cause) {
    if (cause instanceof CoseError) throw cause;
    throw new CoseError('ERR_ALG_FAILED', `${name} failed; see this error's cause`, { cause });
  }
}

/** A rejection handler for decrypting and unwrapping, where a primitive's failure is a verdict. */
export function notAuthentic(error: unknown): undefined {
  if (error instanceof CoseError && error.code === 'ERR_ALG_FAILED') return undefined;
  throw error;
}
