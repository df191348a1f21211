// SHA-2 from crypto.subtle. Inputs are copied, as it takes no shared memory.
import { subtle } from '@x/cose-core/toolkit';
import type { HashParameters } from '../../parameters.ts';
import type { Digests } from '../primitives.ts';

/** One hash. WebCrypto cannot hash in steps. */
export function webDigests({ name }: HashParameters): Digests {
  return {
    digest: async (data) => new Uint8Array(await subtle().digest(name, new Uint8Array(data))),
  };
}
