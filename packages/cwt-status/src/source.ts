// The current list for a URI: from the cache, or through the caller's function. Section 8.3, steps 2 to 5.
import type { Duration } from '@x/cwt';
import { checkTimes, toSeconds } from '@x/cwt/toolkit';
import { BoundedCache } from './cache.ts';
import type { StatusList } from './list.ts';
import { createRequests } from './requests.ts';
import { tokenIn, type ListAnswer } from './response.ts';
import { createStatusListVerifier, maxTokenBytes } from './verifier.ts';
import type { StatusListVerifierSettings } from './verifier.ts';

/** How lists are got, verified and kept. None may be `undefined`, and an unknown one is refused. */
export interface StatusCheckerSettings extends StatusListVerifierSettings {
  /** Gets the token of a list. The URI is the token issuer's choice: fetch only what you expect. */
  readonly getList: (
    uri: string,
    options: { readonly signal: AbortSignal },
  ) => ListAnswer | Promise<ListAnswer>;
  /** How long getting and verifying a list may take. Default 10 seconds. */
  readonly timeout?: Duration;
  /** The longest that a list is kept, whatever its `ttl`. Default a day; with 0, none is kept. */
  readonly maxTtl?: Duration;
  /** The most lists that are kept. Default 1,000. */
  readonly maxCacheEntries?: number;
  /** The most bytes of lists that are kept. Default 64 MiB. */
  readonly maxCacheBytes?: number;
}

/** Gives the list at a URI, if it is valid at `now`. */
export type ListSource = (uri: string, call: { readonly now?: Date }) => Promise<StatusList>;

/** A verified list. Its times are milliseconds since 1970. */
interface Copy {
  readonly list: StatusList;
  readonly dates: Parameters<typeof checkTimes>[0];
  /** When it was asked for, by the system's clock. */
  readonly askedAt: number;
  /** The same moment by the caller's `now`. */
  readonly askedAsOf: number;
  readonly lifetime: number;
}

/** The seconds for which a list without a `ttl` is kept. */
const DEFAULT_TTL = 60;

/** The `ttl` runs out by either clock, so that a fixed `now` does not keep a copy for ever. */
function isFresh({ askedAt, askedAsOf, lifetime }: Copy, now: Date | undefined): boolean {
  const age = Date.now() - askedAt;
  const ageAsOfNow = now ? now.getTime() - askedAsOf : age;
  return age >= 0 && age < lifetime && ageAsOfNow < lifetime;
}

function bytesOf(uri: string, { size, bits, aggregationUri = '' }: StatusList): number {
  return (size * bits) / 8 + 2 * (uri.length + aggregationUri.length);
}

export function createListSource(settings: StatusCheckerSettings): ListSource {
  const {
    getList,
    timeout = '10s',
    maxTtl = '1d',
    maxCacheEntries = 1000,
    maxCacheBytes = 67_108_864,
    ...verifying
  } = settings;
  const verifyList = createStatusListVerifier(verifying);
  const maxBytes = maxTokenBytes(verifying);
  const cache = new BoundedCache<Copy>(maxCacheEntries, maxCacheBytes);
  const request = createRequests<Copy>(toSeconds(timeout));
  const timeChecks = {
    clockTolerance: toSeconds(settings.clockTolerance ?? 0),
    maxAge: settings.maxAge === undefined ? undefined : toSeconds(settings.maxAge),
  };

  async function load(uri: string, call: { now?: Date }, signal: AbortSignal): Promise<Copy> {
    const askedAt = Date.now();
    const token = await tokenIn(await getList(uri, { signal }), maxBytes);
    const { list, claims, ttl = DEFAULT_TTL } = await verifyList(token, { ...call, uri });
    return {
      list,
      dates: { exp: claims.exp, nbf: claims.nbf, iat: claims.iat },
      askedAt,
      askedAsOf: call.now?.getTime() ?? askedAt,
      lifetime: Math.min(ttl, toSeconds(maxTtl)) * 1000,
    };
  }

  function isValid({ dates }: Copy, now: Date | undefined): boolean {
    try {
      checkTimes(dates, { ...timeChecks, now });
      return true;
    } catch {
      return false;
    }
  }

  return async (uri, call) => {
    const kept = cache.get(uri);
    if (kept && isFresh(kept, call.now) && isValid(kept, call.now)) return kept.list;
    cache.delete(uri);
    const copy = await request(uri, (signal) => load(uri, call, signal));
    if (copy.lifetime > 0) cache.set(uri, copy, bytesOf(uri, copy.list));
    // The request may have been another call's, with another `now`.
    checkTimes(copy.dates, { ...timeChecks, now: call.now });
    return copy.list;
  };
}
