import type { MacAlgorithm } from '@x/cose-core';
import { concatBytes } from '@x/cose-core/toolkit';

const BLOCK = 16;

/** The CBC-MAC of example C.2, which pads as PKCS #7 does where today's pads with zeros. */
export function paddedMac(id: string, cbcMac: MacAlgorithm): MacAlgorithm {
  const { kind, keys, keyLength, tagLength } = cbcMac;
  return {
    kind,
    id,
    name: id,
    keys,
    keyLength,
    tagLength,
    mac(key, data) {
      const count = BLOCK - (data.length % BLOCK);
      return cbcMac.mac(key, concatBytes([data, new Uint8Array(count).fill(count)]));
    },
  };
}
