import { isBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import type { Awaitable } from './types.ts';

/** What a plugin threw, as a `CoseError`. Its message is not repeated: it may hold a secret. */
export function pluginFailure(name: string, cause: unknown): CoseError {
  return cause instanceof CoseError
    ? cause
    : new CoseError('ERR_ALG_FAILED', `${name} failed; see this error's cause`, { cause });
}

/** Runs a plugin method. Whatever it throws comes out as a `CoseError`. */
export async function callPlugin<T>(name: string, method: () => Awaitable<T>): Promise<T> {
  try {
    return await method();
  } catch (error) {
    throw pluginFailure(name, error);
  }
}

/** Runs a plugin method that must give some bytes, and exactly `length` where that is known. */
export async function bytesFrom(
  name: string,
  produce: () => Awaitable<Uint8Array>,
  length?: number,
): Promise<Uint8Array> {
  let result: unknown;
  try {
    result = await produce();
  } catch (error) {
    throw pluginFailure(name, error);
  }
  if (isBytes(result) && (length === undefined ? result.length > 0 : result.length === length)) {
    return result;
  }
  throw new CoseError('ERR_ALG_FAILED', `${name} did not return ${length ?? 'any'} bytes`);
}

/** Runs a plugin method that decrypts. Only a `CoseError` says more than "it did not open". */
export async function plaintextFrom(
  open: () => Awaitable<Uint8Array | undefined>,
): Promise<Uint8Array | undefined> {
  try {
    const result = await open();
    return isBytes(result) ? result : undefined;
  } catch (error) {
    if (error instanceof CoseError) throw error;
    return undefined;
  }
}
