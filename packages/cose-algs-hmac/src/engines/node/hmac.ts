// HMAC from node:crypto.
import { createHash, createHmac, createSecretKey, hash, type KeyObject } from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { slicesOf } from '@x/cose-core/toolkit';
import type { HashParameters } from '../../parameters.ts';
import type { Hmac, StreamingHmac } from '../primitives.ts';
import { nodeName } from './hash.ts';

/** Data up to this size is copied and hashed in one call; anything longer is streamed. */
const SHORT_DATA = 1024;

// RFC 2104 section 2.
const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;

/** One key's inputs to the two hashes of HMAC: each a padded key block, then room for the rest. */
interface PaddedKey {
  readonly memory: ArrayBuffer;
  readonly inner: Uint8Array;
  readonly outer: Uint8Array;
}

/** Digests travel as strings of one byte a character, since a `Buffer` costs more than the hash. */
function writeDigest(digest: string, target: Uint8Array, start: number): Uint8Array {
  for (let i = start; i < target.length; i++) target[i] = digest.charCodeAt(i - start);
  return target;
}

function keyObjectOf(key: CoseKey): KeyObject {
  return createSecretKey(key.bytes(SYMMETRIC_K));
}

/**
 * HMAC with one hash. For a token, setting up an `Hmac` object takes most of the time, so short
 * data goes through RFC 2104's two hashes as one-shot calls, which is over twice as fast.
 */
export function nodeHmac(parameters: HashParameters): StreamingHmac {
  const { blockLength, digestLength } = parameters;
  const name = nodeName(parameters);

  const pad = (key: CoseKey): PaddedKey => {
    const secret = key.bytes(SYMMETRIC_K);
    const block = secret.length > blockLength ? createHash(name).update(secret).digest() : secret;
    const memory = new ArrayBuffer(2 * blockLength + SHORT_DATA + digestLength);
    const inner = new Uint8Array(memory, 0, blockLength + SHORT_DATA);
    const outer = new Uint8Array(memory, inner.length);
    for (let i = 0; i < blockLength; i++) {
      inner[i] = (block[i] ?? 0) ^ INNER_PAD;
      outer[i] = (block[i] ?? 0) ^ OUTER_PAD;
    }
    return { memory, inner, outer };
  };

  const ofShort = (key: CoseKey, chunks: readonly Uint8Array[]): string => {
    const { memory, inner, outer } = key.derive(pad);
    let end = blockLength;
    for (const chunk of chunks) {
      inner.set(chunk, end);
      end += chunk.length;
    }
    const innerDigest = hash(name, new Uint8Array(memory, 0, end), 'binary');
    return hash(name, writeDigest(innerDigest, outer, blockLength), 'binary');
  };

  const ofLong = (key: CoseKey, chunks: readonly Uint8Array[]): string => {
    const state = createHmac(name, key.derive(keyObjectOf));
    for (const chunk of chunks.flatMap(slicesOf)) state.update(chunk);
    return state.digest('binary');
  };

  const whole: Hmac = (key, chunks, length) => {
    let size = 0;
    for (const chunk of chunks) size += chunk.length;
    const digest = size <= SHORT_DATA ? ofShort(key, chunks) : ofLong(key, chunks);
    return writeDigest(digest, new Uint8Array(length), 0);
  };
  const start: StreamingHmac['start'] = (key) => {
    const state = createHmac(name, key.derive(keyObjectOf));
    return { update: (chunk) => state.update(chunk), finish: () => state.digest() };
  };
  return Object.assign(whole, { start });
}
