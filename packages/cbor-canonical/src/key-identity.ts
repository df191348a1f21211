// Equivalence of map keys (RFC 8949 section 5.6.1), for keys that a Map cannot compare itself.
import { toHex } from './bytes.ts';
import { UNHASHED_LENGTH } from './costs.ts';
import { CborFloat, CborSimple, CborTag, type CborValue } from './values.ts';

/** The numbers given out in one decoding, by description and by decoded object. */
export type Identities = Map<CborValue, number>;

/**
 * Numbers a decoded value so that equivalent values, and no others, get the same number. A
 * container is described by its children's numbers, and only once, so nested keys cost linear time.
 */
export function identify(value: CborValue, known: Identities): number {
  const isObject = typeof value === 'object';
  let id = isObject ? known.get(value) : undefined;
  if (id !== undefined) return id;

  const description = describe(value, known);
  const step = UNHASHED_LENGTH / 2;
  id = -1;
  for (let i = 0; i < description.length; i += step) {
    const piece: string = `${id} ${description.slice(i, i + step)}`;
    id = known.get(piece) ?? known.size;
    known.set(piece, id);
  }
  if (isObject) known.set(value, id);
  return id;
}

function describe(value: CborValue, known: Identities): string {
  const child = (item: CborValue): number => identify(item, known);
  if (typeof value === 'number' || typeof value === 'bigint') return `#${value.toString(16)}`;
  if (typeof value === 'string') return `"${value}`;
  if (value instanceof Uint8Array) return `'${toHex(value)}`;
  if (value instanceof CborTag) return `(${value.tag} ${child(value.value)}`;
  // -0.0 prints as 0, and the two are the same key.
  if (value instanceof CborFloat) return `.${value.value}`;
  if (value instanceof CborSimple) return `/${value.value}`;
  if (typeof value !== 'object' || !value) return `${value}`;
  if ('map' in value) return `[${value.map(child).join()}`;
  return `{${Array.from(value, (entry) => entry.map(child).join())
    .sort()
    .join()}`;
}
