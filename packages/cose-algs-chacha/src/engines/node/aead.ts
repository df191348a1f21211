// ChaCha20/Poly1305 from node:crypto, or from noble where the runtime's node:crypto lacks it.
import { createCipheriv, createDecipheriv, createSecretKey, type KeyObject } from 'node:crypto';
import type { CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes, slicesOf, withCipherFallback } from '@x/cose-core/toolkit';
import type { AeadParameters } from '../../parameters.ts';
import type { AeadInputs, Cipher, SyncCipher } from '../primitives.ts';

const CIPHER = 'chacha20-poly1305';

function keyObjectOf(key: CoseKey): KeyObject {
  return createSecretKey(key.bytes(SYMMETRIC_K));
}

/** Only CCM needs the length, but Node aborts the process at one that is no 32-bit integer. */
function aadOptions(length: number): { plaintextLength: number } {
  return { plaintextLength: Math.min(length, 2 ** 31 - 1) };
}

/** The parts as one array: a view where the memory holds nothing else, and otherwise a copy. */
function joined(parts: readonly Uint8Array[], length: number): Uint8Array {
  const [first] = parts;
  return first?.length === length && first.buffer.byteLength === length
    ? new Uint8Array(first.buffer)
    : concatBytes(parts);
}

function nativeCipher({ tagLength }: AeadParameters): SyncCipher<AeadInputs> {
  const options = { authTagLength: tagLength };
  return {
    seal(key, plaintext, nonce, aad) {
      const cipher = createCipheriv(CIPHER, key.derive(keyObjectOf), nonce, options);
      for (const slice of slicesOf(aad)) cipher.setAAD(slice, aadOptions(plaintext.length));
      const parts = slicesOf(plaintext).map((slice) => cipher.update(slice));
      return concatBytes([...parts, cipher.final(), cipher.getAuthTag()]);
    },
    open(key, sealed, nonce, aad) {
      const length = sealed.length - tagLength;
      const decipher = createDecipheriv(CIPHER, key.derive(keyObjectOf), nonce, options);
      decipher.setAuthTag(sealed.subarray(length));
      for (const slice of slicesOf(aad)) decipher.setAAD(slice, aadOptions(length));
      const parts = slicesOf(sealed.subarray(0, length)).map((slice) => decipher.update(slice));
      try {
        decipher.final();
      } catch {
        for (const part of parts) part.fill(0);
        return undefined;
      }
      return joined(parts, length);
    },
  };
}

/** Node's cipher if it passes a trial at its first use. noble is loaded only where it does not. */
export function nodeChaCha(parameters: AeadParameters): Cipher<AeadInputs> {
  const { name, keyLength, nonceLength } = parameters;
  const zeros = new Uint8Array(nonceLength);
  const extra: AeadInputs = [zeros, Uint8Array.of(0)];
  const wrongExtra: AeadInputs = [zeros, Uint8Array.of(1)];
  const trial = { name, keyLength, plaintextLengths: [0, 3], extra, wrongExtra };
  const load = async () => (await import('../noble/aead.ts')).nobleChaCha();
  return withCipherFallback(nativeCipher(parameters), trial, load);
}
