// How a check is stated, and how it fails.
import { CoseError, type CoseErrorCode } from '@x/cose-core';
import { equalBytes, isBytes } from '@x/cose-core/toolkit';

/** Checks by name. Each throws or rejects where the plugin fails it. */
export type Checks = Readonly<Record<string, () => unknown>>;

export function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Error(problem);
}

export function demandBytes(actual: unknown, expected: Uint8Array, what: string): void {
  demand(isBytes(actual) && equalBytes(actual, expected), `${what} is not the expected bytes`);
}

/** Demands a `CoseError` with one of these codes: any other failure is a crash, not a verdict. */
export async function demandRefusal(
  what: string,
  attempt: () => unknown,
  ...codes: readonly CoseErrorCode[]
): Promise<void> {
  try {
    await attempt();
  } catch (cause) {
    const code = cause instanceof CoseError ? cause.code : undefined;
    if (code && codes.includes(code)) return;
    const expected = codes.join(' or ');
    throw new Error(`${what} gave ${code ?? 'no CoseError'}, not ${expected}`, { cause });
  }
  throw new Error(`${what} was accepted`);
}

/** Makes a value when a check first needs it, and shares it with the others. */
export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}
