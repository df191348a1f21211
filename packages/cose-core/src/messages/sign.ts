// COSE_Sign: RFC 9052 sections 4.1 and 4.4.
import type { Bytes, CborValue } from '@x/cbor-canonical';
import { requireBytes, unshared } from '../bytes.ts';
import { checkBody } from '../headers/rules.ts';
import { draftLayer, sealProtected, type LayerOptions } from '../headers/writing.ts';
import { decodeEnvelope, parseBody } from '../layers/envelope.ts';
import { SIGN } from '../layers/kinds.ts';
import { resolveContent } from '../layers/payload.ts';
import {
  read,
  verified,
  type KeySource,
  type Reader,
  type ReadOptions,
  type VerifiedMessage,
} from '../layers/reading.ts';
import { parseSigners } from '../layers/signers-and-recipients.ts';
import {
  encodeMessage,
  requireEntries,
  startWriting,
  type WriteOptions,
  type Writing,
} from '../layers/writing.ts';
import { countLayers } from '../limits.ts';
import { withChanges } from '../members.ts';
import { requireAlgorithm } from '../plugins/registry.ts';
import { SignedPayload } from '../signatures/signed-payload.ts';
import { verifyLayer, verifyLayers, type SignatureResult } from '../signatures/signers.ts';
import { signLayer, type SigningKey } from '../signatures/signing.ts';
import { reencode } from './rewriting.ts';

const CONTEXT = 'Signature';

/** One signer of a COSE_Sign, with its own algorithm and headers. */
export interface Signer extends LayerOptions {
  readonly key: SigningKey;
}

/** A verified COSE_Sign. `key`, `alg` and `kid` are those of the first signature that verified. */
export interface VerifiedSign extends VerifiedMessage<'sign'> {
  /** Every signature, in the order of the message. */
  readonly signatures: readonly SignatureResult[];
}

async function writeSigners(
  writing: Writing,
  signers: readonly Signer[],
  bodyProtected: Uint8Array,
  payload: SignedPayload,
): Promise<CborValue[]> {
  countLayers(writing, requireEntries(signers, 'signers').length);
  const write = async (signer: Signer): Promise<CborValue> =>
    await signLayer(writing, signer.key, signer, (own) =>
      payload.structure(CONTEXT, [bodyProtected, own, writing.aad]),
    );
  // A stream passes once, so all must be waiting for it.
  if (writing.streamed) return await Promise.all(signers.map(write));
  const layers: CborValue[] = [];
  for (const signer of signers) layers.push(await write(signer));
  return layers;
}

/**
 * Signs a payload with one or more keys. The headers in `options` are the body's, and `alg` there
 * is the default of the signers.
 *
 * @example
 * const message = await createSign(payload, [{ key: alice }, { key: bob }], { registry });
 */
export async function createSign(
  payload: Uint8Array,
  signers: readonly Signer[],
  options: WriteOptions,
): Promise<Bytes> {
  return await writeSign(startWriting(options), payload, signers);
}

/** `createSign`, within a call that has begun. */
export async function writeSign(
  writing: Writing,
  payload: Uint8Array,
  signers: readonly Signer[],
): Promise<Bytes> {
  const { options } = writing;
  const signed = new SignedPayload(requireBytes(payload, 'the payload'), writing.streamed);
  const draft = draftLayer(options);
  const protectedBytes = sealProtected(draft);
  const alg =
    draft.alg === undefined
      ? undefined
      : requireAlgorithm(writing.registry, 'signature', draft.alg);
  const withAlg = requireEntries(signers, 'signers').map((signer) =>
    withChanges(signer, { alg: signer.alg ?? alg }),
  );
  const layers = await writeSigners(writing, withAlg, protectedBytes, signed);
  return encodeMessage(writing, SIGN, [
    protectedBytes,
    draft.unprotectedHeaders,
    signed.covered(),
    layers,
  ]);
}

/** Options of `addSigner`. */
export type AddSignerOptions = Pick<
  ReadOptions,
  'registry' | 'externalAad' | 'detachedPayload' | 'limits'
>;

/**
 * Adds a signature to a COSE_Sign. The signatures that it has are kept, and are not verified.
 *
 * @example
 * const signedTwice = await addSigner(message, { key: bob }, { registry });
 */
export async function addSigner(
  message: Uint8Array,
  signer: Signer,
  options: AddSignerOptions,
): Promise<Bytes> {
  const writing = startWriting(options);
  // A copy, since its parts are written out again once the signature is there.
  const envelope = decodeEnvelope(writing, new Uint8Array(requireBytes(message, 'the message')));
  const body = parseBody(writing, envelope, SIGN);
  const present = parseSigners(writing, body).map(({ fields }) => fields);
  const payload = new SignedPayload(resolveContent(body.content, options), writing.streamed);
  const added = await writeSigners(writing, [signer], body.protectedBytes, payload);
  return reencode(envelope, [...body.fields.slice(0, -1), [...present, ...added]]);
}

export const readSign: Reader<VerifiedSign> = async (reading, envelope) => {
  const body = parseBody(reading, envelope, SIGN);
  const signers = parseSigners(reading, body);
  checkBody(reading, body);
  const payload = new SignedPayload(
    resolveContent(body.content, reading.options),
    reading.streamed,
  );
  const { results, first } = await verifyLayers(reading, signers, (signer) =>
    verifyLayer(
      reading,
      signer,
      payload.structure(CONTEXT, [body.protectedBytes, signer.protectedBytes, reading.aad]),
    ),
  );
  return {
    ...verified('sign', body, payload.covered(), first.key),
    alg: first.alg,
    kid: first.kid && unshared(first.kid),
    signatures: results.map(([, result]) => result),
  };
};

/**
 * Verifies a COSE_Sign. Rejects unless its signatures meet `options.policy`.
 *
 * @example
 * const { signatures } = await verifySign(message, [alice, bob], { registry, policy: 2 });
 */
export function verifySign(
  message: Uint8Array,
  keys: KeySource,
  options: ReadOptions,
): Promise<VerifiedSign> {
  return read(readSign, message, keys, options);
}
