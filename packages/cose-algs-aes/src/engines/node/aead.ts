// AES-GCM and AES-CCM from node:crypto.
import {
  createCipheriv,
  createDecipheriv,
  type CipherGCM,
  type DecipherGCM,
  type KeyObject,
} from 'node:crypto';
import { CoseError } from '@x/cose-core';
import { concatBytes, slicesOf, withCipherFallback } from '@x/cose-core/toolkit';
import { BLOCK, type AeadParameters } from '../../parameters.ts';
import { withHandles } from '../handles.ts';
import type { AeadInputs, Cipher, SyncCipher } from '../primitives.ts';
import { webGcm } from '../webcrypto/gcm.ts';
import { backed, bitsOf, decryptWith, keyObjectOf } from './cipher.ts';

/** The longest typed array that V8 keeps on its heap. */
const ON_HEAP_LENGTH = 64;

/**
 * V8 keeps short arrays on its heap, and moving one off it for a native call costs a third of a
 * whole decryption. This copies such input to reused memory, which is good until the next call.
 */
function createStage(): (bytes: Uint8Array) => Uint8Array {
  const memory = new ArrayBuffer(ON_HEAP_LENGTH);
  const views: Uint8Array[] = [];
  return (bytes) => {
    const { length } = bytes;
    if (length > ON_HEAP_LENGTH) return bytes;
    const view = (views[length] ??= new Uint8Array(memory, 0, length));
    view.set(bytes);
    return view;
  };
}

/** How a mode makes Node's objects. */
interface AeadMode {
  /** What `setAAD` needs to know. GCM needs nothing, and is quicker when given nothing. */
  aadOptions?(plaintextLength: number): { plaintextLength: number };
  /** Cuts input into what Node takes in one call. */
  readonly slices: (bytes: Uint8Array) => Uint8Array[];
  cipher(key: KeyObject, nonce: Uint8Array): CipherGCM;
  decipher(key: KeyObject, nonce: Uint8Array): DecipherGCM;
}

function nodeAead(
  { name, keyLength, nonceLength, tagLength }: AeadParameters,
  mode: AeadMode,
  load: () => Promise<Cipher<AeadInputs>>,
): Cipher<AeadInputs> {
  const stage = createStage();
  const addAad = (to: CipherGCM | DecipherGCM, aad: Uint8Array, plaintextLength: number): void => {
    if (aad.length === 0) return;
    for (const slice of mode.slices(aad))
      to.setAAD(stage(slice), mode.aadOptions?.(plaintextLength));
  };
  const native: SyncCipher<AeadInputs> = {
    seal(key, plaintext, nonce, aad) {
      const cipher = mode.cipher(key.derive(keyObjectOf), stage(nonce));
      const slices = mode.slices(plaintext);
      addAad(cipher, aad, plaintext.length);
      const parts = slices.map((slice) => cipher.update(backed(slice)));
      return concatBytes([...parts, cipher.final(), cipher.getAuthTag()]);
    },
    open(key, sealed, nonce, aad) {
      // Views are made directly, which is quicker than `subarray`.
      const { buffer, byteOffset } = sealed;
      const plaintextLength = sealed.length - tagLength;
      const decipher = mode.decipher(key.derive(keyObjectOf), stage(nonce));
      decipher.setAuthTag(new Uint8Array(buffer, byteOffset + plaintextLength, tagLength));
      const slices = mode.slices(new Uint8Array(buffer, byteOffset, plaintextLength));
      addAad(decipher, aad, plaintextLength);
      return decryptWith(decipher, slices);
    },
  };
  const zeros = new Uint8Array(nonceLength);
  const extra: AeadInputs = [zeros, Uint8Array.of(0)];
  const wrongExtra: AeadInputs = [zeros, Uint8Array.of(1)];
  const trial = { name, keyLength, plaintextLengths: [0, BLOCK + 1], extra, wrongExtra };
  return withCipherFallback(native, trial, load);
}

/** AES-GCM with one size of key. */
export function nodeGcm(parameters: AeadParameters): Cipher<AeadInputs> {
  const name = `aes-${bitsOf(parameters.keyLength)}-gcm` as const;
  // Without `authTagLength`, which costs a tenth of a small decryption, Node would take a shorter
  // tag. It gets none: `open` always cuts off the full 16 bytes.
  const mode: AeadMode = {
    slices: slicesOf,
    cipher: (key, nonce) => createCipheriv(name, key, nonce),
    decipher: (key, nonce) => createDecipheriv(name, key, nonce),
  };
  const load = async () => (await import('../noble/gcm.ts')).nobleGcm();
  return withHandles(nodeAead(parameters, mode, load), webGcm(parameters));
}

/** Node's CCM takes all its input in one call, and aborts the process if told of a longer one. */
function inOneCall(bytes: Uint8Array): Uint8Array[] {
  if (bytes.length < 2 ** 31) return [bytes];
  throw new CoseError(
    'ERR_UNSUPPORTED',
    'AES-CCM on node:crypto takes less than 2 GiB: use AES-GCM',
  );
}

/** AES-CCM with one size of key, nonce and tag. */
export function nodeCcm(parameters: AeadParameters): Cipher<AeadInputs> {
  const name = `aes-${bitsOf(parameters.keyLength)}-ccm` as const;
  const options = { authTagLength: parameters.tagLength };
  const mode: AeadMode = {
    slices: inOneCall,
    aadOptions: (plaintextLength) => ({ plaintextLength }),
    cipher: (key, nonce) => createCipheriv(name, key, nonce, options),
    decipher: (key, nonce) => createDecipheriv(name, key, nonce, options),
  };
  const load = async () => (await import('../noble/ccm.ts')).nobleCcm(parameters);
  return nodeAead(parameters, mode, load);
}
