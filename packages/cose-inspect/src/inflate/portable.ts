import { concatBytes } from '@x/cose-core/toolkit';
import { Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream } from 'pako';
import { zlibInflate, zlibInflateInit2 } from 'pako';
import type { Inflate } from './types.ts';

/** How zlib is told the format: the largest window, plus 16 for gzip. */
const WINDOW_BITS = { zlib: 15, gzip: 31 };
const PIECE_BYTES = 1 << 18;

/** On pako. */
export const inflate: Inflate = (input, compression, limit) => {
  const stream = Object.assign(new ZStream(), { input, avail_in: input.length });
  zlibInflateInit2(stream, WINDOW_BITS[compression]);
  const pieces: Uint8Array[] = [];
  let status: number = Z_OK;
  while (status === Z_OK) {
    const output = new Uint8Array(PIECE_BYTES);
    Object.assign(stream, { output, next_out: 0, avail_out: output.length });
    status = zlibInflate(stream, Z_NO_FLUSH);
    if (stream.total_out > limit) return undefined;
    pieces.push(output.subarray(0, stream.next_out));
  }
  if (status === Z_STREAM_END) return { content: concatBytes(pieces), consumed: stream.total_in };
  throw new Error(status === Z_BUF_ERROR ? 'unexpected end of file' : stream.msg);
};
