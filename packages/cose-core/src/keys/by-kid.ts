import { EMPTY, equalBytes } from '../bytes.ts';
import { CoseKey, requireKey } from './cose-key.ts';

/**
 * Where each kid last stood in a caller's array. It only decides which key is tried first, so an
 * array that has since changed still gives the right keys.
 */
const positions = /* @__PURE__ */ new WeakMap<readonly CoseKey[], Map<number, number>>();

const isList: (keys: unknown) => keys is readonly CoseKey[] = Array.isArray;

/** FNV-1a: a collision costs a scan and nothing else. */
function hash(kid: Uint8Array): number {
  let value = 0x811c9dc5;
  for (const byte of kid) value = Math.imul(value ^ byte, 0x01000193);
  return value;
}

function* keysWithKid(keys: readonly CoseKey[], kid: Uint8Array): Generator<CoseKey> {
  let index = positions.get(keys);
  if (!index) {
    index = new Map(keys.map((key, at) => [hash(requireKey(key).kid ?? EMPTY), at]));
    positions.set(keys, index);
  }
  // The sender picks the length of `kid`, so no key may cost a pass over it.
  const fits = (key: CoseKey): boolean => {
    const own = requireKey(key).kid;
    return !own || equalBytes(own, kid);
  };
  const lastSeenAt = index.get(hash(kid));
  const likely = lastSeenAt === undefined ? undefined : keys[lastSeenAt];
  if (likely && fits(likely)) yield likely;
  for (const [at, key] of keys.entries()) {
    if (key !== likely && fits(key)) {
      if (key.kid) index.set(hash(kid), at);
      yield key;
    }
  }
}

/**
 * The keys to try for a layer. A kid is a hint (RFC 9052 section 3.1): a single key is tried
 * whatever it says, and of several, those with that kid or with none.
 */
export function candidateKeys(
  keys: CoseKey | readonly CoseKey[] | undefined,
  kid: Uint8Array | undefined,
): Iterable<CoseKey> {
  if (!keys) return [];
  if (!isList(keys)) return [keys];
  return kid && keys.length > 1 ? keysWithKid(keys, kid) : keys;
}

/**
 * Whether the caller gave one key alone, and `kid` is that key's. Such a key is tried on every
 * layer, so the layers that name it should go first, before others use up the call's operations.
 */
export function namesSoleKey(keys: unknown, kid: Uint8Array | undefined): boolean {
  const sole = isList(keys) && keys.length === 1 ? keys[0] : keys;
  if (!(sole instanceof CoseKey) || !sole.kid || !kid) return false;
  return equalBytes(sole.kid, kid);
}
