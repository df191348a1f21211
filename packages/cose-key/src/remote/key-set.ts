// A key resolver over a JWK Set (RFC 7517 section 5) or a COSE_KeySet (RFC 9052 section 7) at a URL.
import { CoseError, type CoseKey, type KeyResolver, type MessageHeaders } from '@x/cose-core';
import type { ResolverContext } from '@x/cose-core';
import { equalBytes } from '@x/cose-core/toolkit';
import { createCache } from './cache.ts';
import type { PublicKeys } from './published-set.ts';
import { settingsOf, type RemoteKeySetOptions, type Settings } from './settings.ts';

type Kid = Uint8Array | undefined;

/** The keys that a kid may mean. A set's only key is no exception: it may be the one before. */
function candidates({ keys }: PublicKeys, kid: Kid): CoseKey[] {
  return keys.filter((key) => !kid || !key.kid || equalBytes(key.kid, kid));
}

function notFound({ name }: Settings, { passedOver }: PublicKeys, kid: Kid): CoseError {
  const [reason] = passedOver;
  const which = kid ? "key for the message's kid" : 'key';
  const others = reason ? `; it has ${passedOver.length} that cannot be used (${reason})` : '';
  return new CoseError('ERR_KEY_NOT_FOUND', `${name} has no usable ${which}${others}`);
}

/**
 * Makes a resolver for the public keys of the JWK Set or COSE_KeySet at a URL. It fetches the set on
 * first use, when it is older than `maxAge`, and for an unknown `kid`. Where that fails, the call
 * rejects with `ERR_KEY_SET_UNAVAILABLE`, which is no verdict on the message. Make it once, and keep it.
 *
 * @example
 * const keys = createRemoteKeySet('https://as.example/jwks.json');
 * const verify = createCwtVerifier({ algorithms: [ES256], keys, issuer: 'https://as.example' });
 */
export function createRemoteKeySet(url: string | URL, options?: RemoteKeySetOptions): KeyResolver {
  const settings = settingsOf(url, options);
  const cache = createCache(settings);

  // A resolver that wraps this one may pass on the headers alone.
  return async ({ kid }: MessageHeaders, context?: ResolverContext) => {
    const registry = context?.registry;
    const kept = await cache.fresh()?.(registry);
    const known = kept ? candidates(kept, kid) : [];
    if (known.some((key) => !kid || key.kid)) return known;

    const set = await cache.latest(registry).catch((failure: unknown) => {
      // Keys without a kid serve any message while their set is fresh, be the server up or down.
      const stillFresh = known.length > 0 && cache.fresh();
      if (stillFresh) return stillFresh;
      throw failure;
    });
    const latest = await set(registry);
    const found = candidates(latest, kid);
    if (found.length === 0) throw notFound(settings, latest, kid);
    return found;
  };
}
