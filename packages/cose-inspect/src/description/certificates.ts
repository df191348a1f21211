import { CoseError } from '@x/cose-core';
import { isBytes } from '@x/cose-core/toolkit';
import { describeCertificate } from '@x/cose-x509';
import { isDer } from '../input/certificates.ts';
import { escapeControls } from '../input/text.ts';
import { formatDate } from '../json/dates.ts';
import type { Item } from './items.ts';
import type { DescriptionNode } from './node.ts';

/** Parsing a certificate is slow beside CBOR, so one description opens only so many bytes of them. */
export const CERTIFICATE_BYTES = 256 << 10;

/** What describing a certificate needs. */
export interface CertificateContext {
  readonly now: Date;
  readonly certificateBytes: { left: number };
}

/** Describes an item that is an X.509 certificate, and no other. */
export function certificateNode(
  name: string,
  { value, range }: Item,
  { now, certificateBytes }: CertificateContext,
): DescriptionNode | undefined {
  if (!isBytes(value) || !isDer(value) || value.length > certificateBytes.left) return undefined;
  certificateBytes.left -= Math.max(value.length, 256);
  try {
    const { subject, issuer, serialNumber, notBefore, notAfter } = describeCertificate(value);
    const date = (field: string, time: Date, warning: string | false): DescriptionNode => ({
      name: field,
      value: formatDate(time.getTime() / 1000),
      ...(warning && { warning }),
      range,
    });
    const children = [
      { name: 'issuer', value: escapeControls(issuer), range },
      { name: 'serial number', value: serialNumber, range },
      date('not before', notBefore, now < notBefore && 'not yet valid'),
      date('not after', notAfter, now > notAfter && 'expired'),
    ];
    return { name, value: escapeControls(subject), note: 'X.509 certificate', range, children };
  } catch (error) {
    if (error instanceof CoseError) return undefined;
    throw error;
  }
}
