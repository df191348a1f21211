import { CoseError, type CoseKey } from '@x/cose-core';
import { equalBytes } from '@x/cose-core/toolkit';
import { importKey, keyThumbprint } from '@x/cose-key';
import { describeCertificate } from '@x/cose-x509';
import { fromBase64, fromText, unquote } from './encodings.ts';
import { decodeAscii } from './text.ts';

const SEQUENCE = 0x30;

/** Whether bytes are DER. A SEQUENCE starts like the digit 0, but soon has a byte that is no text. */
export function isDer(bytes: Uint8Array): boolean {
  const [first, second] = bytes;
  const isBinary = bytes.subarray(0, 16).some((byte) => byte < 0x09 || byte > 0x7f);
  // "0" in UTF-16 has a zero second byte, which no length in a key has.
  return first === SEQUENCE && second !== 0 && isBinary;
}

/** A certificate in PEM (RFC 7468 section 5). One that is cut short matches too, with no end. */
export const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----([^-]*)(-----END CERTIFICATE-----)?/g;

/** The certificates in a PEM file, or the one in DER, hex or base64, as DER. */
export function readCertificates(input: Uint8Array | string): Uint8Array[] {
  if (typeof input !== 'string' && isDer(input)) return [describeCertificate(input).der];
  const text = decodeAscii(input);
  const blocks = [...text.matchAll(PEM_CERTIFICATE)].map(([, body = '', end]) =>
    end ? fromBase64(body.replace(/\\[rn]/g, '')) : undefined,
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

/** Refuses a chain that no reader could use, because it does not begin with the signer. */
export async function checkChain([leaf]: readonly Uint8Array[], key: CoseKey): Promise<void> {
  if (leaf && equalBytes(await keyThumbprint(await importKey(leaf)), await keyThumbprint(key)))
    return;
  throw new CoseError('ERR_KEY_MISMATCH', 'the first certificate is not that of the signing key');
}
