// The two DER containers in which platforms and files hold a key on a curve.
import type { Bytes } from '@x/cbor-canonical';
import { bitString, explicit, integer, octetString, oid, sequence, type Der } from '../der.ts';
import { KTY_EC2 } from '../iana/keys.ts';
import type { Curve } from './curves.ts';

const ID_EC_PUBLIC_KEY = '1.2.840.10045.2.1';

const version = (number: number): Der => integer(Uint8Array.of(number));

function algorithmOf(curve: Curve): Der {
  return curve.kty === KTY_EC2
    ? sequence(oid(ID_EC_PUBLIC_KEY), oid(curve.oid))
    : sequence(oid(curve.oid));
}

/** A point as a SubjectPublicKeyInfo (RFC 5480 section 2, RFC 8410 section 4). */
export function toSpki(curve: Curve, point: Uint8Array): Bytes {
  return sequence(algorithmOf(curve), bitString(point));
}

/**
 * A private key as PKCS #8 (RFC 5915 section 3, RFC 8410 section 7). Only an EC2 key carries its
 * point, without which some platforms refuse it.
 */
export function toPkcs8(curve: Curve, d: Uint8Array, point?: Uint8Array): Bytes {
  const publicKey = point ? [explicit(1, bitString(point))] : [];
  const privateKey =
    curve.kty === KTY_EC2 ? sequence(version(1), octetString(d), ...publicKey) : octetString(d);
  return sequence(version(0), algorithmOf(curve), octetString(privateKey));
}
