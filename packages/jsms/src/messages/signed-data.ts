// SignedData: section 4.3.
import { CoseError, type CoseKey, type SignatureOutcome } from '@x/cose-core';
import { requireBytes, SIGN, toBase64url, VERIFY } from '@x/cose-core/toolkit';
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
import {
  checkKey,
  firstSuccess,
  guarded,
  hintOf,
  mostTelling,
  passOver,
  withKeys,
  type KeySource,
} from '../keys/choice.ts';
import { fingerprint, stateKey, type KeyReference } from '../keys/public-key.ts';
import {
  certify,
  checkChain,
  requireChain,
  type CertificateOptions,
  type ChainOptions,
} from './certificates.ts';
import {
  contentOf,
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
): Promise<Uint8Array> {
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
      signature: await guarded(algorithm.name, () => algorithm.sign(key, payload)),
    });
  }
  return encodeMessage(call, options, 'signed', payload, {
    digestAlgorithm: digest.name,
    signatures,
    certificates: options.certificates,
    certificatesURI: options.certificatesURI,
  });
}

type Verified = SignatureResult & { readonly verified: true };

/** Checks each signature, and refuses the message unless they meet the policy. */
async function meetPolicy(
  signatures: readonly Signature[],
  { policy = 'any' }: VerifyOptions,
  verify: (signature: Signature) => Promise<Verified>,
): Promise<{ results: SignatureResult[]; first: Verified }> {
  if (policy !== 'any' && policy !== 'all' && !(Number.isInteger(policy) && policy > 0)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'policy must be "any", "all" or a count from 1');
  }
  const needed = typeof policy === 'number' ? policy : 1;
  const distinct = new Set<string>();
  const results: SignatureResult[] = [];
  for (const signature of signatures) {
    try {
      const result = await verify(signature);
      distinct.add(toBase64url(result.key.derive(fingerprint)));
      results.push(result);
    } catch (thrown) {
      if (policy === 'all') throw thrown;
      // Once the policy is met, running out of operations only leaves the rest unverified.
      const met = distinct.size >= needed;
      const error = met && thrown instanceof CoseError ? thrown : passOver(thrown);
      results.push({ alg: signature.signatureAlgorithm.name, verified: false, error });
    }
  }
  const first = results.find((result) => result.verified);
  if (!first) throw mostTelling(results.flatMap((each) => (each.verified ? [] : each.error)));
  if (distinct.size >= needed) return { results, first };
  throw new CoseError(
    'ERR_SIGNATURE_POLICY',
    `${distinct.size} distinct keys verified, and the policy asks for ${needed}`,
  );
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
  const payload = contentOf(body, options);
  const { trust } = options;
  let certified: Promise<ValidatedChain> | undefined;

  const { results, first } = await meetPolicy(body.signatures, options, async (layer) => {
    const { name: alg } = layer.signatureAlgorithm;
    const algorithm = schemeOf(call, layer.signatureAlgorithm, digest);
    if (layer.key.type === undefined && layer.key.uri === undefined) requireChain(body);
    const use = { algorithm, operation: VERIFY };
    const byKeys = (source: KeySource): Promise<Verified> =>
      withKeys(call, source, hintOf(alg, layer.key), use, async (key) => {
        if (await algorithm.verify(key, payload, layer.signature)) {
          return { alg, verified: true, key };
        }
        throw new CoseError(
          'ERR_SIGNATURE_INVALID',
          'the signature does not verify: wrong key, or a changed message',
        );
      });
    if (!trust) return await byKeys(keys);
    const byChain = async (): Promise<Verified> => {
      const { key, chain } = await (certified ??= certify(call, body, trust, options));
      return { ...(await byKeys(key)), chain };
    };
    return await firstSuccess([() => byKeys(keys), byChain], (way) => way());
  });
  const { alg, key, chain } = first;
  return { type: body.type, payload, alg, digest: digest.name, key, chain, signatures: results };
}
