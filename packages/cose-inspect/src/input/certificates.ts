import { CoseError } from '@x/cose-core';
import { findPemBlocks, fromBase64 } from '@x/cose-core/toolkit';
import { describeCertificate } from '@x/cose-x509';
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

/** A block whose last dashes the next BEGIN line shares. What follows it counts as other text. */
const SHARED_DASHES =
  /-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----(?=-{0,4}BEGIN CERTIFICATE-----)/g;

const separated = (text: string): string => text.replace(SHARED_DASHES, '$&\n');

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

/** The certificates in a PEM file, or the one in DER, hex or base64, as DER. */
export function readCertificates(input: Uint8Array | string): Uint8Array[] {
  if (typeof input !== 'string' && isDer(input)) return [describeCertificate(input).der];
  const text = decodeAscii(input);
  const blocks = findPemBlocks(separated(text), 'CERTIFICATE').map(({ body }) =>
    body === undefined ? undefined : fromBase64(body.replace(/\\[rn]/g, '')),
  );
  return (blocks.length > 0 ? blocks : [fromText(unquote(text))]).map((der) => {
    if (der && isDer(der)) return describeCertificate(der).der;
    throw new CoseError('ERR_X509_MALFORMED', 'expected whole X.509 certificates, as PEM or DER');
  });
}

/** For each of some certificates, whether it has issued none of the others. */
export function areLeaves(certificates: readonly Uint8Array[]): boolean[] {
  const all = certificates.map(describeCertificate);
  const issuers = new Set(all.flatMap(({ issuer, subject }) => (issuer === subject ? [] : issuer)));
  return all.map(({ subject }) => !issuers.has(subject));
}
