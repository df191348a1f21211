// ChaCha20/Poly1305 from node:crypto, or from noble where the runtime's node:crypto lacks it.
import { createCipheriv, createDecipheriv, createSecretKey, type KeyObject } from 'node:crypto';
import { CoseError, type CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes, equalBytes, slicesOf, symmetricKey } from '@x/cose-core/toolkit';
import { KEY_LENGTH, NONCE_LENGTH, TAG_LENGTH, type Engine } from '../../algorithms/aead.ts';

const CIPHER = 'chacha20-poly1305';
const OPTIONS = { authTagLength: TAG_LENGTH };

function keyObjectOf(key: CoseKey): KeyObject {
  return createSecretKey(key.bytes(SYMMETRIC_K));
}

/** Only CCM needs the length, but Node aborts the process at one that is no 32-bit integer. */
function aadOptions(length: number): { plaintextLength: number } {
  return { plaintextLength: Math.min(length, 2 ** 31 - 1) };
}

function encrypt(
  key: CoseKey,
  nonce: Uint8Array,
  plaintext: Uint8Array,
  aad: Uint8Array,
): Uint8Array {
  const cipher = createCipheriv(CIPHER, key.derive(keyObjectOf), nonce, OPTIONS);
  for (const slice of slicesOf(aad)) cipher.setAAD(slice, aadOptions(plaintext.length));
  const parts = slicesOf(plaintext).map((slice) => cipher.update(slice));
  return concatBytes([...parts, cipher.final(), cipher.getAuthTag()]);
}

function decrypt(
  key: CoseKey,
  nonce: Uint8Array,
  ciphertext: Uint8Array,
  aad: Uint8Array,
): Uint8Array | undefined {
  const plaintextLength = ciphertext.length - TAG_LENGTH;
  const decipher = createDecipheriv(CIPHER, key.derive(keyObjectOf), nonce, OPTIONS);
  decipher.setAuthTag(ciphertext.subarray(plaintextLength));
  for (const slice of slicesOf(aad)) decipher.setAAD(slice, aadOptions(plaintextLength));
  const parts = slicesOf(ciphertext.subarray(0, plaintextLength)).map((slice) =>
    decipher.update(slice),
  );
  try {
    decipher.final();
  } catch {
    for (const part of parts) part.fill(0);
    return undefined;
  }
  // A view where the memory holds nothing else, and otherwise a copy.
  const [first] = parts;
  return first?.length === plaintextLength && first.buffer.byteLength === plaintextLength
    ? new Uint8Array(first.buffer)
    : concatBytes(parts);
}

/** A runtime may list the cipher and then fail, so it must open what it seals and no forgery. */
function nativeWorks(): boolean {
  const key = symmetricKey(new Uint8Array(KEY_LENGTH));
  const nonce = new Uint8Array(NONCE_LENGTH);
  const aad = Uint8Array.of(1);
  try {
    return [new Uint8Array(0), Uint8Array.of(1, 2, 3)].every((plaintext) => {
      const sealed = encrypt(key, nonce, plaintext, aad);
      const opened = decrypt(key, nonce, sealed, aad);
      return (
        opened && equalBytes(opened, plaintext) && !decrypt(key, nonce, sealed, Uint8Array.of(2))
      );
    });
  } catch {
    return false;
  }
}

function loadNoble(): Engine {
  const loaded = import('../noble/aead.ts').catch((cause: unknown) => {
    const message = 'node:crypto lacks ChaCha20/Poly1305, and @noble/ciphers did not load';
    throw new CoseError('ERR_UNSUPPORTED', message, { cause });
  });
  return {
    encrypt: async (...inputs) => (await loaded).nobleEngine.encrypt(...inputs),
    decrypt: async (...inputs) => (await loaded).nobleEngine.decrypt(...inputs),
  };
}

/** Settles on an engine at its first use, so that noble is loaded only where it is needed. */
export function nodeEngine(): Engine {
  let chosen: Engine | undefined;
  const engine = (): Engine => (chosen ??= nativeWorks() ? { encrypt, decrypt } : loadNoble());
  return {
    encrypt: (...inputs) => engine().encrypt(...inputs),
    decrypt: (...inputs) => engine().decrypt(...inputs),
  };
}
