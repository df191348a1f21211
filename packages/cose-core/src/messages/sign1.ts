// COSE_Sign1: RFC 9052 sections 4.2 and 4.4.
import type { Bytes } from '@x/cbor-canonical';
import { requireBytes } from '../bytes.ts';
import { publicHeaders } from '../headers/buckets.ts';
import { bodyAlgorithm } from '../headers/rules.ts';
import { tryKeys } from '../keys/try-keys.ts';
import { decodeEnvelope, parseBody, type Envelope } from '../layers/envelope.ts';
import { SIGN1 } from '../layers/kinds.ts';
import { authenticatorOf } from '../layers/layer.ts';
import { resolveContent } from '../layers/payload.ts';
import {
  startReading,
  verified,
  type KeySource,
  type Reading,
  type ReadOptions,
  type VerifiedMessage,
} from '../layers/reading.ts';
import { encodeMessage, startWriting, type WriteOptions, type Writing } from '../layers/writing.ts';
import { checkOptionNames } from '../options/names.ts';
import { refuseCount } from '../signatures/policy.ts';
import { SignedPayload } from '../signatures/signed-payload.ts';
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
): Promise<Bytes> {
  return await writeSign1(startWriting(options), payload, key);
}

/** `createSign1`, within a call that has begun. */
export async function writeSign1(
  writing: Writing,
  payload: Uint8Array,
  key: SigningKey,
): Promise<Bytes> {
  const { options } = writing;
  const signed = new SignedPayload(requireBytes(payload, 'the payload'), writing.streamed);
  const [protectedBytes, unprotected, signature] = await signLayer(writing, key, options, (own) =>
    signed.structure(CONTEXT, [own, writing.aad]),
  );
  return encodeMessage(writing, SIGN1, [protectedBytes, unprotected, signed.covered(), signature]);
}

/**
 * Verifies a COSE_Sign1. Rejects unless the signature is valid.
 *
 * @example
 * const { payload } = await verifySign1(message, publicKey, { registry });
 */
export async function verifySign1(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Promise<VerifiedMessage<'sign1'>> {
  checkOptionNames(options);
  const reading = startReading(keys, options);
  const envelope = decodeEnvelope(reading, message);
  refuseCount(options);
  return await readSign1(reading, envelope);
}

/** Verifies a decoded COSE_Sign1, which may be one layer of a token: the steps of section 4.4. */
export async function readSign1(
  reading: Reading,
  envelope: Envelope,
): Promise<VerifiedMessage<'sign1'>> {
  const body = parseBody(reading, envelope, SIGN1);
  const signature = authenticatorOf(body);
  const algorithm = bodyAlgorithm(reading, body, 'signature');
  const payload = new SignedPayload(
    resolveContent(body.content, reading.options),
    reading.streamed,
  );
  const toBeSigned = payload.structure(CONTEXT, [body.protectedBytes, reading.aad]);
  const trial = signatureTrial(algorithm, toBeSigned, signature);
  const key = await tryKeys(reading, reading.keys, publicHeaders(body), trial);
  return verified('sign1', body, payload.covered(), key);
}
