// ECDH-ES: RFC 7518 section 4.6. Today's plugins cannot serve, since they end in HKDF.
import { CoseError, type CoseKey, type KeyedAlgorithm, type KeyWrapAlgorithm } from '@x/cose-core';
import {
  isCryptoKey,
  isLabelMap,
  P256,
  P384,
  P521,
  subtle,
  symmetricKey,
} from '@x/cose-core/toolkit';
import { keyFromJwk, keyToJwk } from '@x/cose-key';
import { HEADER } from '../code-points.ts';
import { invalidHeader } from '../headers.ts';
import { fromDraftParameters, toDraftParameters } from '../keys/parameters.ts';
import { concatKdf } from './concat-kdf.ts';
import type { Agreement, Incoming, Outgoing, Wrapping } from './types.ts';

const CURVES = [P256, P384, P521];

function curveOf(key: CoseKey): EcKeyImportParams & { readonly bits: number } {
  const curve = CURVES.find(({ kty, crv }) => kty === key.kty && crv === key.crv);
  if (curve) return { name: 'ECDH', namedCurve: curve.name, bits: curve.size * 8 };
  throw new CoseError('ERR_KEY_MISMATCH', 'ECDH-ES takes keys on P-256, P-384 and P-521');
}

/** WebCrypto refuses a point that is not on the curve. */
async function platformKey(key: CoseKey, includePrivate: boolean): Promise<CryptoKey> {
  const { handle } = key;
  if (isCryptoKey(handle) && (handle.type === 'private') === includePrivate) return handle;
  const { kty, crv, x, y, d } = keyToJwk(key, { includePrivate });
  const usages: KeyUsage[] = includePrivate ? ['deriveBits'] : [];
  const web = subtle();
  try {
    return await web.importKey('jwk', { kty, crv, x, y, d }, curveOf(key), false, usages);
  } catch (cause) {
    throw new CoseError('ERR_KEY_INVALID', `the key is no valid point on ${crv}`, { cause });
  }
}

const privateKeyOf = (key: CoseKey): Promise<CryptoKey> => platformKey(key, true);
const publicKeyOf = (key: CoseKey): Promise<CryptoKey> => platformKey(key, false);

async function sharedSecret(own: CryptoKey, peer: CoseKey): Promise<Uint8Array> {
  const algorithm = { name: 'ECDH', public: await peer.derive(publicKeyOf) };
  return new Uint8Array(await subtle().deriveBits(algorithm, own, curveOf(peer).bits));
}

async function sendSecret(key: CoseKey, layer: Outgoing): Promise<Uint8Array> {
  const pair = await subtle().generateKey(curveOf(key), false, ['deriveBits']);
  const { kty, crv, x, y } = await subtle().exportKey('jwk', pair.publicKey);
  layer.setHeader(HEADER.epk, toDraftParameters(keyFromJwk({ kty, crv, x, y })));
  return await sharedSecret(pair.privateKey, key);
}

async function receiveSecret(key: CoseKey, layer: Incoming): Promise<Uint8Array> {
  const sent = layer.getHeader(HEADER.epk);
  // Sections 5.1.4 and 5.1.5 of the draft, and RFC 7518 section 4.6.1.1.
  const epk = isLabelMap(sent) ? fromDraftParameters(sent) : undefined;
  if (epk?.type !== 'public') throw invalidHeader('the recipient needs a public key as its epk');
  if (epk.kty !== key.kty || epk.crv !== key.crv) {
    throw new CoseError('ERR_KEY_MISMATCH', "the key's crv is not that of the recipient's epk");
  }
  return await sharedSecret(await key.derive(privateKeyOf), epk);
}

/** `twin` is today's algorithm of the same name: a key that is restricted to it may be used. */
function declare(name: string, twin: KeyedAlgorithm) {
  return {
    kind: 'recipient',
    id: twin.id,
    name,
    keys: CURVES,
    authenticatesSender: false,
  } as const;
}

/** Direct key agreement: the key is derived for the algorithm of the layer above. */
export function ecdhDirect(name: string, twin: KeyedAlgorithm): Agreement {
  return {
    ...declare(name, twin),
    method: 'directKeyAgreement',
    send: async (key, layer) => await concatKdf(await sendSecret(key, layer), layer.target, layer),
    receive: async (key, layer) =>
      await concatKdf(await receiveSecret(key, layer), layer.target, layer),
  };
}

/** Key agreement with key wrap: the key is derived for this algorithm itself. */
export function ecdhKeyWrap(
  name: string,
  twin: KeyedAlgorithm,
  bits: number,
  aes: KeyWrapAlgorithm,
): Wrapping {
  const kek = async (secret: Promise<Uint8Array>, layer: Incoming): Promise<CoseKey> =>
    symmetricKey(await concatKdf(await secret, { name, keyLength: bits / 8 }, layer));
  return {
    ...declare(name, twin),
    method: 'keyAgreementWithKeyWrap',
    wrap: async (key, contentKey, layer) =>
      await aes.wrap(await kek(sendSecret(key, layer), layer), contentKey, layer),
    unwrap: async (key, wrapped, layer) =>
      await aes.unwrap(await kek(receiveSecret(key, layer), layer), wrapped, layer),
  };
}
