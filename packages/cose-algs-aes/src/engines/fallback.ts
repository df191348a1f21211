// Runtimes that imitate node:crypto lack some ciphers, or list them and then fail.
import { CoseError } from '@x/cose-core';
import { equalBytes, symmetricKey } from '@x/cose-core/toolkit';
import type { Cipher, SyncCipher } from './primitives.ts';

/** What a cipher is tried on before it is trusted. */
export interface Trial<Extra extends unknown[]> {
  readonly keyLength: number;
  readonly plaintextLengths: readonly number[];
  readonly extra: Extra;
}

/** Whether a cipher opens what it seals, and nothing with a changed bit. */
function works<Extra extends unknown[]>(
  cipher: SyncCipher<Extra>,
  { keyLength, plaintextLengths, extra }: Trial<Extra>,
): boolean {
  const key = symmetricKey(new Uint8Array(keyLength));
  try {
    return plaintextLengths.every((length) => {
      const plaintext = new Uint8Array(length).fill(1);
      const sealed = cipher.seal(key, plaintext, ...extra);
      const opened = cipher.open(key, sealed, ...extra);
      const forged = sealed.map((byte, i) => (i === sealed.length - 1 ? byte ^ 1 : byte));
      return opened && equalBytes(opened, plaintext) && !cipher.open(key, forged, ...extra);
    });
  } catch {
    return false;
  }
}

/** The native cipher if it passes a trial on first use; else one that is loaded only then. */
export function withFallback<Extra extends unknown[]>(
  native: SyncCipher<Extra>,
  trial: Trial<Extra>,
  load: () => Promise<Cipher<Extra>>,
): Cipher<Extra> {
  let chosen: Cipher<Extra> | undefined;
  const choose = (): Cipher<Extra> => {
    if (works(native, trial)) return native;
    const loaded = load().catch((cause: unknown) => {
      const message = 'node:crypto lacks this AES mode, and @noble/ciphers did not load';
      throw new CoseError('ERR_UNSUPPORTED', message, { cause });
    });
    return {
      seal: async (...inputs) => (await loaded).seal(...inputs),
      open: async (...inputs) => (await loaded).open(...inputs),
    };
  };
  return {
    seal: (...inputs) => (chosen ??= choose()).seal(...inputs),
    open: (...inputs) => (chosen ??= choose()).open(...inputs),
  };
}
