// RSA signatures from node:crypto, which hashes a payload in place.
import { Buffer } from 'node:buffer';
import * as nodeCrypto from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import {
  concatBytes,
  goesToPool,
  imitatesNode,
  runInPool,
  slicesOf,
  withBackground,
  withIncremental,
} from '@x/cose-core/toolkit';
import type { SignatureCalls, SignatureEngine } from '../primitives.ts';
import { hasModulusLength, refuseNumbers, toJwk } from '../../keys/material.ts';
import { webSigner } from '../webcrypto/signature.ts';

/** The toolkit's takes a quarter as long as a verification. */
const base64url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

function load(key: CoseKey, part: 'public' | 'private'): nodeCrypto.KeyObject {
  const input = { key: toJwk(key, part, base64url), format: 'jwk' } as const;
  try {
    return (part === 'public' ? nodeCrypto.createPublicKey : nodeCrypto.createPrivateKey)(input);
  } catch (error) {
    return refuseNumbers(error);
  }
}

const publicKeyOf = (key: CoseKey) => load(key, 'public');
const privateKeyOf = (key: CoseKey) => load(key, 'private');

function feed(stream: nodeCrypto.Sign | nodeCrypto.Verify, chunks: readonly Uint8Array[]): void {
  for (const chunk of chunks) for (const slice of slicesOf(chunk)) stream.update(slice);
}

/** Signatures by `node:crypto`, and by `crypto.subtle` for a key that WebCrypto holds. */
export const nodeSigner: SignatureEngine = (scheme) => {
  const web = webSigner(scheme);
  // One that passed over `padding` or `saltLength` would accept signatures that it should refuse.
  if (imitatesNode()) return web;

  const hash = scheme.hash.replace('SHA-', 'sha');
  const { RSA_PKCS1_PADDING, RSA_PKCS1_PSS_PADDING } = nodeCrypto.constants;
  const { saltLength } = scheme;
  const padding = saltLength ? RSA_PKCS1_PSS_PADDING : RSA_PKCS1_PADDING;

  function finishSigning(signer: nodeCrypto.Sign, key: CoseKey): Uint8Array {
    const native = key.derive(privateKeyOf);
    try {
      return new Uint8Array(signer.sign({ key: native, padding, saltLength }));
    } catch (error) {
      return refuseNumbers(error);
    }
  }

  function finishVerifying(verifier: nodeCrypto.Verify, key: CoseKey, signature: Uint8Array) {
    // OpenSSL would take a PSS signature that lacks its leading zeros.
    if (!hasModulusLength(key, signature)) return false;
    return verifier.verify({ key: key.derive(publicKeyOf), padding, saltLength }, signature);
  }

  function signChunks(key: CoseKey, chunks: readonly Uint8Array[]) {
    if (key.handle) return web.sign(key, concatBytes(chunks));
    const signer = nodeCrypto.createSign(hash);
    feed(signer, chunks);
    return finishSigning(signer, key);
  }

  function verifyChunks(key: CoseKey, chunks: readonly Uint8Array[], signature: Uint8Array) {
    if (key.handle) return web.verify(key, concatBytes(chunks), signature);
    const verifier = nodeCrypto.createVerify(hash);
    feed(verifier, chunks);
    return finishVerifying(verifier, key, signature);
  }

  const calls: SignatureCalls = {
    signChunks,
    verifyChunks,
    sign: (key, data) => signChunks(key, [data]),
    verify: (key, data, signature) => verifyChunks(key, [data], signature),
  };
  const streaming = withIncremental(calls, {
    startSign(key) {
      if (key.handle) return undefined;
      const signer = nodeCrypto.createSign(hash);
      return { update: (chunk) => signer.update(chunk), finish: () => finishSigning(signer, key) };
    },
    startVerify(key, signature) {
      if (key.handle) return undefined;
      const verifier = nodeCrypto.createVerify(hash);
      const finish = () => finishVerifying(verifier, key, signature);
      return { update: (chunk) => verifier.update(chunk), finish };
    },
  });
  return withBackground(streaming, {
    signChunks(key, chunks) {
      if (key.handle || !goesToPool(chunks)) return signChunks(key, chunks);
      const data = Buffer.concat(chunks);
      const input = { key: key.derive(privateKeyOf), padding, saltLength };
      const signing = runInPool<Buffer>((done) => nodeCrypto.sign(hash, data, input, done));
      return signing.then((signature) => new Uint8Array(signature), refuseNumbers);
    },
    verifyChunks(key, chunks, signature) {
      const isInline = key.handle || !hasModulusLength(key, signature) || !goesToPool(chunks);
      if (isInline) return verifyChunks(key, chunks, signature);
      const [data, proof] = [Buffer.concat(chunks), Buffer.from(signature)];
      const input = { key: key.derive(publicKeyOf), padding, saltLength };
      return runInPool((done) => nodeCrypto.verify(hash, data, input, proof, done));
    },
  });
};
