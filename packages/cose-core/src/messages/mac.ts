// COSE_Mac: RFC 9052 section 6.1.
import type { Bytes } from '@x/cbor-canonical';
import { requireBytes } from '../bytes.ts';
import { tagTrial, writeTagged } from '../content/tag.ts';
import { draftLayer } from '../headers/writing.ts';
import { parseBody } from '../layers/envelope.ts';
import { MAC } from '../layers/kinds.ts';
import { read, type KeySource, type Reader, type ReadOptions } from '../layers/reading.ts';
import { encodeMessage, startWriting, type WriteOptions, type Writing } from '../layers/writing.ts';
import { openForRecipient, type VerifiedForRecipient } from '../recipients/opening.ts';
import { conveyContentKey, type Recipient } from '../recipients/sealing.ts';

/**
 * MACs a payload for one or more recipients. `options.alg` is the MAC algorithm.
 *
 * @example
 * await createMac(payload, [{ key: wrappingKey, alg: A128KW }], { registry, alg: HMAC_256_256 });
 */
export async function createMac(
  payload: Uint8Array,
  recipients: readonly Recipient[],
  options: WriteOptions,
): Promise<Bytes> {
  return await writeMac(startWriting(options), payload, recipients);
}

/** `createMac`, within a call that has begun. */
export async function writeMac(
  writing: Writing,
  payload: Uint8Array,
  recipients: readonly Recipient[],
): Promise<Bytes> {
  const { options } = writing;
  requireBytes(payload, 'the payload');
  const draft = draftLayer(options);
  const content = await conveyContentKey(writing, 'mac', draft, recipients);
  const fields = await writeTagged(writing, 'mac', draft, content, payload);
  return encodeMessage(writing, MAC, [...fields, await content.writeRecipients()]);
}

export const readMac: Reader<VerifiedForRecipient<'mac'>> = (reading, envelope) => {
  const body = parseBody(reading, envelope, MAC);
  return openForRecipient(reading, 'mac', body, tagTrial(reading, 'mac', body));
};

/**
 * Verifies a COSE_Mac as one of its recipients. Rejects unless the tag is valid.
 *
 * @example
 * const { payload, senderAuthenticated } = await verifyMac(message, key, { registry });
 */
export function verifyMac(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Promise<VerifiedForRecipient<'mac'>> {
  return read(readMac, message, keys, options);
}
