// A CBOR map reaches this package as a `Map`, or as a plain object in a verifier's claims.
import { isMap } from '@x/cose-core/toolkit';

/** The member of a map in either form, or `undefined` if there is no such map or member. */
export function memberOf(map: unknown, label: string | number): unknown {
  if (isMap(map)) return map.get(label);
  return typeof map === 'object' && map !== null ? Reflect.get(map, label) : undefined;
}
