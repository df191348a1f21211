// Certificates as callers have them: DER, or PEM (RFC 7468 section 5).
import { CoseError } from '@x/cose-core';
import {
  countLayers,
  der,
  findPemBlocks,
  fromBase64,
  isBytes,
  type Budget,
} from '@x/cose-core/toolkit';
import { malformed } from './der.ts';

/** One certificate as DER, any number as PEM (text or its bytes), or an array of those. */
export type CertificateInput = Uint8Array | string | readonly (Uint8Array | string)[];

const LONG_LENGTH = 0x80;
const BYTES_A_LAYER = 1024;
/** Far more than a certificate may have. Each character that is replaced takes dozens of bytes of heap. */
const MAX_BLOCK_LENGTH = 2 ** 20;

function fromPem(text: string): Uint8Array[] {
  const blocks = findPemBlocks(text, 'CERTIFICATE');
  if (blocks.length === 0) throw malformed('it is neither DER nor PEM with a CERTIFICATE block');
  return blocks.map(({ body }) => {
    if (body && body.length > MAX_BLOCK_LENGTH) throw malformed('a PEM block is over 1 MiB long');
    const bytes = body && fromBase64(body);
    if (!bytes) throw malformed('a PEM block is cut short or not base64');
    return bytes;
  });
}

/** The DER of each certificate in an argument. */
export function toDerList(input: CertificateInput, name: string): Uint8Array[] {
  return [input].flat().flatMap((item) => {
    if (typeof item === 'string') return fromPem(item);
    if (!isBytes(item)) {
      throw new CoseError(
        'ERR_INVALID_ARGUMENT',
        `${name} must be DER or PEM, or an array of those`,
      );
    }
    if (item[0] === der.tags.SEQUENCE && (item[1] ?? 0) >= LONG_LENGTH) return [item];
    // Without its zero bytes, PEM in UTF-16 is ASCII.
    return fromPem(new TextDecoder().decode(item.filter((byte) => byte !== 0)));
  });
}

/** Counts untrusted certificates before they are parsed: each started KiB as one layer. */
export function countCertificates(budget: Budget, list: readonly Uint8Array[]): void {
  for (const { length } of list) countLayers(budget, Math.ceil(length / BYTES_A_LAYER) || 1);
}
