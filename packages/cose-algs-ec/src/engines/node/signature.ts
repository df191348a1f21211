import { Buffer } from 'node:buffer';
import {
  createSign,
  createVerify,
  sign,
  verify,
  type KeyObject,
  type Sign,
  type Verify,
} from 'node:crypto';
import { CoseError, type CoseKey, type Incremental } from '@x/cose-core';
import { goesToPool, imitatesNode, runInPool, slicesOf } from '@x/cose-core/toolkit';
import type { Curve } from '../../keys/curves.ts';
import type { HashName } from '../../parameters.ts';
import type { SignatureEngine, Signer } from '../primitives.ts';
import { signingWithHandles } from '../handles.ts';
import { derivePoint, privateKeyOf, publicKeyOf } from './keys.ts';
import { passes, trialKeys } from './trial.ts';

/** Picks, from noble's signers once they are loaded, the one that stands in for node:crypto. */
export type NobleFallback<Name extends string> = (
  noble: typeof import('../noble/signature.ts'),
) => SignatureEngine<Name>;

/** Up to here, joining the chunks in Node's pool costs less than passing each to OpenSSL. */
const SHORT = 2048;

/** Hashes the chunks. For ECDSA this is quicker than the one-shot call, even on short data. */
function feed<Stream extends Sign | Verify>(stream: Stream, chunks: readonly Uint8Array[]): Stream {
  let length = 0;
  for (const chunk of chunks) length += chunk.length;
  if (length <= SHORT) stream.update(Buffer.concat(chunks, length));
  else for (const chunk of chunks.flatMap(slicesOf)) stream.update(chunk);
  return stream;
}

/** EdDSA takes its data in one call, and Node takes less than 2 GiB in one. */
function whole(chunks: readonly Uint8Array[]): Uint8Array {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (length < 2 ** 31) return Buffer.concat(chunks, length);
  throw new CoseError(
    'ERR_UNSUPPORTED',
    'EdDSA on node:crypto takes less than 2 GiB at once: sign a hash envelope, or import from @x/cose-algs-ec/noble',
  );
}

/** The arguments of node:crypto for a hash, which EdDSA lacks. */
function callFor(hash: HashName | undefined) {
  const digest = hash?.replace('SHA-', 'sha');
  // RFC 9053 section 2.1: r and s side by side.
  const input = (key: KeyObject) => (digest ? { key, dsaEncoding: 'ieee-p1363' as const } : key);
  return { digest, input };
}

function nativeSigner(curve: Curve, hash: HashName | undefined) {
  const { digest, input } = callFor(hash);
  return {
    derivePoint: (key: CoseKey) => derivePoint(key, curve),
    sign(key: CoseKey, chunks: readonly Uint8Array[]): Uint8Array {
      const own = input(privateKeyOf(key, curve));
      return new Uint8Array(
        digest ? feed(createSign(digest), chunks).sign(own) : sign(null, whole(chunks), own),
      );
    },
    verify(key: CoseKey, chunks: readonly Uint8Array[], signature: Uint8Array): boolean {
      const own = input(publicKeyOf(key, curve));
      return digest
        ? feed(createVerify(digest), chunks).verify(own, signature)
        : verify(null, whole(chunks), own, signature);
    },
    startSign(key: CoseKey): Incremental<Uint8Array> | undefined {
      if (!digest) return undefined;
      const [own, state] = [input(privateKeyOf(key, curve)), createSign(digest)];
      return {
        update: (chunk) => state.update(chunk),
        finish: () => new Uint8Array(state.sign(own)),
      };
    },
    startVerify(key: CoseKey, signature: Uint8Array): Incremental<boolean> | undefined {
      if (!digest) return undefined;
      const [own, state] = [input(publicKeyOf(key, curve)), createVerify(digest)];
      return { update: (chunk) => state.update(chunk), finish: () => state.verify(own, signature) };
    },
  };
}

/** The same on the thread pool, whenever calls overlap. */
function poolingSigner(curve: Curve, hash: HashName | undefined): Signer {
  const inline = nativeSigner(curve, hash);
  const { digest, input } = callFor(hash);
  return {
    derivePoint: inline.derivePoint,
    sign(key, chunks) {
      if (!goesToPool(chunks)) return inline.sign(key, chunks);
      const [data, own] = [Buffer.concat(chunks), input(privateKeyOf(key, curve))];
      const signing = runInPool<Buffer>((done) => sign(digest, data, own, done));
      return signing.then((signature) => new Uint8Array(signature));
    },
    verify(key, chunks, signature) {
      if (!goesToPool(chunks)) return inline.verify(key, chunks, signature);
      const [data, proof] = [Buffer.concat(chunks), Buffer.from(signature)];
      const own = input(publicKeyOf(key, curve));
      return runInPool((done) => verify(digest, data, own, proof, done));
    },
  };
}

/**
 * Signatures of one zero byte by the trial key, which OpenSSL and noble accept and Deno refuses:
 * one with a high S, and one whose R is of mixed order.
 */
const DISPUTED: Readonly<Record<string, string>> = {
  secp256k1:
    'EM7W18Vy4q1aPOsbEbxSq9Ki4BLCc0ZeMJ88813W4CT2qilueWVWIIWuszGJzQeTFP78MiRx2Piopa2_UOw6wg',
  Ed448:
    'XsAMxyuoJiaOkwCL4YA7QxFltir3Gq4SZKTToyTjbepnFw9HcGUUnto2vyKmFR0i7Q3ta8ZwGU-A' +
    '6gsv8w_fE2GclgcINd_6_qDw2V7MGlvnkmAsmwzMkdKGuWA1QuagwUkKWlonIhhoMuHtFRzBDRQA',
};

/** Whether it verifies what it signs, whole and in chunks, and judges as the other engines do. */
function works(native: ReturnType<typeof nativeSigner>, curve: Curve): boolean {
  return passes(() => {
    const [privateKey, publicKey] = trialKeys(curve);
    const short = [new Uint8Array(1)];
    const long = [new Uint8Array(SHORT + 1)];
    const disputed = DISPUTED[curve.name];
    return (
      [short, long].every((chunks) =>
        native.verify(publicKey, chunks, native.sign(privateKey, chunks)),
      ) &&
      (!disputed || native.verify(publicKey, short, Buffer.from(disputed, 'base64url')))
    );
  });
}

/** Signing on node:crypto, if that can do the curve and hash. */
export function triedSigner(curve: Curve, hash: HashName | undefined): Signer | undefined {
  const native = nativeSigner(curve, hash);
  return works(native, curve) ? native : undefined;
}

/** As `triedSigner`, for the background form of a plugin's methods. */
export function triedPoolingSigner(curve: Curve, hash: HashName | undefined): Signer | undefined {
  const native = triedSigner(curve, hash);
  return native && !imitatesNode() ? poolingSigner(curve, hash) : native;
}

function deferred(signer: Promise<Signer>): Signer {
  return {
    derivePoint: async (key) => (await signer).derivePoint(key),
    sign: async (key, chunks) => (await signer).sign(key, chunks),
    verify: async (key, chunks, signature) => (await signer).verify(key, chunks, signature),
  };
}

/** node:crypto where it can do the curve and hash. Elsewhere it loads noble and picks from that. */
export function nodeSigner<Name extends string>(
  pick: NobleFallback<Name>,
  tried: typeof triedSigner,
): SignatureEngine<Name> {
  return signingWithHandles((curve, hash) => {
    const native = tried(curve, hash);
    if (native) return native;
    return deferred(import('../noble/signature.ts').then((noble) => pick(noble)(curve, hash)));
  });
}
