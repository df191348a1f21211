// Writes SubjectPublicKeyInfo (RFC 5280 section 4.1) and PKCS #8 (RFC 5958 section 2).
import * as iana from '@x/cose-core/iana';
import type { Curve } from '../curves.ts';
import { CURVE_OIDS, EC_PUBLIC_KEY, RSA_ENCRYPTION } from './oids.ts';
import { bits, element, explicit, NULL, OCTET_STRING, OID, SEQUENCE, unsigned } from './reader.ts';

type Der = Uint8Array<ArrayBuffer>;

const oid = (content: readonly number[] = []): Der => element(OID, Uint8Array.from(content));
const version = (value: number): Uint8Array => unsigned(Uint8Array.of(value));

function curveAlgorithm({ kty, name }: Curve): Der {
  const curve = oid(CURVE_OIDS[name]);
  return kty === iana.KTY_EC2
    ? element(SEQUENCE, oid(EC_PUBLIC_KEY), curve)
    : element(SEQUENCE, curve);
}

const rsaAlgorithm = (): Der => element(SEQUENCE, oid(RSA_ENCRYPTION), element(NULL));

function privateKeyInfo(algorithm: Der, key: Der): Der {
  return element(SEQUENCE, version(0), algorithm, element(OCTET_STRING, key));
}

/** RFC 5480 section 2 and RFC 8410 section 4. */
export function curvePublicKeyInfo(curve: Curve, point: Uint8Array): Der {
  return element(SEQUENCE, curveAlgorithm(curve), bits(point));
}

/** RFC 5915 section 3 and RFC 8410 section 7. Only EC2 keys carry their point. */
export function curvePrivateKeyInfo(curve: Curve, d: Uint8Array, point?: Uint8Array): Der {
  const secret = element(OCTET_STRING, d);
  const rest = point ? [element(explicit(1), bits(point))] : [];
  return privateKeyInfo(
    curveAlgorithm(curve),
    curve.kty === iana.KTY_EC2 ? element(SEQUENCE, version(1), secret, ...rest) : secret,
  );
}

/** RFC 8017 appendix A.1.1: n and e. */
export function rsaPublicKeyInfo(integers: readonly Uint8Array[]): Der {
  return element(SEQUENCE, rsaAlgorithm(), bits(element(SEQUENCE, ...integers.map(unsigned))));
}

/** RFC 8017 appendix A.1.2: n, e, d, p, q, dP, dQ and qInv. */
export function rsaPrivateKeyInfo(integers: readonly Uint8Array[]): Der {
  return privateKeyInfo(rsaAlgorithm(), element(SEQUENCE, version(0), ...integers.map(unsigned)));
}
