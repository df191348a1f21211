// One certificate, read into what path validation needs: RFC 5280 section 4.
import { AsnParser } from '@peculiar/asn1-schema';
import * as x509 from '@peculiar/asn1-x509';
import { CoseError } from '@x/cose-core';
import { equalBytes, quote, toBase64url, toHex } from '@x/cose-core/toolkit';
import { BitString, Boolean as BooleanElement, Sequence, type AsnType } from 'asn1js';
import { elementsOf, malformed, parseAs, readDer } from './der.ts';
import { nameKey, nameText } from './names.ts';

/** Far above any real certificate. Reading a huge integer or identifier takes quadratic time. */
const MAX_BYTES = 65_536;

const CONTEXT_CLASS = 3;
const EXTENSIONS_TAG = 3;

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

/** The value of an extension, if the certificate has it. */
export function extensionOf<T>(
  { extensions }: Pick<Certificate, 'extensions'>,
  id: string,
  type: new () => T,
): T | undefined {
  const extension = extensions.get(id);
  return extension && parseAs(type, extension.extnValue.buffer);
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

/** The library passes over a field that is out of place, and with it a restriction may be lost. */
function checkNothingSkipped(signed: AsnType, { extensions = [] }: x509.TBSCertificate): void {
  const lists = elementsOf(signed).filter(
    ({ idBlock }) => idBlock.tagClass === CONTEXT_CLASS && idBlock.tagNumber === EXTENSIONS_TAG,
  );
  const written = lists.flatMap(elementsOf).flatMap(elementsOf);
  const isInOrder = (extension: AsnType) => {
    // An identifier, then `critical` if it is there, then the value.
    const [, ...rest] = elementsOf(extension);
    return rest.length === (rest[0] instanceof BooleanElement ? 2 : 1);
  };
  if (written.length !== extensions.length || !written.every(isInOrder)) {
    throw malformed('its extensions are out of place');
  }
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

function read(der: Uint8Array): Certificate {
  const root = readDer(der);
  const fields = AsnParser.fromASN(root, x509.Certificate).tbsCertificate;
  const [signed, algorithm, signature, ...surplus] = elementsOf(root);
  if (!signed || !algorithm || !(signature instanceof BitString) || surplus.length > 0) {
    throw malformed('it must have three parts');
  }
  if (signature.valueBlock.unusedBits !== 0) throw malformed('its signature is not whole bytes');
  // Section 4.1.1.2. The signed copy is the first sequence, after the version and serial number.
  const signedAlgorithm = elementsOf(signed).find((element) => element instanceof Sequence);
  if (
    !signedAlgorithm ||
    !equalBytes(signedAlgorithm.valueBeforeDecodeView, algorithm.valueBeforeDecodeView)
  ) {
    throw malformed('its two signature algorithms differ');
  }
  const { notBefore, notAfter } = fields.validity;
  if ([notBefore, notAfter].some((time) => Number.isNaN(time.getTime().getTime()))) {
    throw malformed('its validity holds no date');
  }

  checkNothingSkipped(signed, fields);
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
    id: toBase64url(der),
    signed: new Uint8Array(signed.valueBeforeDecodeView),
    signature: new Uint8Array(signature.valueBlock.valueHexView),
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

/** Reads a certificate from a copy of its DER. */
export function parseCertificate(der: Uint8Array): Certificate {
  if (der.length > MAX_BYTES) throw malformed(`it is longer than ${MAX_BYTES} bytes`);
  try {
    return read(new Uint8Array(der));
  } catch (error) {
    throw error instanceof CoseError ? error : malformed('it lacks the structure of X.509', error);
  }
}
