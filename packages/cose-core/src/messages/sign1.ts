// COSE_Sign1: RFC 9052 sections 4.2 and 4.4.
import { requireBytes } from '../bytes.ts';
import { publicHeaders } from '../headers/buckets.ts';
import { bodyAlgorithm, resolveContent } from '../headers/rules.ts';
import { tryKeys } from '../keys/try-keys.ts';
import { parseBody } from '../layers/envelope.ts';
import { SIGN1 } from '../layers/kinds.ts';
import { authenticatorOf } from '../layers/layer.ts';
import {
  read,
  verified,
  type KeySource,
  type Reader,
  type ReadOptions,
  type VerifiedMessage,
} from '../layers/reading.ts';
import { structureOver } from '../layers/structure.ts';
import { encodeMessage, startWriting, type WriteOptions } from '../layers/writing.ts';
import { refuseCount } from '../signatures/policy.ts';
import { signLayer, type SigningKey } from '../signatures/signing.ts';
import { signatureTrial } from '../signatures/verifying.ts';

const CONTEXT = 'Signature1';

/**
 * Signs a payload with one key.
 *
 * @example
 * const message = await createSign1(payload, key, { registry: createRegistry(ES256) });
 */
export async function createSign1(
  payload: Uint8Array,
  key: SigningKey,
  options: WriteOptions,
): Promise<Uint8Array> {
  const writing = startWriting(options);
  requireBytes(payload, 'the payload');
  const [protectedBytes, unprotected, signature] = await signLayer(writing, key, options, (own) =>
    structureOver(CONTEXT, [own, writing.aad], payload),
  );
  return encodeMessage(writing, SIGN1, [protectedBytes, unprotected, payload, signature]);
}

export const readSign1: Reader<VerifiedMessage<'sign1'>> = async (reading, envelope) => {
  const body = parseBody(reading, envelope, SIGN1);
  const signature = authenticatorOf(body);
  const algorithm = bodyAlgorithm(reading, body, 'signature');
  const payload = resolveContent(body.content, reading.options);
  const data = structureOver(CONTEXT, [body.protectedBytes, reading.aad], payload);
  const key = await tryKeys(
    reading,
    reading.keys,
    publicHeaders(body),
    signatureTrial(algorithm, data, signature),
  );
  return verified('sign1', body, payload, key);
};

/** Reads a COSE_Sign1 that stands alone, so that no other layer can meet the caller's policy. */
export const readSoleSign1: typeof readSign1 = (reading, envelope) => {
  refuseCount(reading.options);
  return readSign1(reading, envelope);
};

/**
 * Verifies a COSE_Sign1. Rejects unless the signature is valid.
 *
 * @example
 * const { payload } = await verifySign1(message, publicKey, { registry });
 */
export function verifySign1(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Promise<VerifiedMessage<'sign1'>> {
  return read(readSoleSign1, message, keys, options);
}
