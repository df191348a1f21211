import { CoseError, type CoseKey, type KeySource } from '@x/cose-core';
import { createX509Resolver, type TrustOptions } from '@x/cose-x509';

/** What a reader trusts. */
export interface Keyring {
  readonly source: KeySource;
  /** The subjects of the validated chain, leaf first, of a key that came from a certificate. */
  subjectsOf(key: CoseKey): readonly string[];
}

/** Trusts some keys, and whatever certificates in a message lead to an anchor. */
export function createKeyring(keys: readonly CoseKey[], trust?: TrustOptions): Keyring {
  if (!trust) return { source: keys, subjectsOf: () => [] };
  const resolver = createX509Resolver(trust);
  const own = new Set(keys);
  return {
    async source(headers, context) {
      try {
        return [...(await resolver(headers, context)), ...keys];
      } catch (error) {
        if (keys.length > 0 && error instanceof CoseError) return keys;
        throw error;
      }
    },
    subjectsOf: (key) => (own.has(key) ? [] : resolver.chainOf(key).map(({ subject }) => subject)),
  };
}
