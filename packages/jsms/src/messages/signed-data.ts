// SignedData: section 4.3.
import { CoseError, type CoseKey, type SignatureOutcome } from '@x/cose-core';
import {
  applyPolicy,
  callPlugin,
  requireBytes,
  resolveContent,
  SIGN,
  tryEach,
  unshared,
  VERIFY,
  type Bytes,
} from '@x/cose-core/toolkit';
import type { ValidatedChain } from '@x/cose-x509';
import {
  defaultDigest,
  digestNamed,
  schemeOf,
  signatureAlgorithmFor,
  type DigestName,
} from '../algorithms/signatures.ts';
import { startCall } from '../call.ts';
import { decodeMessage } from '../format/decoding.ts';
import type { Signature } from '../format/objects.ts';
import { checkKey, hintOf, withKeys, type KeySource } from '../keys/choice.ts';
import { stateKey, type KeyReference } from '../keys/public-key.ts';
import {
  certify,
  checkChain,
  requireChain,
  type CertificateOptions,
  type ChainOptions,
} from './certificates.ts';
import {
  encodeMessage,
  requireEntries,
  wrongType,
  type ReadOptions,
  type VerifiedMessage,
  type WriteOptions,
} from './content.ts';

/** One signer. Its key decides the algorithm: `rsa`, `ecdsa` or `dsa`. */
export interface Signer {
  readonly key: CoseKey;
  /** How the message states the public key. Default: `'direct'`. `'id'` needs certificates. */
  readonly reference?: KeyReference | undefined;
}

/** Options of `createSignedData`. */
export interface SignOptions extends WriteOptions, ChainOptions {
  /** The digest of all signers. Default: the one that a key's `alg` implies, else `'sha256'`. */
  readonly digest?: DigestName | undefined;
}

/** Options of `verifySignedData`. */
export interface VerifyOptions extends ReadOptions, CertificateOptions {
  /** Of several signatures: `'any'` (the default), `'all'`, or a count of distinct keys. */
  readonly policy?: 'any' | 'all' | number | undefined;
}

/** One signature of a message: its algorithm, and whether it verified. */
export type SignatureResult = SignatureOutcome & {
  readonly alg: string;
  /** The chain that vouches for the key, where the signature verified through `trust`. */
  readonly chain?: ValidatedChain['chain'];
};

/** A verified SignedData. `key`, `alg` and `chain` are those of the first valid signature. */
export interface VerifiedSignedData extends VerifiedMessage<'signed'> {
  readonly digest: DigestName;
  readonly chain: ValidatedChain['chain'] | undefined;
  /** Every signature, in the order of the message. */
  readonly signatures: readonly SignatureResult[];
}

/**
 * Signs a payload with one or more keys.
 *
 * @example
 * const message = await createSignedData(payload, [{ key }], { digest: 'sha384' });
 */
export async function createSignedData(
  payload: Uint8Array,
  signers: readonly Signer[],
  options: SignOptions = {},
): Promise<Bytes> {
  const call = startCall(options);
  requireBytes(payload, 'the payload');
  requireEntries(call, signers, 'signers');
  const digest = digestNamed(call, options.digest ?? defaultDigest(signers.map(({ key }) => key)));
  const byId = signers.filter(({ reference }) => reference === 'id').map(({ key }) => key);
  await checkChain(options, byId);

  const signatures: Signature[] = [];
  for (const { key, reference } of signers) {
    const signatureAlgorithm = signatureAlgorithmFor(key);
    const algorithm = schemeOf(call, signatureAlgorithm, digest);
    checkKey(call, key, { algorithm, operation: SIGN });
    signatures.push({
      signatureAlgorithm,
      key: stateKey(key, reference, 'ecdsa'),
      signature: await callPlugin(algorithm.name, () => algorithm.sign(key, payload)),
    });
  }
  return encodeMessage(call, options, 'signed', payload, {
    digestAlgorithm: digest.name,
    signatures,
    certificates: options.certificates,
    certificatesURI: options.certificatesURI,
  });
}

/**
 * Verifies a SignedData with the caller's keys, or with the key of a chain that leads to one of
 * `options.trust.trustAnchors`. The key that the message carries is never used.
 *
 * @example
 * const { payload } = await verifySignedData(message, publicKey);
 * const { chain } = await verifySignedData(message, [], { trust: { trustAnchors: rootPem } });
 */
export async function verifySignedData(
  message: Uint8Array | string,
  keys: KeySource,
  options: VerifyOptions = {},
): Promise<VerifiedSignedData> {
  const call = startCall(options);
  const body = decodeMessage(message, call);
  if (body.type !== 'signed') throw wrongType(body);
  const digest = digestNamed(call, body.digestAlgorithm.name);
  const payload = resolveContent(body.unverifiedContent, options);
  const { trust } = options;
  let certified: Promise<ValidatedChain> | undefined;
  const chains = new Map<Signature, ValidatedChain['chain']>();

  const verify = async (layer: Signature): Promise<CoseKey> => {
    const algorithm = schemeOf(call, layer.signatureAlgorithm, digest);
    if (layer.key.type === undefined && layer.key.uri === undefined) requireChain(body);
    const byKeys = (source: KeySource): Promise<CoseKey> =>
      withKeys(call, source, hintOf(layer.signatureAlgorithm.name, layer.key), {
        algorithm,
        operation: VERIFY,
        async attempt(key) {
          const verdict: unknown = await algorithm.verify(key, payload, layer.signature);
          return verdict === true ? key : undefined;
        },
        refusal(key, limits) {
          const lengths = algorithm.signatureLengths?.(key, limits);
          const { length } = layer.signature;
          const cause =
            Array.isArray(lengths) && !lengths.includes(length)
              ? `it has ${length} bytes, not ${lengths.join(' or ')}`
              : 'wrong key, or a changed message';
          return new CoseError('ERR_SIGNATURE_INVALID', `the signature is invalid: ${cause}`);
        },
      });
    if (!trust) return await byKeys(keys);
    const byChain = async (): Promise<CoseKey> => {
      const { key, chain } = await (certified ??= certify(call, body, trust, options));
      await byKeys(key);
      chains.set(layer, chain);
      return key;
    };
    // No CRL can speak of a bare key, so one must not get round them.
    if (trust.crls !== undefined) return await byChain();
    return await tryEach([() => byKeys(keys), byChain], (way) => way());
  };

  const { results, first } = await applyPolicy(options.policy, body.signatures, verify);
  return {
    type: body.type,
    payload: unshared(payload),
    alg: first.signature.signatureAlgorithm.name,
    digest: digest.name,
    key: first.key,
    chain: chains.get(first.signature),
    signatures: results.map(({ signature, ...outcome }) => {
      const chain = chains.get(signature);
      return { alg: signature.signatureAlgorithm.name, ...outcome, ...(chain && { chain }) };
    }),
  };
}
