// HMAC as a COSE algorithm: RFC 9053 section 3.1.
import type { MacAlgorithm } from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';
import { withIncremental } from '@x/cose-core/toolkit';
import type { Hmac, StreamingHmac } from '../engines/primitives.ts';
import { MIN_KEY_LENGTH, type HmacParameters } from '../parameters.ts';

/** An HMAC algorithm on one engine. */
export function hmacAlgorithm(
  { id, name, hash, tagLength }: HmacParameters,
  hmac: Hmac | StreamingHmac,
): MacAlgorithm {
  const plugin: MacAlgorithm = {
    kind: 'mac',
    id,
    name,
    keys: [{ kty: KTY_SYMMETRIC }],
    keyLength: hash.digestLength,
    minKeyLength: MIN_KEY_LENGTH,
    tagLength,
    mac: (key, data) => hmac(key, [data], tagLength),
    macChunks: (key, chunks) => hmac(key, chunks, tagLength),
  };
  if (!('start' in hmac)) return plugin;
  return withIncremental(plugin, {
    startMac(key) {
      const steps = hmac.start(key);
      if (!steps) return undefined;
      return {
        ...steps,
        finish: async () => new Uint8Array(await steps.finish()).slice(0, tagLength),
      };
    },
  });
}
