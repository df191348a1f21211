import { CoseError, type CoseKey, type KeySource, type Label } from '@x/cose-core';
import { HEADER_X5BAG, HEADER_X5CHAIN, HEADER_X5T } from '@x/cose-core/iana';
import { createX509Resolver, type TrustOptions } from '@x/cose-x509';

/** What a given key must not get round. */
const REVOCATION: readonly CoseError['code'][] = [
  'ERR_X509_REVOKED',
  'ERR_X509_REVOCATION_UNKNOWN',
];

/** What a reader trusts. */
export interface Keyring {
  readonly source: KeySource;
  readonly hasAnchors: boolean;
  /** The headers that `source` processes, which `crit` may therefore name. */
  readonly understoodLabels: readonly Label[];
  /** The subjects of the validated chain, leaf first, of a key that came from a certificate. */
  subjectsOf(key: CoseKey): readonly string[];
}

/** Trusts some keys, and whatever certificates in a message lead to an anchor. */
export function createKeyring(keys: readonly CoseKey[], trust?: TrustOptions): Keyring {
  if (!trust)
    return { source: keys, hasAnchors: false, understoodLabels: [], subjectsOf: () => [] };
  const resolver = createX509Resolver(trust);
  const own = new Set(keys);
  return {
    hasAnchors: true,
    understoodLabels: [HEADER_X5BAG, HEADER_X5CHAIN, HEADER_X5T],
    async source(headers, context) {
      try {
        return [...(await resolver(headers, context)), ...keys];
      } catch (error) {
        if (keys.length > 0 && error instanceof CoseError && !REVOCATION.includes(error.code))
          return keys;
        throw error;
      }
    },
    subjectsOf: (key) => (own.has(key) ? [] : resolver.chainOf(key).map(({ subject }) => subject)),
  };
}
