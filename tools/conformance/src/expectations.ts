import assert from 'node:assert/strict';
import { CoseError, type CoseErrorCode } from '@x/cose';
import { toHex } from './corpus.ts';

/** The codes of a signature, tag or ciphertext that is not authentic. */
export const VERDICTS: readonly CoseErrorCode[] = [
  'ERR_SIGNATURE_INVALID',
  'ERR_MAC_INVALID',
  'ERR_DECRYPTION_FAILED',
];

/** Fails unless the call rejects with a `CoseError` that has one of these codes. */
export async function expectRefusal(
  call: Promise<unknown>,
  codes: readonly CoseErrorCode[],
): Promise<void> {
  try {
    await call;
  } catch (error) {
    if (error instanceof CoseError && codes.includes(error.code)) return;
    throw error;
  }
  assert.fail('it was accepted, and must be refused');
}

/** Fails unless the call rejects with a `CoseError` whose message matches. Gives that message. */
export async function expectNamed(call: Promise<unknown>, pattern: string): Promise<string> {
  const error: unknown = await call.then(
    () => assert.fail('it was accepted, and must be refused'),
    (thrown: unknown) => thrown,
  );
  if (!(error instanceof CoseError)) throw error;
  assert.match(error.message, new RegExp(pattern));
  return error.message;
}

/** Fails unless both are bytes, and the same. */
export function expectBytes(what: string, actual: unknown, expected: unknown): void {
  assert(actual instanceof Uint8Array && expected instanceof Uint8Array, `${what} is missing`);
  assert(
    Buffer.compare(actual, expected) === 0,
    `${what} is ${toHex(actual)}, not ${toHex(expected)}`,
  );
}

/** A copy of `bytes` with one bit changed, at the end of `part`, which is a view of `bytes`. */
export function tampered(bytes: Uint8Array, part: Uint8Array): Uint8Array {
  assert(part.buffer === bytes.buffer && part.length > 0, 'there is nothing to change');
  const last = part.byteOffset - bytes.byteOffset + part.length - 1;
  return Uint8Array.from(bytes, (byte, i) => (i === last ? byte ^ 1 : byte));
}
