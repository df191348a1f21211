// The two containers in which platforms take raw keys: RFC 5480, RFC 5915 and RFC 8410.
import { isEc2, type Curve } from './curves.ts';
import { BIT_STRING, INTEGER, OCTET_STRING, OID, PUBLIC_KEY_FIELD, SEQUENCE } from './format.ts';

const ID_EC_PUBLIC_KEY = [42, 134, 72, 206, 61, 2, 1];

/** One element. None of these reaches 256 bytes. */
function der(tag: number, ...content: number[]): number[] {
  return [tag, ...(content.length > 127 ? [0x81] : []), content.length, ...content];
}

function algorithmOf(curve: Curve): number[] {
  return der(
    SEQUENCE,
    ...(isEc2(curve) ? der(OID, ...ID_EC_PUBLIC_KEY) : []),
    ...der(OID, ...curve.oid),
  );
}

/** A SubjectPublicKeyInfo. */
export function toSpki(curve: Curve, point: Uint8Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(der(SEQUENCE, ...algorithmOf(curve), ...der(BIT_STRING, 0, ...point)));
}

/** A PKCS #8 private key. Some platforms take an EC2 key only with its point. */
export function toPkcs8(
  curve: Curve,
  scalar: Uint8Array,
  point?: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const secret = der(OCTET_STRING, ...scalar);
  const known = point ? der(PUBLIC_KEY_FIELD, ...der(BIT_STRING, 0, ...point)) : [];
  const inner = isEc2(curve) ? der(SEQUENCE, ...der(INTEGER, 1), ...secret, ...known) : secret;
  return new Uint8Array(
    der(SEQUENCE, ...der(INTEGER, 0), ...algorithmOf(curve), ...der(OCTET_STRING, ...inner)),
  );
}
