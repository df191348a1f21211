// Tells SPKI, PKCS #8, SEC 1, PKCS #1 and certificates apart by their shape, and reads the key.
import type { CborValue } from '@x/cbor-canonical';
import type { CoseError, CoseKey, Label, Registry } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { pluginCurve, type Curve } from '../curves.ts';
import { encryptedKey, invalidKey, multiPrimeKey, unsupportedKey } from '../errors.ts';
import { missingCurve } from '../missing-curves.ts';
import {
  declaredCurve,
  normalizedKey,
  RSA_PRIVATE_LABELS,
  type Parameters,
} from '../parameters.ts';
import { coordinatesOf } from '../points.ts';
import { mlDsaWithOid, readMlDsaPrivateKey, readMlDsaPublicKey } from './ml-dsa.ts';
import type { MlDsaLevel } from './ml-dsa.ts';
import { curveWithOid, EC_PUBLIC_KEY, isOid, RSA_ENCRYPTION, RSASSA_PSS } from './oids.ts';
import { readPssAlgorithm } from './pss-parameters.ts';
import { BIT_STRING, DerReader, explicit, implicit, INTEGER, NULL } from './reader.ts';
import { OCTET_STRING, openSequence, SEQUENCE } from './reader.ts';

/** What an AlgorithmIdentifier says: a curve, a level of ML-DSA, or else RSA. */
interface KeyAlgorithm {
  readonly curve?: Curve;
  readonly mlDsa?: MlDsaLevel;
  readonly alg?: Label | undefined;
}

// The versions of RSAPrivateKey: RFC 8017 appendix A.1.2.
const TWO_PRIME = 0;
const MULTI_PRIME = 1;

function malformed(): CoseError {
  return invalidKey('the DER is no well-formed SPKI, PKCS #8, SEC 1, PKCS #1 or X.509 structure');
}

const open = (bytes: Uint8Array): DerReader => openSequence(bytes, malformed);

function findCurve(element: Uint8Array, registry: Registry | undefined): Curve | undefined {
  return curveWithOid(element) ?? pluginCurve(registry, ({ oid }) => isOid(element, oid));
}

/** RFC 5480 section 2.1.1. */
function readNamedCurve(reader: DerReader, registry: Registry | undefined): Curve {
  if (reader.peek() === SEQUENCE) {
    throw unsupportedKey(
      'the key spells out its curve: name it, with `openssl pkey -ec_param_enc named_curve`',
    );
  }
  const element = reader.oid();
  const curve = findCurve(element, registry);
  reader.end();
  if (curve?.kty === iana.KTY_EC2) return curve;
  throw missingCurve(
    ({ oid }) => isOid(element, oid),
    "the key's curve is none of P-256, P-384, P-521 and secp256k1, and no registered plugin declares it",
  );
}

function readAlgorithm(reader: DerReader, registry: Registry | undefined): KeyAlgorithm {
  const oid = reader.oid();
  if (isOid(oid, EC_PUBLIC_KEY)) return { curve: readNamedCurve(reader, registry) };
  const curve = findCurve(oid, registry);
  const mlDsa = mlDsaWithOid(oid);
  let algorithm: KeyAlgorithm = {};
  if (curve?.kty === iana.KTY_OKP) {
    algorithm = { curve };
  } else if (mlDsa) {
    algorithm = { mlDsa };
  } else if (isOid(oid, RSASSA_PSS) && reader.peek() === SEQUENCE) {
    algorithm = { alg: readPssAlgorithm(reader.enter()) };
  } else if (isOid(oid, RSASSA_PSS) || isOid(oid, RSA_ENCRYPTION)) {
    reader.optional(NULL)?.end();
  } else {
    throw unsupportedKey(
      "the key's algorithm is none of RSA, EC, Ed25519, Ed448, X25519, X448 and ML-DSA",
    );
  }
  reader.end();
  return algorithm;
}

function curveKey(curve: Curve, point: Uint8Array | undefined, d?: Uint8Array): Parameters {
  const parameters: Parameters = point ? coordinatesOf(curve, point) : new Map();
  if (d) parameters.set(iana.EC_D, d);
  return parameters.set(iana.KEY_KTY, curve.kty).set(iana.EC_CRV, curve.crv);
}

function rsaKey(reader: DerReader, secrets: readonly Label[], alg?: Label): Parameters {
  const parameters = new Map<Label, CborValue>([[iana.KEY_KTY, iana.KTY_RSA]]);
  for (const label of [iana.RSA_N, iana.RSA_E, ...secrets])
    parameters.set(label, reader.unsigned());
  reader.end();
  return alg === undefined ? parameters : parameters.set(iana.KEY_ALG, alg);
}

