// The public keys in what a server sent.
import type { CoseKey, Registry } from '@x/cose-core';
import { looseText } from '@x/cose-core/toolkit';
import { invalidKey } from '../errors.ts';
import { importKeySet } from '../import/import-key.ts';
import { contentsOf } from '../import/members.ts';
import { unavailable, type Settings } from './settings.ts';

/** The members of a set that can be used, and why each of the others cannot. */
export interface PublicKeys {
  readonly keys: readonly CoseKey[];
  readonly passedOver: readonly string[];
}

/** Gives the keys of one answer. Which members can be read depends on a call's plugins. */
export type PublishedSet = (registry: Registry | undefined) => Promise<PublicKeys>;

/** The initial bytes of CBOR arrays. */
const FIRST_ARRAY = 0x80;
const LAST_ARRAY = 0x9f;

/** `importKeySet` reads more than this: it would take the PEM blocks out of an HTML page. */
function isKeySet(bytes: Uint8Array): boolean {
  const [first = 0] = bytes;
  const isCborArray = first >= FIRST_ARRAY && first <= LAST_ARRAY;
  if (!isCborArray && !looseText(bytes).trimStart().startsWith('{')) return false;
  return typeof contentsOf(bytes) !== 'function';
}

async function publicKeys(bytes: Uint8Array, registry: Registry | undefined): Promise<PublicKeys> {
  if (!isKeySet(bytes)) throw invalidKey('expected a JSON object with "keys", or a CBOR array');
  const { keys, skipped } = await importKeySet(bytes, { registry });
  // Anyone can sign with a private key that was published, so its public part is not taken either.
  const exposed = keys.filter(({ type }) => type !== 'public');
  return {
    keys: keys.filter(({ type }) => type === 'public'),
    passedOver: [
      ...exposed.map(({ type }) => `a ${type} key is never taken from a URL`),
      ...skipped.map(({ error }) => error.message),
    ],
  };
}

/** The set in some bytes, which are read once for each registry. */
export function publishedSet(settings: Settings, bytes: Uint8Array): PublishedSet {
  const byRegistry = new WeakMap<object, Promise<PublicKeys>>();
  const noRegistry = {};
  const refuse = (cause: unknown): never => {
    throw unavailable(settings, 'the answer is no JWK Set or COSE_KeySet: check the URL', {
      cause,
    });
  };
  return (registry) => {
    const keys =
      byRegistry.get(registry ?? noRegistry) ?? publicKeys(bytes, registry).catch(refuse);
    byRegistry.set(registry ?? noRegistry, keys);
    return keys;
  };
}
