// CRLs as callers have them: DER, or PEM (RFC 7468 section 6).
import { CoseError } from '@x/cose-core';
import { concatBytes, findPemBlocks, fromBase64, isBytes } from '@x/cose-core/toolkit';
import type { CertificateDescription } from '../description.ts';
import { derOrText } from '../input.ts';
import { parseOnce } from './cache.ts';
import { malformedCrl, MAX_CRL_BYTES, parseCrl, type Crl } from './crl.ts';

/** One CRL as DER, any number as PEM (text or its bytes), or an array of those. */
export type CrlInput = Uint8Array | string | readonly (Uint8Array | string)[];

/**
 * Gets the CRLs for a certificate whose path to an anchor has verified. `urls` are those of its
 * distribution points, as its issuer wrote them.
 */
export type CrlFetcher = (
  certificate: CertificateDescription,
  context: { readonly issuer: CertificateDescription; readonly urls: readonly string[] },
) => CrlInput | undefined | PromiseLike<CrlInput | undefined>;

const MAX_SOURCE_LENGTH = 2 * MAX_CRL_BYTES;
const MAX_PEM_BLOCKS = 1024;
/** A multiple of four. `fromBase64` takes dozens of bytes of heap for each character. */
const SLICE = 65_536;

function fromLongBase64(text: string): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  let digits = '';
  for (let at = 0; at < text.length; at += SLICE) {
    digits += text.slice(at, at + SLICE).replace(/\s+/g, '');
    const ready = at + SLICE < text.length ? digits.length - (digits.length % 4) : digits.length;
    const part = fromBase64(digits.slice(0, ready));
    if (!part) return undefined;
    parts.push(part);
    digits = digits.slice(ready);
  }
  return concatBytes(parts);
}

/** The start of an attribute's type in a name (2.5.4), as DER. Every CRL has one, and no text does. */
const DER_IN_TEXT = '\x06\x03\x55\x04';
/** Also with the bare label that RFC 7468 section 6 tells of. */
const END_LINE = /END (?:X509 )?CRL/;

/** Text around the blocks is passed over, but never a CRL: it may be the one that revokes. */
function refuseStrays(text: string, blockCount: number): void {
  if (text.split(END_LINE, blockCount + 2).length > blockCount + 1) {
    throw malformedCrl('a PEM block does not begin with -----BEGIN X509 CRL-----');
  }
  if (text.includes(DER_IN_TEXT)) throw malformedCrl('DER is mixed with PEM: give each by itself');
}

function parseSource(source: Uint8Array | string): Crl[] {
  const content = derOrText(source);
  if (typeof content !== 'string') return [parseCrl(content)];
  const blocks = findPemBlocks(content, 'X509 CRL');
  if (blocks.length === 0) throw malformedCrl('it is neither DER nor PEM with an X509 CRL block');
  if (blocks.length > MAX_PEM_BLOCKS) throw malformedCrl(`PEM has over ${MAX_PEM_BLOCKS} blocks`);
  refuseStrays(content, blocks.length);
  return blocks.map(({ body }) => {
    const bytes = body && fromLongBase64(body);
    if (!bytes) throw malformedCrl('a PEM block is cut short or not base64');
    return parseCrl(bytes);
  });
}

/** The CRLs in an argument. One that is malformed refuses them all: it may be the one that revokes. */
export function readCrls(input: CrlInput, name: string): Crl[] {
  const items = [input].flat();
  return items.flatMap((item, index) => {
    if (typeof item !== 'string' && !isBytes(item)) {
      const problem = `${name} must be DER in a Uint8Array, or PEM, or an array of those`;
      throw new CoseError('ERR_INVALID_ARGUMENT', problem);
    }
    try {
      if (item.length <= MAX_SOURCE_LENGTH) return parseOnce(item, parseSource);
      throw malformedCrl(`it is longer than ${MAX_SOURCE_LENGTH} bytes`);
    } catch (cause) {
      if (items.length === 1 || !(cause instanceof CoseError)) throw cause;
      throw new CoseError(cause.code, `member ${index + 1} of ${name}: ${cause.message}`, {
        cause,
      });
    }
  });
}
