// zlib (RFC 1950) and gzip (RFC 1952).
import { CoseError } from '@x/cose-core';
import { inflate } from '#inflate';
import type { Compression } from '../inflate/types.ts';

const GZIP_MAGIC = 0x1f8b;
/** The bits of a zlib header that say: deflate, a window of at most 32 KiB, and no dictionary. */
const ZLIB_HEADER = { mask: 0x8f20, value: 0x0800, divisor: 31 };

/** The format whose header these bytes begin with. */
export function compressionOf([first = 0, second = 0]: Uint8Array): Compression | undefined {
  const header = (first << 8) | second;
  if (header === GZIP_MAGIC) return 'gzip';
  const { mask, value, divisor } = ZLIB_HEADER;
  return (header & mask) === value && header % divisor === 0 ? 'zlib' : undefined;
}

/** The content of one whole stream, or `undefined` once it exceeds `limit` bytes. */
export function decompress(
  input: Uint8Array,
  compression: Compression,
  limit: number,
): Uint8Array | undefined {
  let problem = 'other bytes follow its end';
  try {
    const result = inflate(input, compression, limit);
    if (!result || result.consumed === input.length) return result?.content;
  } catch (error) {
    problem = String(Reflect.get(Object(error), 'message'));
  }
  throw new CoseError('ERR_MESSAGE_MALFORMED', `the ${compression} data is damaged: ${problem}`);
}
