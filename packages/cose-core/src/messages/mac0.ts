// COSE_Mac0: RFC 9052 section 6.2.
import type { Bytes } from '@x/cbor-canonical';
import { requireBytes } from '../bytes.ts';
import { sharedContentKey } from '../content/content-key.ts';
import { tagTrial, writeTagged } from '../content/tag.ts';
import { publicHeaders } from '../headers/buckets.ts';
import { draftLayer } from '../headers/writing.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { tryKeys } from '../keys/try-keys.ts';
import { parseBody } from '../layers/envelope.ts';
import { MAC0 } from '../layers/kinds.ts';
import {
  read,
  type KeySource,
  type Reader,
  type ReadOptions,
  type VerifiedMessage,
} from '../layers/reading.ts';
import { encodeMessage, startWriting, type WriteOptions, type Writing } from '../layers/writing.ts';

/**
 * MACs a payload under a key that both sides have.
 *
 * @example
 * const message = await createMac0(payload, key, { registry: createRegistry(HMAC_256_256) });
 */
export async function createMac0(
  payload: Uint8Array,
  key: CoseKey,
  options: WriteOptions,
): Promise<Bytes> {
  return await writeMac0(startWriting(options), payload, key);
}

/** `createMac0`, within a call that has begun. */
export async function writeMac0(
  writing: Writing,
  payload: Uint8Array,
  key: CoseKey,
): Promise<Bytes> {
  const { options } = writing;
  requireBytes(payload, 'the payload');
  const draft = draftLayer(options);
  const content = sharedContentKey(writing, 'mac', draft, key);
  return encodeMessage(writing, MAC0, await writeTagged(writing, 'mac0', draft, content, payload));
}

export const readMac0: Reader<VerifiedMessage<'mac0'>> = (reading, envelope) => {
  const body = parseBody(reading, envelope, MAC0);
  return tryKeys(reading, reading.keys, publicHeaders(body), tagTrial(reading, 'mac0', body));
};

/**
 * Verifies a COSE_Mac0. Rejects unless the tag is valid.
 *
 * @example
 * const { payload } = await verifyMac0(message, key, { registry });
 */
export function verifyMac0(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Promise<VerifiedMessage<'mac0'>> {
  return read(readMac0, message, keys, options);
}
