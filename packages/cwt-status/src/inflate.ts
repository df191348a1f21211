// Decompressing a list: RFC 1950. With pako, every runtime takes and refuses the same streams.
import { CoseError } from '@x/cose-core';
import { concatBytes } from '@x/cose-core/toolkit';
import { Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream } from 'pako';
import { zlibInflate, zlibInflateInit } from 'pako';
import { tooLarge } from './list.ts';

const CHUNK_BYTES = 65_536;

function damaged(cause: string): CoseError {
  return new CoseError('ERR_STATUS_LIST_MALFORMED', `lst is not zlib data: ${cause}`);
}

/** The content of exactly one zlib stream, if its checksum holds. It stops at the limit. */
export function inflate(compressed: Uint8Array, maxListBytes: number): Uint8Array {
  const stream = new ZStream();
  zlibInflateInit(stream);
  stream.input = compressed;
  stream.avail_in = compressed.length;

  const chunks: Uint8Array[] = [];
  let outcome: number = Z_OK;
  while (outcome === Z_OK) {
    stream.output = new Uint8Array(CHUNK_BYTES);
    stream.next_out = 0;
    stream.avail_out = CHUNK_BYTES;
    outcome = zlibInflate(stream, Z_NO_FLUSH);
    if (stream.total_out > maxListBytes) throw tooLarge(maxListBytes);
    chunks.push(stream.output.subarray(0, stream.next_out));
  }
  if (outcome === Z_BUF_ERROR) throw damaged('it ends early');
  if (outcome !== Z_STREAM_END) throw damaged(stream.msg || 'it needs a dictionary');
  if (stream.avail_in > 0) throw damaged('bytes follow its end');
  return concatBytes(chunks);
}
