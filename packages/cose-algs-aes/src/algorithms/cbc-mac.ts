// AES-CBC-MAC: RFC 9053 section 3.2.
import type { CoseKey, MacAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';
import { withIncremental } from '@x/cose-core/toolkit';
import type { Cbc } from '../engines/primitives.ts';
import { BLOCK, type MacParameters } from '../parameters.ts';

/** Data passes through a window of this size, so that memory does not grow with it. */
const WINDOW = 4096 * BLOCK;

/** The length of data once it is padded to whole blocks. */
export function paddedLength(length: number): number {
  return Math.ceil(length / BLOCK) * BLOCK;
}

/** No data is one block of padding (ISO/IEC 9797-1, method 1); else its tag would be the IV. */
function macInputLength(length: number): number {
  return Math.max(paddedLength(length), BLOCK);
}

/** Gives the last CBC block of some data, padded with zeros, under an IV of zeros. */
function startCbcMac(cbc: Cbc, key: CoseKey, windowLength: number) {
  const window = new Uint8Array(windowLength);
  const chain = new Uint8Array(BLOCK);
  let filled = 0;
  const flush = (): Uint8Array => {
    const blocks = window.subarray(0, macInputLength(filled)).fill(0, filled);
    chain.set(cbc(key, chain, blocks).subarray(-BLOCK));
    filled = 0;
    return chain;
  };
  const update = (chunk: Uint8Array): void => {
    for (let at = 0; at < chunk.length;) {
      if (filled === window.length) flush();
      const piece = chunk.subarray(at, at + window.length - filled);
      window.set(piece, filled);
      filled += piece.length;
      at += piece.length;
    }
  };
  return { update, finish: flush };
}

/** The same for data that is all there. */
export function cbcMac(cbc: Cbc, key: CoseKey, chunks: readonly Uint8Array[]): Uint8Array {
  const size = chunks.reduce((sum, { length }) => sum + length, 0);
  const { update, finish } = startCbcMac(cbc, key, Math.min(WINDOW, macInputLength(size)));
  for (const chunk of chunks) update(chunk);
  return finish();
}

/** An AES-MAC algorithm on one engine. */
export function macAlgorithm(parameters: MacParameters, cbc: Cbc): MacAlgorithm {
  const macChunks = (key: CoseKey, chunks: readonly Uint8Array[]): Uint8Array =>
    cbcMac(cbc, key, chunks).slice(0, parameters.tagLength);
  const plugin: MacAlgorithm = {
    kind: 'mac',
    ...parameters,
    keys: [{ kty: KTY_SYMMETRIC }],
    mac: (key, data) => macChunks(key, [data]),
    macChunks,
  };
  return withIncremental(plugin, {
    startMac(key) {
      const { update, finish } = startCbcMac(cbc, key, WINDOW);
      return { update, finish: () => finish().slice(0, parameters.tagLength) };
    },
  });
}
