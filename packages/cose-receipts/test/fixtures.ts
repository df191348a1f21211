import { expect } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { createFullRegistry, Ed25519, generateKey } from '@x/cose';
import { createMerkleLog } from '@x/cose-receipts';

export const registry = createFullRegistry();
export const [logKey, otherKey, issuerKey] = await Promise.all(
  [1, 2, 3].map(() => generateKey(Ed25519)),
);

export const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));
export const toHex = (bytes) => Buffer.from(bytes).toString('hex');
export const entry = (index) => Uint8Array.of(index);

export function logOf(size) {
  const log = createMerkleLog();
  for (let at = 0; at < size; at++) log.append(entry(at));
  return log;
}

export const expectCode = (call, code) => expect(call).rejects.toMatchObject({ code });

/** A message whose fields were changed in place. */
export function edited(message, edit) {
  const decoded = decode(message);
  edit(decoded.value);
  return encode(decoded);
}
