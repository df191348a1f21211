// A direct key with HKDF over AES-CBC-MAC: RFC 9053 sections 5.1 and 6.1.2.
import type { Awaitable, CoseKey, KeyDerivationAlgorithm, RecipientLayer } from '@x/cose-core';
import { HEADER_SALT, KTY_SYMMETRIC } from '@x/cose-core/iana';
import {
  encodeKdfContext,
  ensureFreshKey,
  hkdfExpand,
  KDF_CONTEXT_LABELS,
} from '@x/cose-core/toolkit';
import type { Cbc } from '../engines/primitives.ts';
import type { AesParameters } from '../parameters.ts';
import { cbcMac } from './cbc-mac.ts';

/** A direct+HKDF-AES algorithm on one engine. It has no extract step, so a salt changes nothing. */
export function hkdfAlgorithm(parameters: AesParameters, cbc: Cbc): KeyDerivationAlgorithm {
  const expand = (key: CoseKey, layer: RecipientLayer): Awaitable<Uint8Array> => {
    const info = encodeKdfContext(layer, layer.target);
    return hkdfExpand((chunks) => cbcMac(cbc, key, chunks), info, layer.target.keyLength);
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
