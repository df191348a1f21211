// One certificate, read into what path validation needs: RFC 5280 section 4.
import * as x509 from '@peculiar/asn1-x509';
import { CoseError } from '@x/cose-core';
import { quote, toHex } from '@x/cose-core/toolkit';
import { textOf } from './der-reader.ts';
import { malformed, parseAs } from './der.ts';
import { nameKey, nameText } from './names.ts';
import { readParts } from './parts.ts';
import { usualParts, usualValue } from './usual-form.ts';

/** Far above any real certificate. Reading a huge integer or identifier takes quadratic time. */
const MAX_BYTES = 65_536;

/** What a certificate and a CRL have in common. */
export interface Signed {
  /** The signed part, as it was received. */
  readonly signed: Uint8Array<ArrayBuffer>;
  readonly signature: Uint8Array<ArrayBuffer>;
  readonly fields: Pick<x509.TBSCertificate, 'signature'>;
}

/** A well-formed certificate, about which nothing else is known. */
export interface Certificate extends Signed {
  readonly der: Uint8Array;
  /** Equal for equal bytes. */
  readonly id: string;
  readonly fields: x509.TBSCertificate;
  readonly subjectKey: string;
  readonly issuerKey: string;
  readonly extensions: ReadonlyMap<string, x509.Extension>;
  readonly isCa: boolean;
  /** How many CA certificates may follow it. */
  readonly pathLength: number;
  /** Absent where the certificate does not restrict its key. */
  readonly keyUsage: readonly string[] | undefined;
  readonly keyId: string | undefined;
  readonly issuerKeyId: string | undefined;
  /** Its thumbprints so far, by hash algorithm, so that an anchor is hashed only once. */
  readonly digests: WeakMap<object, Uint8Array>;
}

const extensionValues = /* @__PURE__ */ new WeakMap<x509.Extension, unknown>();

/** The value of an extension, if the certificate has it. It is parsed once, so do not change it. */
export function extensionOf<T>(
  { extensions }: Pick<Certificate, 'extensions'>,
  id: string,
  type: new () => T,
): T | undefined {
  const extension = extensions.get(id);
  if (!extension) return undefined;
  const known = extensionValues.get(extension) ?? usualValue(extension);
  const value = known instanceof type ? known : parseAs(type, extension.extnValue.buffer);
  extensionValues.set(extension, value);
  return value;
}

/** An error that names the certificate at fault. */
export function refusal(
  code: CoseError['code'],
  { fields }: Certificate,
  problem: string,
  cause?: unknown,
): CoseError {
  return new CoseError(code, `certificate "${nameText(fields.subject).slice(0, 200)}" ${problem}`, {
    cause,
  });
}

function extensionsOf({ version, extensions: list }: x509.TBSCertificate) {
  const extensions = new Map<string, x509.Extension>();
  for (const extension of list ?? []) {
    // Sections 4.1.2.9 and 4.2.
    if (version !== x509.Version.v3) throw malformed('only version 3 has extensions');
    if (extensions.has(extension.extnID)) {
      throw malformed(`extension ${quote(extension.extnID)} appears twice`);
    }
    extensions.set(extension.extnID, extension);
  }
  return extensions;
}

function read(der: Uint8Array, id: string): Certificate {
  const { signed, fields, signature } = usualParts(der) ?? readParts(der);
  const owner = { extensions: extensionsOf(fields) };
  const basic = extensionOf(owner, x509.id_ce_basicConstraints, x509.BasicConstraints);
  // The library gives a long integer as text.
  const pathLength = Number(basic?.pathLenConstraint ?? Infinity);
  if (!(pathLength >= 0)) throw malformed('its path length is negative');
  const keyId = extensionOf(owner, x509.id_ce_subjectKeyIdentifier, x509.SubjectKeyIdentifier);
  const issuerKeyId = extensionOf(
    owner,
    x509.id_ce_authorityKeyIdentifier,
    x509.AuthorityKeyIdentifier,
  )?.keyIdentifier;
  return {
    ...owner,
    der,
    id,
    signed,
    signature,
    digests: new WeakMap(),
    fields,
    subjectKey: nameKey(fields.subject),
    issuerKey: nameKey(fields.issuer),
    isCa: basic?.cA === true,
    pathLength,
    keyUsage: extensionOf(owner, x509.id_ce_keyUsage, x509.KeyUsage)?.toJSON(),
    keyId: keyId && toHex(new Uint8Array(keyId.buffer)),
    issuerKeyId: issuerKeyId && toHex(new Uint8Array(issuerKeyId.buffer)),
  };
}

/** Equal for equal bytes, and for no others. */
export function idOf(der: Uint8Array): string {
  if (der.length > MAX_BYTES) throw malformed(`it is longer than ${MAX_BYTES} bytes`);
  return textOf(der);
}

/** Reads a certificate from a copy of its DER. */
export function parseCertificate(der: Uint8Array): Certificate {
  const id = idOf(der);
  try {
    return read(new Uint8Array(der), id);
  } catch (error) {
    throw error instanceof CoseError ? error : malformed('it lacks the structure of X.509', error);
  }
}
