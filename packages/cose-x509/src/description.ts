import { requireBytes, toHex, type Bytes } from '@x/cose-core/toolkit';
import { parseCertificate, type Certificate } from './certificate.ts';
import { nameText } from './names.ts';

/** What a certificate says about itself. */
export interface CertificateDescription {
  readonly der: Bytes;
  /** In the form of RFC 4514, such as `CN=Alice,O=Example`. Control characters are escaped. */
  readonly subject: string;
  readonly issuer: string;
  /** In lower-case hex. */
  readonly serialNumber: string;
  /** The first second of its validity. */
  readonly notBefore: Date;
  /** The last second of its validity. */
  readonly notAfter: Date;
}

/** A description that shares nothing with the parsed certificate, which may be an anchor. */
export function describe(certificate: Certificate): CertificateDescription {
  return {
    der: new Uint8Array(certificate.der),
    subject: nameText(certificate.subject),
    issuer: nameText(certificate.issuer),
    serialNumber: toHex(certificate.serialNumber).replace(/^00(?=.)/, ''),
    notBefore: new Date(certificate.notBefore),
    notAfter: new Date(certificate.notAfter),
  };
}

/**
 * Describes a certificate for display. Nothing in it is verified.
 *
 * @example
 * const subjects = getCertificates(decodeUnverified(message)).map((der) => describeCertificate(der).subject);
 */
export function describeCertificate(der: Uint8Array): CertificateDescription {
  return describe(parseCertificate(requireBytes(der, 'the certificate')));
}
