// COSE_mac: section 6.
import { CoseError } from '@x/cose-core';
import {
  callPlugin,
  encodeCbor,
  equalBytes,
  MAC_VERIFY,
  requireBytes,
  type Bytes,
} from '@x/cose-core/toolkit';
import { startCall } from '../call.ts';
import { FIELD } from '../code-points.ts';
import { openBuckets } from '../headers.ts';
import { openContent, type VerifiedForRecipient } from '../recipients/opening.ts';
import { conveyContentKey, type Recipient } from '../recipients/sealing.ts';
import { checkedAlgorithm, startReading, type KeySource, type ReadOptions } from './reading.ts';
import { encodeMessage, seal, type WriteOptions } from './writing.ts';

/** Options of `createMac`. */
export type MacOptions = WriteOptions<'mac'>;

/**
 * MACs a payload for one or more recipients. `options.alg` is the MAC algorithm.
 *
 * @example
 * const message = await createMac(payload, [{ key, alg: 'A128KW' }], { alg: 'HS256' });
 */
export async function createMac(
  payload: Uint8Array,
  recipients: readonly Recipient[],
  options: MacOptions = {},
): Promise<Bytes> {
  const call = startCall(options);
  requireBytes(payload, 'the payload');
  const buckets = openBuckets(options);
  const conveyed = await conveyContentKey(call, 'mac', options.alg, recipients);
  const { algorithm, key } = conveyed;
  const { fields, protectedBytes } = seal(buckets, algorithm.name);
  const data = encodeCbor([protectedBytes, call.aad, payload]);
  fields.set(FIELD.tag, await callPlugin(algorithm.name, () => algorithm.mac(key, data)));
  return encodeMessage('mac', fields.set(FIELD.recipients, conveyed.recipients), payload, options);
}

/**
 * Verifies a MACed message as one of its recipients. Rejects unless the tag is valid.
 *
 * @example
 * const { payload, senderAuthenticated } = await verifyMac(message, key);
 */
export async function verifyMac(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions = {},
): Promise<VerifiedForRecipient<'mac'>> {
  const reading = startReading('mac', message, keys, options);
  const { body, content } = reading;
  const algorithm = checkedAlgorithm(reading, 'mac', body);
  const data = encodeCbor([body.protectedBytes, reading.aad, content]);
  return await openContent(reading, 'mac', {
    algorithm,
    operation: MAC_VERIFY,
    attempt: async (key) =>
      equalBytes(await algorithm.mac(key, data), body.proof) ? content : undefined,
    refusal: () =>
      new CoseError(
        'ERR_MAC_INVALID',
        'the tag is invalid: wrong key or externalAad, or a changed message',
      ),
  });
}
