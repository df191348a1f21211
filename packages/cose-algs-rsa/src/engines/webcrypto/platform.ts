// Keys in the form that crypto.subtle takes.
import { CoseError, type CoseKey } from '@x/cose-core';
import { RSA_N } from '@x/cose-core/iana';
import { subtle } from '@x/cose-core/toolkit';
import { isRsaHandle, refuseNumbers, toJwk } from '../../keys/material.ts';
import type { Scheme } from '../../parameters.ts';

/** Finds the `CryptoKey` for one operation: the key's own, or one that is imported once. */
export function keyFor(
  scheme: Scheme,
  part: 'public' | 'private',
  usage: KeyUsage,
  otherUsage = usage,
): (key: CoseKey) => Promise<CryptoKey> {
  const load = async (key: CoseKey): Promise<CryptoKey> => {
    const { handle } = key;
    if (isRsaHandle(handle)) {
      if (handle.usages.includes(usage) || handle.usages.includes(otherUsage)) return handle;
      if (handle.type === part || key.get(RSA_N) === undefined) {
        throw new CoseError(
          'ERR_KEY_MISMATCH',
          `the CryptoKey's usages do not include "${usage}": create or import it with that usage`,
        );
      }
    }
    return await subtle()
      .importKey('jwk', toJwk(key, part), scheme, false, [usage])
      .catch(refuseNumbers);
  };
  return (key) => key.derive(load);
}
