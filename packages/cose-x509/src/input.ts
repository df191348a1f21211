// Certificates as callers have them: DER, or PEM (RFC 7468 section 5).
import { CoseError } from '@x/cose-core';
import {
  countLayers,
  der,
  findPemBlocks,
  fromBase64,
  isBytes,
  looseText,
  type Budget,
} from '@x/cose-core/toolkit';
import { malformed } from './der/reader.ts';

/** One certificate as DER, any number as PEM (text or its bytes), or an array of those. */
export type CertificateInput = Uint8Array | string | readonly (Uint8Array | string)[];

const LONG_LENGTH = 0x80;
const BYTES_A_LAYER = 1024;
/** Far more than a certificate may have. Each character that is replaced takes dozens of bytes of heap. */
const MAX_BLOCK_LENGTH = 2 ** 20;

/** DER as it is, and anything else as text. */
export function derOrText(item: Uint8Array | string): Uint8Array | string {
  if (typeof item === 'string') return item;
  if (item[0] === der.tags.SEQUENCE && (item[1] ?? 0) >= LONG_LENGTH) return item;
  // Without its zero bytes, PEM in UTF-16 is ASCII.
  return looseText(item.includes(0) ? withoutZeros(item) : item);
}

/** `filter` would take eight bytes of heap for each one. */
function withoutZeros(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (const byte of bytes) if (byte !== 0) kept[length++] = byte;
  return kept.subarray(0, length);
}

/** Each certificate in DER or PEM: its DER, or else why it has none. */
export function splitCertificates(item: unknown, name: string): (Uint8Array | CoseError)[] {
  if (typeof item !== 'string' && !isBytes(item)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', `${name} must be DER or PEM, or an array of those`);
  }
  const content = derOrText(item);
  if (typeof content !== 'string') return [content];
  const blocks = findPemBlocks(content, 'CERTIFICATE');
  if (blocks.length === 0) return [malformed('it is neither DER nor PEM with a CERTIFICATE block')];
  // One error serves every damaged block, since each costs a stack trace.
  let damaged: CoseError | undefined;
  return blocks.map(({ body }) => {
    if (body && body.length > MAX_BLOCK_LENGTH) return malformed('a PEM block is over 1 MiB long');
    const bytes = body ? fromBase64(body) : undefined;
    return bytes ?? (damaged ??= malformed('a PEM block is cut short or not base64'));
  });
}

/** The DER of each certificate in an argument. */
export function toDerList(input: CertificateInput, name: string): Uint8Array[] {
  const members = [input].flat().flatMap((item) => splitCertificates(item, name));
  return members.map((member) => {
    if (member instanceof CoseError) throw member;
    return member;
  });
}

/** Counts untrusted certificates before they are parsed: each started KiB as one layer. */
export function countCertificates(budget: Budget, list: readonly Uint8Array[]): void {
  for (const { length } of list) countLayers(budget, Math.ceil(length / BYTES_A_LAYER) || 1);
}