/** RFC 8017 appendix A.1.2. */
function readRsaPrivateKey(reader: DerReader, alg?: Label): Parameters {
  const version = reader.number();
  if (version === MULTI_PRIME) throw multiPrimeKey();
  if (version !== TWO_PRIME) throw malformed();
  return rsaKey(reader, RSA_PRIVATE_LABELS, alg);
}

/** RFC 5915 section 3. Inside PKCS #8, the curve is known already. */
function readEcPrivateKey(
  reader: DerReader,
  registry: Registry | undefined,
  outer?: Curve,
): Parameters {
  if (reader.number() !== 1) throw malformed();
  const d = reader.read(OCTET_STRING);
  const named = reader.optional(explicit(0));
  const curve = named ? readNamedCurve(named, registry) : outer;
  const publicKey = reader.optional(explicit(1));
  const point = publicKey?.bits();
  publicKey?.end();
  reader.end();
  if (!curve || (outer && outer.crv !== curve.crv)) {
    throw invalidKey('the EC private key names no curve, or two different ones');
  }
  return curveKey(curve, point, d);
}

/** RFC 5958 section 2. */
function readPrivateKeyInfo(reader: DerReader, registry: Registry | undefined): Parameters {
  if (reader.number() > 1) throw malformed();
  const { curve, mlDsa, alg } = readAlgorithm(reader.enter(), registry);
  const content = reader.read(OCTET_STRING);
  reader.optional(explicit(0));
  const point = reader.peek() === implicit(1) ? reader.bits(implicit(1)) : undefined;
  reader.end();
  if (mlDsa) return readMlDsaPrivateKey(mlDsa, content, point, registry);
  if (!curve) return readRsaPrivateKey(open(content), alg);
  if (curve.kty === iana.KTY_EC2) return readEcPrivateKey(open(content), registry, curve);
  // RFC 8410 section 7: an OCTET STRING inside the OCTET STRING.
  const inner = new DerReader(content, malformed);
  const d = inner.read(OCTET_STRING);
  inner.end();
  return curveKey(curve, point, d);
}

/** RFC 5280 section 4.1.2.7. */
function readPublicKeyInfo(reader: DerReader, registry: Registry | undefined): Parameters {
  const { curve, mlDsa, alg } = readAlgorithm(reader.enter(), registry);
  const content = reader.bits();
  reader.end();
  if (mlDsa) return readMlDsaPublicKey(mlDsa, content, registry);
  return curve ? curveKey(curve, content) : rsaKey(open(content), [], alg);
}

/** RFC 5280 section 4.1. Nothing in it is validated. */
function readCertificate(reader: DerReader, registry: Registry | undefined): Parameters {
  const toBeSigned = reader.enter();
  reader.read(SEQUENCE);
  reader.read(BIT_STRING);
  reader.end();
  toBeSigned.optional(explicit(0));
  // serialNumber, signature, issuer, validity, subject
  for (const tag of [INTEGER, SEQUENCE, SEQUENCE, SEQUENCE, SEQUENCE]) toBeSigned.read(tag);
  return readPublicKeyInfo(toBeSigned.enter(), registry);
}

function readAny(der: Uint8Array, registry: Registry | undefined): Parameters {
  const ahead = open(der);
  if (ahead.optional(SEQUENCE)) {
    if (ahead.peek() === OCTET_STRING) throw encryptedKey();
    return (ahead.peek() === BIT_STRING ? readPublicKeyInfo : readCertificate)(open(der), registry);
  }
  ahead.read(INTEGER);
  if (ahead.peek() === SEQUENCE) return readPrivateKeyInfo(open(der), registry);
  if (ahead.peek() === OCTET_STRING) return readEcPrivateKey(open(der), registry);
  ahead.read(INTEGER);
  return ahead.peek() === undefined ? rsaKey(open(der), []) : readRsaPrivateKey(open(der));
}

/** The key in any of the DER structures, with its form checked. */
export function keyFromDer(der: Uint8Array, registry?: Registry): CoseKey {
  const parameters = readAny(der, registry);
  const isAkp = parameters.get(iana.KEY_KTY) === iana.KTY_AKP;
  const keyType = isAkp ? registry?.keyTypes.get(iana.KTY_AKP) : undefined;
  return normalizedKey(parameters, { keyType, curve: declaredCurve(parameters, registry) });
}
