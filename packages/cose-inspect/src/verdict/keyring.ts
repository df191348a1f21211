import { CoseError, type CoseKey, type KeySource, type Label } from '@x/cose-core';
import { HEADER_X5BAG, HEADER_X5CHAIN, HEADER_X5T } from '@x/cose-core/iana';
import { createX509Resolver } from '@x/cose-x509';
import { chainCheckIn } from './chain-demands.ts';
import { trustOf, type JudgeOptions } from './options.ts';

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
export function createKeyring(keys: readonly CoseKey[], options: JudgeOptions): Keyring {
  const trust = trustOf(options);
  if (!trust)
    return { source: keys, hasAnchors: false, understoodLabels: [], subjectsOf: () => [] };
  const resolver = createX509Resolver({ ...trust, leafCertificate: options.leafCertificate });
  const needsChain = chainCheckIn(options) !== undefined;
  const own = new Set(keys);
  return {
    hasAnchors: true,
    understoodLabels: [HEADER_X5BAG, HEADER_X5CHAIN, HEADER_X5T, 'x5chain'],
    async source(headers, context) {
      // A key would be refused later. Leaving it out lets the fault of the chain be the reason.
      const isSignature = context.registry.algorithms.get(headers.alg ?? '')?.kind === 'signature';
      if (needsChain && isSignature) return await resolver(headers, context);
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
