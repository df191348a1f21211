// The signing and digest algorithms of section 4.6.1.
import { ES256, ES384, ES512 } from '@x/cose-algs-ec';
import { RS256, RS384, RS512 } from '@x/cose-algs-rsa';
import {
  CoseError,
  type Awaitable,
  type CoseKey,
  type KeyedAlgorithm,
  type SignatureAlgorithm,
} from '@x/cose-core';
import { KTY_EC2, KTY_RSA } from '@x/cose-core/iana';
import { requireKey, stripLeadingZeros } from '@x/cose-core/toolkit';
import { ecdsaSignatureToDer } from '@x/cose-key';
import { platform } from '#platform';
import { requireWeak, unknownAlgorithm, type Call } from '../call.ts';
import type { AlgorithmIdentifier } from '../format/objects.ts';
import { curveNamed, curveOf } from '../keys/curves.ts';
import { DSA, LABELS } from '../keys/finite-field.ts';
import { sameNumber, unfit } from '../keys/public-key.ts';
import { ECDSA_SHA1, RSA_SHA1 } from './sha1-signatures.ts';
import { fromDerPair, fromJsonPair, toJsonPair } from './signature-values.ts';

/** The name of a digest algorithm. */
export type DigestName = 'sha1' | 'sha256' | 'sha384' | 'sha512';

/** A digest algorithm, with the primitives that sign over it. */
export interface Digest {
  readonly name: DigestName;
  readonly rsa: SignatureAlgorithm;
  readonly ecdsa: SignatureAlgorithm;
}

/** A signing algorithm over one digest, with signatures as a message holds them. */
export interface Scheme extends KeyedAlgorithm, Pick<SignatureAlgorithm, 'signatureLengths'> {
  sign(key: CoseKey, data: Uint8Array): Awaitable<Uint8Array>;
  verify(key: CoseKey, data: Uint8Array, signature: Uint8Array): Awaitable<boolean>;
}

const DIGESTS: readonly Digest[] = [
  { name: 'sha256', rsa: RS256, ecdsa: ES256 },
  { name: 'sha384', rsa: RS384, ecdsa: ES384 },
  { name: 'sha512', rsa: RS512, ecdsa: ES512 },
  { name: 'sha1', rsa: RSA_SHA1, ecdsa: ECDSA_SHA1 },
];

/** The digest of a name. */
export function digestNamed(call: Call, name: string): Digest {
  const digest = DIGESTS.find((each) => each.name === name);
  if (!digest) throw unknownAlgorithm('digest algorithm', name);
  if (name === 'sha1') requireWeak(call, 'SHA-1');
  return digest;
}

/** The digest that the `alg` of one of the keys implies, else SHA-256. */
export function defaultDigest(keys: readonly CoseKey[]): DigestName {
  const named = keys.map((key) => requireKey(key).alg);
  const digest = DIGESTS.find(
    ({ name, rsa, ecdsa }) =>
      name !== 'sha1' && (named.includes(rsa.id) || named.includes(ecdsa.id)),
  );
  return digest?.name ?? 'sha256';
}

/** The one signing algorithm that takes a key. */
export function signatureAlgorithmFor(key: CoseKey): AlgorithmIdentifier {
  if (key.kty === KTY_RSA) return { name: 'rsa' };
  if (key.kty === KTY_EC2) return { name: 'ecdsa', curve: curveOf(key).name };
  if (key.kty !== DSA.id) throw unfit(key, 'a JSMS signature');
  const number = (label: number): Uint8Array => stripLeadingZeros(key.bytes(label));
  return { name: 'dsa', p: number(LABELS.p), q: number(LABELS.q), g: number(LABELS.g) };
}

async function signWith(
  primitive: SignatureAlgorithm,
  key: CoseKey,
  data: Uint8Array,
): Promise<Uint8Array> {
  if (primitive.sign) return await primitive.sign(key, data);
  throw new CoseError('ERR_UNSUPPORTED', `${primitive.name} cannot sign`);
}

function ecdsa(identifier: AlgorithmIdentifier, { ecdsa: primitive }: Digest): Scheme {
  const curve = curveNamed(identifier.curve);
  return {
    ...primitive,
    keys: [{ kty: KTY_EC2, crv: curve.crv }],
    // DER and JSON have no fixed length.
    signatureLengths: () => undefined,
    sign: async (key, data) => ecdsaSignatureToDer(await signWith(primitive, key, data)),
    verify(key, data, signature) {
      const pair = fromDerPair(signature, curve) ?? fromJsonPair(signature, curve.size);
      return pair !== undefined && primitive.verify(key, data, pair);
    },
  };
}

function dsa(identifier: AlgorithmIdentifier, digest: Digest): Scheme {
  return {
    id: 'dsa',
    name: 'dsa',
    keys: [{ kty: DSA.id }],
    // The numbers that are used are the key's: a forger would choose those of the message.
    checkKey(key) {
      for (const name of ['p', 'q', 'g'] as const) {
        if (sameNumber(identifier[name], key.bytes(LABELS[name]))) continue;
        throw new CoseError('ERR_KEY_MISMATCH', `the key's ${name} is not that of the message`);
      }
    },
    sign: (key, data) => toJsonPair(platform.signDsa(key, digest.name, data)),
    verify(key, data, signature) {
      const pair = fromJsonPair(signature, stripLeadingZeros(key.bytes(LABELS.q)).length);
      return pair !== undefined && platform.verifyDsa(key, digest.name, data, pair);
    },
  };
}

/** The scheme that an identifier and a digest name together. */
export function schemeOf(call: Call, identifier: AlgorithmIdentifier, digest: Digest): Scheme {
  switch (identifier.name) {
    case 'rsa':
      return { ...digest.rsa, sign: (key, data) => signWith(digest.rsa, key, data) };
    case 'ecdsa':
      return ecdsa(identifier, digest);
    case 'dsa':
      requireWeak(call, 'DSA');
      return dsa(identifier, digest);
    default:
      throw unknownAlgorithm('signing algorithm', identifier.name);
  }
}
