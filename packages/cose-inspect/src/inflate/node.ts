import { constants } from 'node:buffer';
import { gunzipSync, inflateSync } from 'node:zlib';
import { requireBytes } from '@x/cose-core/toolkit';
import type { Inflate } from './types.ts';

const PIECE_BYTES = 1 << 18;

/** On Node's own zlib, which reaches the limit in a third of pako's time. */
export const inflate: Inflate = (input, compression, limit) => {
  const maxOutputLength = Math.min(limit + 1, constants.MAX_LENGTH);
  const options = { info: true, chunkSize: PIECE_BYTES, maxOutputLength };
  try {
    // With `info`, the result is not the Buffer that its type says.
    const result = (compression === 'gzip' ? gunzipSync : inflateSync)(input, options);
    const content = requireBytes(Reflect.get(result, 'buffer'), 'the content');
    const consumed = Number(Reflect.get(Object(Reflect.get(result, 'engine')), 'bytesWritten'));
    return content.length > limit ? undefined : { content, consumed };
  } catch (error) {
    if (Reflect.get(Object(error), 'code') === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
};
