import { CoseError } from '@x/cose-core';
import { findPemBlocks, fromBase64, unshared, type Bytes } from '@x/cose-core/toolkit';
import { createX509Resolver, describeCertificate, importTrustAnchors } from '@x/cose-x509';
import type { ImportedTrustAnchors, TrustAnchorInput } from '@x/cose-x509';
import { fromText, unquote } from './encodings.ts';
import { decodeAscii } from './text.ts';

const SEQUENCE = 0x30;

/** Whether bytes are DER. A SEQUENCE starts like the digit 0, but soon has a byte that is no text. */
export function isDer(bytes: Uint8Array): boolean {
  const [first, second] = bytes;
  const isBinary = bytes.subarray(0, 16).some((byte) => byte < 0x09 || byte > 0x7f);
  // "0" in UTF-16 has a zero second byte, which no length in a key has.
  return first === SEQUENCE && second !== 0 && isBinary;
}

/** An END line, and what is left of the first dashes of a BEGIN line that shares or has lost some. */
const SHARED_DASHES = /(-----END CERTIFICATE-----)\s*-{0,4}(?=BEGIN CERTIFICATE-----)/g;

const separated = (text: string): string => text.replace(SHARED_DASHES, '$1\n-----');

/** PEM text without the certificates, whole or cut short, that `keep` turns down by position. */
export function filterCertificates(pem: string, keep: (index: number) => boolean): string {
  const text = separated(pem);
  let kept = '';
  let from = 0;
  for (const [index, { start, end }] of findPemBlocks(text, 'CERTIFICATE').entries()) {
    kept += text.slice(from, keep(index) ? end : start);
    from = end;
  }
  return kept + text.slice(from);
}

const notCertificates = (): CoseError =>
  new CoseError('ERR_X509_MALFORMED', 'expected whole X.509 certificates, as PEM or DER');

/** What should be a certificate at each position: its DER, or else the text that stands there. */
function membersOf(input: Uint8Array | string): (Uint8Array | string)[] {
  if (typeof input !== 'string' && isDer(input)) return [input];
  const text = separated(decodeAscii(input));
  const blocks = findPemBlocks(text, 'CERTIFICATE');
  if (blocks.length === 0) return [fromText(unquote(text)) ?? text];
  return blocks.map(
    ({ body, start, end }) =>
      (body ? fromBase64(body.replace(/\\[rn]/g, '')) : undefined) ?? text.slice(start, end),
  );
}

/** The certificates in a PEM file, or the one in DER, hex or base64, as DER. */
export function readCertificates(input: Uint8Array | string): Bytes[] {
  return membersOf(input).map((der) => {
    if (typeof der !== 'string' && isDer(der)) return describeCertificate(der).der;
    throw notCertificates();
  });
}

/** As `readCertificates`, but it passes over malformed members, as long as one is usable. */
export function readTrustAnchors(input: Uint8Array | string): ImportedTrustAnchors {
  const members = membersOf(input);
  if (!members.some((der) => typeof der !== 'string' && isDer(der))) throw notCertificates();
  const imported = importTrustAnchors(members);
  if (imported.anchors.length > 0) return imported;
  throw imported.skipped[0]?.error ?? notCertificates();
}

/** A file of CRLs, as `crls` takes it. It is refused here if validation would refuse it. */
export function readCrls(input: Uint8Array, trustAnchors: TrustAnchorInput): Bytes {
  // Making a resolver parses the CRLs, and the library keeps the result.
  createX509Resolver({ trustAnchors, crls: input });
  return unshared(input);
}

/** For each of some certificates, whether it has issued none of the others. */
export function areLeaves(certificates: readonly Uint8Array[]): boolean[] {
  const all = certificates.map(describeCertificate);
  const issuers = new Set(all.flatMap(({ issuer, subject }) => (issuer === subject ? [] : issuer)));
  return all.map(({ subject }) => !issuers.has(subject));
}
