// A direct key with HKDF: RFC 9053 sections 5.1 and 6.1.2.
import {
  CoseError,
  type CoseKey,
  type KeyDerivationAlgorithm,
  type RecipientLayer,
} from '@x/cose-core';
import { HEADER_PARTY_U_NONCE, HEADER_SALT, KTY_SYMMETRIC, SYMMETRIC_K } from '@x/cose-core/iana';
import {
  encodeKdfContext,
  ensureFreshKey,
  getSalt,
  hkdfExpand,
  KDF_CONTEXT_LABELS,
  symmetricKey,
} from '@x/cose-core/toolkit';
import type { Derivation, Hmac } from '../engines/primitives.ts';
import { MIN_KEY_LENGTH, type KeyedParameters } from '../parameters.ts';

/** RFC 5869 section 2.3. It is checked here, since WebCrypto would refuse more without a reason. */
const MAX_BLOCKS = 255;

/**
 * RFC 5869 on an engine's HMAC. Node's own HKDF, in `crypto.subtle` too, refuses more than 1,024
 * bytes of `info`, which a KDF context may exceed.
 */
export async function hkdf(
  hmac: Hmac,
  key: CoseKey,
  { hash: { digestLength }, salt, info, length }: Derivation,
): Promise<Uint8Array> {
  const saltKey = symmetricKey(salt.length > 0 ? salt : new Uint8Array(digestLength));
  const extracted = symmetricKey(await hmac(saltKey, [key.bytes(SYMMETRIC_K)], digestLength));
  return await hkdfExpand((chunks) => hmac(extracted, chunks, digestLength), info, length);
}

/** A direct+HKDF algorithm on one engine. `fromHandle` serves keys that the platform holds. */
export function hkdfAlgorithm(
  { id, name, hash }: KeyedParameters,
  hmac: Hmac,
  fromHandle?: (key: CoseKey, derivation: Derivation) => Promise<Uint8Array>,
): KeyDerivationAlgorithm {
  const receive = (key: CoseKey, layer: RecipientLayer): Promise<Uint8Array> => {
    const length = layer.target.keyLength;
    const longest = MAX_BLOCKS * hash.digestLength;
    if (length > longest) {
      throw new CoseError(
        'ERR_UNSUPPORTED',
        `${name} derives at most ${longest} bytes, not ${length}: use an algorithm with a shorter key`,
      );
    }
    const salt = getSalt(layer) ?? new Uint8Array(0);
    const derivation = { hash, salt, info: encodeKdfContext(layer, layer.target), length };
    return key.handle && fromHandle ? fromHandle(key, derivation) : hkdf(hmac, key, derivation);
  };
  return {
    kind: 'recipient',
    method: 'directKdf',
    id,
    name,
    keys: [{ kty: KTY_SYMMETRIC }],
    keyLength: hash.digestLength,
    minKeyLength: MIN_KEY_LENGTH,
    authenticatesSender: true,
    understoodLabels: [HEADER_SALT, ...KDF_CONTEXT_LABELS],
    send(key, layer) {
      // Some implementations ignore a salt, so one is added only beside an empty nonce.
      const nonce = layer.kdfContext?.partyU?.nonce ?? layer.getHeader(HEADER_PARTY_U_NONCE);
      const hasNonceOrSalt = nonce !== undefined || (getSalt(layer)?.length ?? 0) > 0;
      ensureFreshKey(layer, hasNonceOrSalt ? 'salt' : 'nonce');
      return receive(key, layer);
    },
    receive,
  };
}
