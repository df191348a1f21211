import { CoseError, type CoseKey, type Registry } from '@x/cose-core';
import { equalBytes } from '@x/cose-core/toolkit';
import { importKey, keyThumbprint } from '@x/cose-key';

/** Refuses a chain that no reader could use, because it does not begin with the signer. */
export async function checkChain(
  [leaf]: readonly Uint8Array[],
  key: CoseKey,
  registry: Registry,
): Promise<void> {
  const certified = leaf && (await keyThumbprint(await importKey(leaf, { registry })));
  if (certified && equalBytes(certified, await keyThumbprint(key))) return;
  throw new CoseError(
    'ERR_KEY_MISMATCH',
    "the first certificate is not that of the signing key: put the signer's own first",
  );
}
