// ML-DSA keys in SPKI and PKCS #8 (RFC 9881), as AKP keys (RFC 9964). The key type does the arithmetic.
import type { CborValue } from '@x/cbor-canonical';
import type { CoseError, CoseKey, KeyType, Label, Registry } from '@x/cose-core';
import { AKP_PRIV, AKP_PUB, KEY_ALG, KEY_KTY, KTY_AKP } from '@x/cose-core/iana';
import { concatBytes, der, equalBytes, type Bytes } from '@x/cose-core/toolkit';
import { invalidKey, unsupportedKey } from '../errors.ts';
import { checkedByPlugin, type Parameters } from '../parameters.ts';
import { isOid } from './oids.ts';
import { DerReader, implicit, OCTET_STRING, SEQUENCE } from './reader.ts';

/** One parameter set of ML-DSA. */
export interface MlDsaLevel {
  readonly alg: number;
  readonly name: string;
  readonly oid: string;
}

/** RFC 9881 section 2. */
const LEVELS: readonly MlDsaLevel[] = [
  { alg: -48, name: 'ML-DSA-44', oid: '2.16.840.1.101.3.4.3.17' },
  { alg: -49, name: 'ML-DSA-65', oid: '2.16.840.1.101.3.4.3.18' },
  { alg: -50, name: 'ML-DSA-87', oid: '2.16.840.1.101.3.4.3.19' },
];

const SEED_LENGTH = 32;

/** The level that an element identifies. */
export function mlDsaWithOid(element: Uint8Array): MlDsaLevel | undefined {
  return LEVELS.find(({ oid }) => isOid(element, oid));
}

/** The level of a key, if it is an ML-DSA key. */
export function mlDsaOfKey(key: CoseKey): MlDsaLevel | undefined {
  return key.kty === KTY_AKP ? LEVELS.find(({ alg }) => alg === key.alg) : undefined;
}

function lacksKeyType({ name }: MlDsaLevel): CoseError {
  return unsupportedKey(`an ${name} key needs a registry that has AKP, of @x/cose-algs-pq`);
}

function keyTypeFor(level: MlDsaLevel, registry: Registry | undefined): KeyType {
  const keyType = registry?.keyTypes.get(KTY_AKP);
  if (!keyType) throw lacksKeyType(level);
  return keyType;
}

/** RFC 9881 section 4: the BIT STRING is the public key itself. */
export function readMlDsaPublicKey(
  level: MlDsaLevel,
  publicKey: Uint8Array,
  registry: Registry | undefined,
): Parameters {
  keyTypeFor(level, registry);
  return new Map<Label, CborValue>([
    [KEY_KTY, KTY_AKP],
    [KEY_ALG, level.alg],
    [AKP_PUB, publicKey],
  ]);
}

/** RFC 9881 section 6: the tag tells the seed, the expanded key and both apart. */
function readChoice(
  { name }: MlDsaLevel,
  content: Uint8Array,
): { seed: Uint8Array; expandedKey?: Uint8Array } {
  const malformed = () =>
    invalidKey(
      `the ${name} private key has none of the forms of RFC 9881: write it again with \`openssl pkey\``,
    );
  const reader = new DerReader(content, malformed);
  if (reader.optional(OCTET_STRING)) {
    reader.end();
    // RFC 9964 section 4: priv is the seed, which no expanded key gives back.
    throw unsupportedKey(
      `the ${name} private key is only the expanded key, and a COSE key holds the seed: export it with its seed, or take its public key with \`openssl pkey -pubout\``,
    );
  }
  const both = reader.optional(SEQUENCE);
  const choice = both
    ? { seed: both.read(OCTET_STRING), expandedKey: both.read(OCTET_STRING) }
    : { seed: reader.read(implicit(0)) };
  both?.end();
  reader.end();
  if (choice.seed.length !== SEED_LENGTH) throw malformed();
  return choice;
}

/** The `privateKey` of PKCS #8. The key type checks a `publicKey` that comes beside it. */
export function readMlDsaPrivateKey(
  level: MlDsaLevel,
  content: Uint8Array,
  publicKey: Uint8Array | undefined,
  registry: Registry | undefined,
): Parameters {
  const { seed, expandedKey } = readChoice(level, content);
  const keyType = keyTypeFor(level, registry);
  const pair = checkedByPlugin(() => keyType.expandSeed?.(level.alg, seed));
  if (!pair) throw lacksKeyType(level);
  // RFC 9881 section 8.2.
  const isConsistent = !expandedKey || equalBytes(expandedKey, pair.secretKey);
  pair.secretKey.fill(0);
  if (!isConsistent) throw invalidKey(`the ${level.name} expanded key does not belong to its seed`);
  return readMlDsaPublicKey(level, publicKey ?? pair.publicKey, registry).set(AKP_PRIV, seed);
}

/** SubjectPublicKeyInfo, or PKCS #8 with the seed alone, which RFC 9881 section 6 recommends. */
export function writeMlDsa({ oid }: MlDsaLevel, key: CoseKey): Bytes {
  const algorithm = der.sequence(der.oid(oid));
  if (key.type !== 'private') return der.sequence(algorithm, der.bitString(key.bytes(AKP_PUB)));
  const seed = key.bytes(AKP_PRIV);
  if (seed.length !== SEED_LENGTH)
    throw invalidKey(`the key's priv is no ${SEED_LENGTH}-byte seed`);
  const privateKey = concatBytes([Uint8Array.of(implicit(0), SEED_LENGTH), seed]);
  return der.sequence(der.integer(Uint8Array.of(0)), algorithm, der.octetString(privateKey));
}
