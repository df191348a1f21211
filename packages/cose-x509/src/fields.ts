// The fields of a certificate, as they are written: RFC 5280 section 4.1.
import { equalBytes, quote, type Bytes } from '@x/cose-core/toolkit';
import { malformed, Tag, type DerReader } from './der/reader.ts';
import { readDer } from './der/strictness.ts';
import { numberOf, oidOf, readTime } from './der/values.ts';
import { readName, type Name } from './names.ts';

const VERSION_3 = 2;

/** An AlgorithmIdentifier. */
export interface Algorithm {
  readonly id: string;
  /** The whole element. Absent where it is NULL. */
  readonly parameters: Uint8Array | undefined;
}

/** What a certificate and a CRL have in common. */
export interface Signed {
  /** The signed part, as it was received. */
  readonly signed: Bytes;
  readonly algorithm: Algorithm;
  readonly signature: Bytes;
}

export interface Extension {
  readonly critical: boolean;
  readonly value: Uint8Array;
}

export interface Fields extends Signed {
  readonly serialNumber: Uint8Array;
  readonly issuer: Name;
  readonly subject: Name;
  /** In milliseconds since 1970. */
  readonly notBefore: number;
  readonly notAfter: number;
  readonly keyAlgorithm: Algorithm;
  readonly publicKey: Uint8Array;
  /** The whole SubjectPublicKeyInfo. */
  readonly keyInfo: Uint8Array;
  readonly extensions: ReadonlyMap<string, Extension>;
}

export function readAlgorithm(fields: DerReader): Algorithm {
  const id = oidOf(fields.take(Tag.OID));
  const parameters = fields.nextTag === undefined ? undefined : fields.next();
  fields.finish();
  return { id, parameters: parameters?.tag === Tag.NULL ? undefined : parameters?.whole };
}

function readValidity(fields: DerReader): Pick<Fields, 'notBefore' | 'notAfter'> {
  const [notBefore, notAfter] = [readTime(fields), readTime(fields)];
  if (notBefore === undefined || notAfter === undefined)
    throw malformed('its validity holds no date');
  fields.finish();
  return { notBefore, notAfter };
}

function readKeyInfo(fields: DerReader): Pick<Fields, 'keyAlgorithm' | 'publicKey' | 'keyInfo'> {
  return {
    keyInfo: fields.whole,
    keyAlgorithm: readAlgorithm(fields.take(Tag.SEQUENCE)),
    publicKey: fields.last(Tag.BIT_STRING).content.subarray(1),
  };
}

function readExtensions(list: DerReader | undefined): Map<string, Extension> {
  const extensions = new Map<string, Extension>();
  for (const fields of list?.rest(Tag.SEQUENCE) ?? []) {
    const id = oidOf(fields.take(Tag.OID));
    // Section 4.2.
    if (extensions.has(id)) throw malformed(`extension ${quote(id)} appears twice`);
    const critical = fields.flag(Tag.BOOLEAN);
    extensions.set(id, { critical, value: fields.last(Tag.OCTET_STRING).content });
  }
  return extensions;
}

/** Refuses bytes that are not DER, or that lack the structure of a certificate. Most fields are views. */
export function readFields(der: Uint8Array): Fields {
  const parts = readDer(der, Tag.SEQUENCE);
  const signed = parts.take(Tag.SEQUENCE);
  const algorithm = parts.take(Tag.SEQUENCE);
  const signature = parts.last(Tag.BIT_STRING).content;
  if (signature[0] !== 0) throw malformed('its signature is not whole bytes');

  const version = signed.optional(Tag.CONSTRUCTED)?.last(Tag.INTEGER);
  const serialNumber = signed.take(Tag.INTEGER).content;
  // Section 4.1.1.2.
  if (!equalBytes(signed.take(Tag.SEQUENCE).whole, algorithm.whole)) {
    throw malformed('its two signature algorithms differ');
  }
  const issuer = readName(signed.take(Tag.SEQUENCE));
  const validity = readValidity(signed.take(Tag.SEQUENCE));
  const subject = readName(signed.take(Tag.SEQUENCE));
  const key = readKeyInfo(signed.take(Tag.SEQUENCE));
  // The unique identifiers of the issuer and the subject.
  signed.optional(Tag.PRIMITIVE + 1);
  signed.optional(Tag.PRIMITIVE + 2);
  const extensions = readExtensions(signed.optional(Tag.CONSTRUCTED + 3)?.last(Tag.SEQUENCE));
  signed.finish();
  // Section 4.1.2.9.
  if (extensions.size > 0 && (!version || numberOf(version) !== VERSION_3)) {
    throw malformed('only version 3 has extensions');
  }
  return {
    signed: new Uint8Array(signed.whole),
    algorithm: readAlgorithm(algorithm),
    signature: new Uint8Array(signature.subarray(1)),
    serialNumber,
    issuer,
    subject,
    ...validity,
    ...key,
    extensions,
  };
}
