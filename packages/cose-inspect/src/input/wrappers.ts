// Taking off what CBOR is wrapped in for a QR code or for transport.
import { CoseError, type Limits } from '@x/cose-core';
import { createBudget, decodeCbor } from '@x/cose-core/toolkit';
import { compressionOf, decompress } from './compression.ts';
import { hexDigits, unquote, type ByteFormat } from './encodings.ts';
import { opensCbor, readMessageBytes } from './message.ts';
import { fromBase32, fromBase45 } from './qr-codes.ts';
import { decodeText, plainText } from './text.ts';

/** Options of `unwrapInput`. */
export interface UnwrapOptions {
  /** The outermost form. Default: the one that the input has. */
  readonly format?: ByteFormat | undefined;
  /** All that is inflated counts towards `maxMessageBytes`. */
  readonly limits?: Partial<Limits> | undefined;
}

/** A message or document without its wrappers. */
export interface Unwrapped {
  readonly bytes: Uint8Array;
  /** Outermost first, such as `prefix HC1:`, `base45`, `zlib`. Hex or base64 alone is not listed. */
  readonly wrappers: readonly string[];
}

const MAX_COMPRESSIONS = 4;
/** Text is slow to decode, so a few compressed bytes must not stand for much of it. */
const MAX_INFLATED_TEXT = 1 << 20;

const BASE32_PREFIX = /^[A-Z][A-Z\d]{1,15}:\/\d{1,4}\//i;
const BASE45_PREFIX = /^[A-Z][A-Z\d]{1,15}:/;

function fromQrCode(text: string): Unwrapped | undefined {
  // Hex may have colons too.
  if (!BASE32_PREFIX.test(text) && !BASE45_PREFIX.test(text)) return undefined;
  if (hexDigits(text) !== undefined) return undefined;
  const line = text.replace(/[\r\n]+/g, '');
  const [versioned] = BASE32_PREFIX.exec(line) ?? [];
  const prefix = versioned ?? line.slice(0, line.indexOf(':') + 1);
  const digits = line.slice(prefix.length);
  const encoding = versioned ? 'base32' : 'base45';
  const bytes = versioned ? fromBase32(digits.replace(/\s+/g, '')) : fromBase45(digits);
  if (bytes?.length) return { bytes, wrappers: [`prefix ${prefix}`, encoding] };
  throw new CoseError(
    'ERR_MESSAGE_MALFORMED',
    `the text after the prefix is not whole ${encoding}: part of it may be missing or changed. Copy it again, exactly`,
  );
}

function isCbor(bytes: Uint8Array): boolean {
  try {
    decodeCbor(bytes, createBudget());
    return true;
  } catch (error) {
    if (error instanceof CoseError) return false;
    throw error;
  }
}

/** Some text begins like zlib, and so do some CBOR strings. */
function compressionIn(bytes: Uint8Array): ReturnType<typeof compressionOf> {
  const compression = compressionOf(bytes);
  return compression && plainText(bytes) === undefined && !isCbor(bytes) ? compression : undefined;
}

/** Takes off the text that bytes are written in, if any. */
function fromAnyText(input: Uint8Array | string, format?: ByteFormat): Unwrapped {
  const isBinary = typeof input !== 'string' && (opensCbor(input) || compressionIn(input));
  if (isBinary && !format) return { bytes: input, wrappers: [] };
  const text = format === 'binary' ? '' : unquote(decodeText(input) ?? '');
  const scanned = format ? undefined : fromQrCode(text);
  if (scanned) return scanned;
  try {
    const bytes = readMessageBytes(input, format);
    if (!text || !compressionIn(bytes)) return { bytes, wrappers: [] };
    return { bytes, wrappers: [hexDigits(text) === undefined ? 'base64' : 'hex'] };
  } catch (error) {
    if (format) throw error;
    const bytes = fromBase45(text);
    if (bytes && compressionIn(bytes)) return { bytes, wrappers: ['base45'] };
    const isOtherCbor = typeof input !== 'string' && !plainText(input) && isCbor(input);
    if (isOtherCbor) return { bytes: input, wrappers: [] };
    throw error;
  }
}

/**
 * Like `readMessageBytes`, and also takes off a QR code's prefix with base45 or base32, zlib and
 * gzip, and says which.
 *
 * @example
 * const { bytes, wrappers } = unwrapInput('HC1:6BF…'); // wrappers: prefix HC1:, base45, zlib
 */
export function unwrapInput(input: Uint8Array | string, options: UnwrapOptions = {}): Unwrapped {
  const { maxMessageBytes } = createBudget(options.limits).limits;
  let { bytes, wrappers } = fromAnyText(input, options.format);
  let room = maxMessageBytes;
  for (let taken = 0; ; taken++) {
    const compression = compressionIn(bytes);
    if (!compression) return { bytes, wrappers };
    if (taken === MAX_COMPRESSIONS) {
      throw new CoseError(
        'ERR_LIMIT_DEPTH',
        `the input is compressed more than ${MAX_COMPRESSIONS} times over: decompress it first`,
      );
    }
    const content = decompress(bytes, compression, room);
    if (!content) {
      throw new CoseError(
        'ERR_LIMIT_MESSAGE_SIZE',
        `the ${compression} data inflates beyond limits.maxMessageBytes (${maxMessageBytes})`,
      );
    }
    room -= content.length;
    const isText = content.length <= MAX_INFLATED_TEXT && plainText(content) !== undefined;
    const inner = isText ? fromAnyText(content) : { bytes: content, wrappers: [] };
    bytes = inner.bytes;
    wrappers = [...wrappers, compression, ...inner.wrappers];
  }
}
