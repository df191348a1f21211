// RSA signatures from node:crypto, which hashes a payload in place.
import * as nodeCrypto from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { concatBytes, slicesOf } from '@x/cose-core/toolkit';
import type { SignatureEngine } from '../primitives.ts';
import { hasModulusLength, refuseNumbers, toJwk } from '../../keys/material.ts';
import { webSigner } from '../webcrypto/signature.ts';

function load(key: CoseKey, part: 'public' | 'private'): nodeCrypto.KeyObject {
  const input = { key: toJwk(key, part), format: 'jwk' } as const;
  try {
    return (part === 'public' ? nodeCrypto.createPublicKey : nodeCrypto.createPrivateKey)(input);
  } catch (error) {
    return refuseNumbers(error);
  }
}

const publicKeyOf = (key: CoseKey) => load(key, 'public');
const privateKeyOf = (key: CoseKey) => load(key, 'private');

/**
 * Other runtimes imitate node:crypto, and one that passed over `padding` or `saltLength` would
 * accept signatures that it should refuse. Their WebCrypto is native, so they use that.
 */
function isImitation(): boolean {
  return 'Deno' in globalThis || 'Bun' in globalThis || 'WebSocketPair' in globalThis;
}

/** Signatures by `node:crypto`, and by `crypto.subtle` for a key that WebCrypto holds. */
export const nodeSigner: SignatureEngine = (scheme) => {
  const web = webSigner(scheme);
  if (isImitation()) return web;

  const hash = scheme.hash.replace('SHA-', 'sha');
  const { RSA_PKCS1_PADDING, RSA_PKCS1_PSS_PADDING } = nodeCrypto.constants;
  const padding = scheme.saltLength
    ? { padding: RSA_PKCS1_PSS_PADDING, saltLength: scheme.saltLength }
    : { padding: RSA_PKCS1_PADDING };

  function signChunks(key: CoseKey, chunks: readonly Uint8Array[]) {
    if (key.handle) return web.sign(key, concatBytes(chunks));
    const signer = nodeCrypto.createSign(hash);
    for (const chunk of chunks.flatMap(slicesOf)) signer.update(chunk);
    const native = key.derive(privateKeyOf);
    try {
      return new Uint8Array(signer.sign({ key: native, ...padding }));
    } catch (error) {
      return refuseNumbers(error);
    }
  }

  function verifyChunks(key: CoseKey, chunks: readonly Uint8Array[], signature: Uint8Array) {
    if (key.handle) return web.verify(key, concatBytes(chunks), signature);
    // OpenSSL would take a PSS signature that lacks its leading zeros.
    if (!hasModulusLength(key, signature)) return false;
    const verifier = nodeCrypto.createVerify(hash);
    for (const chunk of chunks.flatMap(slicesOf)) verifier.update(chunk);
    return verifier.verify({ key: key.derive(publicKeyOf), ...padding }, signature);
  }

  return {
    signChunks,
    verifyChunks,
    sign: (key, data) => signChunks(key, [data]),
    verify: (key, data, signature) => verifyChunks(key, [data], signature),
  };
};
