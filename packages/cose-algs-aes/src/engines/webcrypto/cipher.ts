// What the modes on crypto.subtle share.
import { CoseError, type CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { isCryptoKey, subtle } from '@x/cose-core/toolkit';
import type { AesParameters } from '../../parameters.ts';

/** Gives the `CryptoKey` for a key. Its failures are errors of their own, never a bad tag. */
export function keysFor({ name }: AesParameters, mode: string, usages: KeyUsage[]) {
  const importKey = async (key: CoseKey): Promise<CryptoKey> => {
    const secret = key.bytes(SYMMETRIC_K);
    const web = subtle();
    try {
      return await web.importKey('raw', secret, mode, false, usages);
    } catch (cause) {
      // Chromium has no 192-bit AES.
      throw new CoseError(
        'ERR_UNSUPPORTED',
        `WebCrypto lacks ${name} here: import it from @x/cose-algs-aes/noble`,
        { cause },
      );
    }
  };
  return (key: CoseKey, usage: KeyUsage): CryptoKey | Promise<CryptoKey> => {
    const { handle } = key;
    if (!handle) return key.derive(importKey);
    if (isCryptoKey(handle) && handle.algorithm.name === mode && handle.usages.includes(usage))
      return handle;
    throw new CoseError(
      'ERR_KEY_MISMATCH',
      `${name} needs a CryptoKey for ${mode}, with the usage "${usage}"`,
    );
  };
}

/** The plaintext, or `undefined` where WebCrypto rejects because the data is not authentic. */
export function bytesOrRefusal(result: Promise<ArrayBuffer>): Promise<Uint8Array | undefined> {
  return result.then(
    (buffer) => new Uint8Array(buffer),
    () => undefined,
  );
}
