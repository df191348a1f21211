// A direct key with HKDF over AES-CBC-MAC: RFC 9053 sections 5.1 and 6.1.2.
import {
  CoseError,
  type CoseKey,
  type KeyDerivationAlgorithm,
  type RecipientLayer,
} from '@x/cose-core';
import { HEADER_SALT, KTY_SYMMETRIC } from '@x/cose-core/iana';
import {
  concatBytes,
  encodeKdfContext,
  ensureFreshKey,
  KDF_CONTEXT_LABELS,
} from '@x/cose-core/toolkit';
import { cbcMac } from './cbc-mac.ts';
import type { Cbc } from '../engines/primitives.ts';
import { BLOCK, type AesParameters } from '../parameters.ts';

/** RFC 5869 section 2.3: the block counter is one byte. */
const MAX_BLOCKS = 255;

/** A direct+HKDF-AES algorithm on one engine. It has no extract step, so a salt changes nothing. */
export function hkdfAlgorithm(parameters: AesParameters, cbc: Cbc): KeyDerivationAlgorithm {
  const expand = (key: CoseKey, layer: RecipientLayer): Uint8Array => {
    const { keyLength } = layer.target;
    if (keyLength > MAX_BLOCKS * BLOCK) {
      throw new CoseError(
        'ERR_UNSUPPORTED',
        `${parameters.name} cannot derive a key of ${keyLength} bytes`,
      );
    }
    const info = encodeKdfContext(layer, layer.target);
    const blocks: Uint8Array[] = [];
    while (blocks.length * BLOCK < keyLength) {
      blocks.push(cbcMac(cbc, key, [...blocks.slice(-1), info, Uint8Array.of(blocks.length + 1)]));
    }
    return concatBytes(blocks).slice(0, keyLength);
  };
  return {
    kind: 'recipient',
    method: 'directKdf',
    ...parameters,
    keys: [{ kty: KTY_SYMMETRIC }],
    authenticatesSender: true,
    understoodLabels: [HEADER_SALT, ...KDF_CONTEXT_LABELS],
    send(key, layer) {
      ensureFreshKey(layer, 'nonce');
      return expand(key, layer);
    },
    receive: expand,
  };
}
