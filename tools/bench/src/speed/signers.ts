/** Makes a root and P-256 signers under it, with the extensions that an mdoc's document signer has. */
import { createECDH, createHash, randomBytes, sign, type JsonWebKey } from 'node:crypto';
import { der, P256, toSpki } from '@x/cose-core/toolkit';
import type { Keys } from './job.ts';
import { keyObject } from './primitives.ts';

/** A certificate, with its key. */
export interface Certified extends Keys {
  readonly certificate: Uint8Array;
  readonly name: Uint8Array;
  readonly keyId: Uint8Array;
}

const TAG = { BOOLEAN: 0x01, UTF8: 0x0c, UTC_TIME: 0x17, SET: 0x31, KEY_ID: 0x80 };
const OID = {
  country: '2.5.4.6',
  organization: '2.5.4.10',
  commonName: '2.5.4.3',
  subjectKeyId: '2.5.29.14',
  keyUsage: '2.5.29.15',
  basicConstraints: '2.5.29.19',
  authorityKeyId: '2.5.29.35',
  extendedKeyUsage: '2.5.29.37',
  documentSigner: '1.0.18013.5.1.2',
  ecdsaWithSha256: '1.2.840.10045.4.3.2',
};
/** The BIT STRINGs of `keyCertSign` with `cRLSign`, and of `digitalSignature`. */
const CA_USAGE = Uint8Array.of(0x03, 2, 1, 0x06);
const SIGNER_USAGE = Uint8Array.of(0x03, 2, 7, 0x80);
const VERSION_3 = der.explicit(0, der.integer(Uint8Array.of(2)));
const DAY = 86_400_000;

const short = (tag: number, content: Uint8Array): Uint8Array =>
  Uint8Array.of(tag, content.length, ...content);

const TRUE = short(TAG.BOOLEAN, Uint8Array.of(0xff));

function nameOf(commonName: string): Uint8Array {
  const attribute = (oid: string, text: string) =>
    short(TAG.SET, der.sequence(der.oid(oid), short(TAG.UTF8, Buffer.from(text))));
  return der.sequence(
    attribute(OID.country, 'NL'),
    attribute(OID.organization, 'Example'),
    attribute(OID.commonName, commonName),
  );
}

function timeIn(days: number): Uint8Array {
  const digits = new Date(Date.now() + days * DAY).toISOString().replace(/\D/g, '');
  return short(TAG.UTC_TIME, Buffer.from(`${digits.slice(2, 14)}Z`));
}

function extension(oid: string, value: Uint8Array, critical = false): Uint8Array {
  return der.sequence(der.oid(oid), ...(critical ? [TRUE] : []), der.octetString(value));
}

function newKeys(): Keys & { readonly point: Buffer } {
  const ecdh = createECDH('prime256v1');
  const point = ecdh.generateKeys();
  const [x, y, d] = [
    point.subarray(1, -P256.size),
    point.subarray(-P256.size),
    ecdh.getPrivateKey(),
  ].map((bytes) => bytes.toString('base64url'));
  const readingKey: JsonWebKey = { kty: 'EC', crv: P256.name, x, y };
  return { algorithm: 'ES256', readingKey, writingKey: { ...readingKey, d }, point };
}

/** A signer under a root; or without one, a root. */
export function certify(commonName: string, root?: Certified): Certified {
  const { point, ...keys } = newKeys();
  const own = {
    ...keys,
    name: nameOf(commonName),
    keyId: createHash('sha1').update(point).digest(),
  };
  const issuer = root ?? own;
  const extensions = der.sequence(
    extension(OID.subjectKeyId, der.octetString(own.keyId)),
    extension(OID.authorityKeyId, der.sequence(short(TAG.KEY_ID, issuer.keyId))),
    extension(OID.keyUsage, root ? SIGNER_USAGE : CA_USAGE, true),
    root
      ? extension(OID.extendedKeyUsage, der.sequence(der.oid(OID.documentSigner)), true)
      : extension(OID.basicConstraints, der.sequence(TRUE), true),
  );
  const algorithm = der.sequence(der.oid(OID.ecdsaWithSha256));
  const signed = der.sequence(
    VERSION_3,
    der.integer(randomBytes(16)),
    algorithm,
    issuer.name,
    der.sequence(timeIn(-1), timeIn(1)),
    own.name,
    toSpki(P256, point),
    der.explicit(3, extensions),
  );
  const signature = sign('sha256', signed, keyObject(issuer.writingKey));
  return { ...own, certificate: der.sequence(signed, algorithm, der.bitString(signature)) };
}
