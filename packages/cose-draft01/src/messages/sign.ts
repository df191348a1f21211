// COSE_Sign: section 4.
import type { CborValue } from '@x/cbor-canonical';
import { CoseError, type CoseKey, type SignatureOutcome } from '@x/cose-core';
import {
  applyPolicy,
  callPlugin,
  encodeCbor,
  namesSoleKey,
  requireBytes,
  requireFit,
  requireKey,
  SIGN,
  tryKeys,
  unshared,
  VERIFY,
  type Bytes,
} from '@x/cose-core/toolkit';
import { algorithmOf, chooseAlgorithm } from '../algorithms/choice.ts';
import type { AlgorithmName } from '../algorithms/names.ts';
import { misuse, startCall, type Call } from '../call.ts';
import { FIELD } from '../code-points.ts';
import { checkCrit, openBuckets, type HeaderOptions, type MessageHeaders } from '../headers.ts';
import { checkOptionNames } from '../option-names.ts';
import type { Layer } from './parsing.ts';
import {
  checkedAlgorithm,
  startReading,
  type KeySource,
  type Reading,
  type ReadOptions,
  type VerifiedMessage,
} from './reading.ts';
import { countEntries, encodeMessage, seal, type WriteOptions } from './writing.ts';

/** One signer, with its own algorithm and headers. */
export interface Signer extends HeaderOptions {
  readonly key: CoseKey;
  readonly alg?: AlgorithmName<'signature'> | undefined;
}

/** Options of `createSign`. The headers are the body's, and `alg` is the signers' default. */
export type SignOptions = Omit<WriteOptions<'signature'>, 'externalAad'>;

/** Options of `verifySign`. */
export interface VerifySignOptions extends Omit<ReadOptions, 'externalAad'> {
  /** Of several signatures: `'any'` (the default), `'all'`, or a count of distinct keys. */
  readonly policy?: 'any' | 'all' | number | undefined;
}

/** One signature of several: its headers, and whether it verified. */
export type SignatureResult = MessageHeaders & SignatureOutcome;

/** A verified COSE_Sign. `key`, `alg` and `kid` are those of the first signature that verified. */
export interface VerifiedSign extends VerifiedMessage<'sign'> {
  /** Every signature, in the order of the message. */
  readonly signatures: readonly SignatureResult[];
}

/** Data that the caller believes to be signed must not be dropped in silence. */
function refuseAad({ aad }: Call): void {
  if (aad.length > 0) throw misuse("the draft's Sig_structure has no place for externalAad");
}

/**
 * Signs a payload with one or more keys.
 *
 * @example
 * const message = await createSign(payload, [{ key, alg: 'ES256' }]);
 */
export async function createSign(
  payload: Uint8Array,
  signers: readonly Signer[],
  options: SignOptions = {},
): Promise<Bytes> {
  const call = startCall(options);
  refuseAad(call);
  requireBytes(payload, 'the payload');
  countEntries(call, signers, 'signers');
  const body = seal(openBuckets(options));
  const signatures: CborValue[] = [];
  for (const signer of signers) {
    checkOptionNames(signer, 'signer');
    const key = requireKey(signer.key);
    const algorithm = chooseAlgorithm(call, 'signature', signer.alg ?? options.alg, key);
    requireFit(key, { algorithm, operation: SIGN }, call.limits);
    const { fields, protectedBytes } = seal(openBuckets(signer, key.kid), algorithm.name);
    const data = encodeCbor([body.protectedBytes, protectedBytes, payload]);
    const signature = await callPlugin(algorithm.name, () => algorithm.sign?.(key, data));
    signatures.push(fields.set(FIELD.signature, requireBytes(signature, 'the signature')));
  }
  return encodeMessage('sign', body.fields.set(FIELD.signatures, signatures), payload, options);
}

async function verifySigner(reading: Reading, signer: Layer): Promise<CoseKey> {
  const algorithm = checkedAlgorithm(reading, 'signature', signer);
  let data: Uint8Array | undefined;
  return await tryKeys(reading, reading.keys, signer.headers, {
    algorithm,
    operation: VERIFY,
    async attempt(key) {
      data ??= encodeCbor([reading.body.protectedBytes, signer.protectedBytes, reading.content]);
      const verdict: unknown = await algorithm.verify(key, data, signer.proof);
      return verdict === true ? key : undefined;
    },
    refusal(key, limits) {
      const lengths = algorithm.signatureLengths?.(key, limits);
      const { length } = signer.proof;
      const cause =
        Array.isArray(lengths) && !lengths.includes(length)
          ? `it has ${length} bytes, not ${lengths.join(' or ')}`
          : 'wrong key, or a changed message';
      return new CoseError('ERR_SIGNATURE_INVALID', `the signature is invalid: ${cause}`);
    },
  });
}

/**
 * Verifies a signed message. Rejects unless its signatures meet `options.policy`.
 *
 * @example
 * const { payload } = await verifySign(message, key, { algorithms: ['ES256'] });
 */
export async function verifySign(
  message: Uint8Array,
  keys: KeySource,
  options: VerifySignOptions = {},
): Promise<VerifiedSign> {
  const reading = startReading('sign', message, keys, options);
  const { headers, layers } = reading.body;
  refuseAad(reading);
  checkCrit(headers, options.understoodLabels ?? []);
  const { results, first } = await applyPolicy(
    options.policy,
    layers,
    (signer) => verifySigner(reading, signer),
    (signer) => namesSoleKey(keys, signer.headers.kid),
  );
  return {
    ...headers,
    type: 'sign',
    payload: unshared(reading.content),
    alg: algorithmOf(reading, 'signature', first.signature.headers).name,
    kid: first.signature.headers.kid,
    key: first.key,
    signatures: results.map(({ signature, ...outcome }) => ({ ...signature.headers, ...outcome })),
  };
}
