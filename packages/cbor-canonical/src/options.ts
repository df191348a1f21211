// Options of a decoding that are misplaced or misnamed, and whose check would be lost.
import { CborError } from './error.ts';

/** The item budget, unless the caller gives one. */
const DEFAULT_MAX_ITEMS = 1_000_000;
const DEFAULT_MAX_DEPTH = 64;

interface Limits {
  readonly maxDepth?: number | undefined;
  readonly maxItems?: number | undefined;
}

/** Our name for an option, by its spelling in lower case and without separators. */
const MEANT: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['maxdepth', 'maxDepth'],
  ['maxitems', 'maxItems'],
  ['deterministic', 'deterministic'],
  ['canonical', 'deterministic'],
]);

/** Refuses a member that imitates an option, unless the option itself says the same. */
export function checkOptionNames(options: object): void {
  for (const name in options) {
    const ours = MEANT.get(name.toLowerCase().replace(/[_-]/g, ''));
    if (ours === undefined || ours === name) continue;
    const value: unknown = Reflect.get(options, name);
    if (value === undefined || value === false || value === Reflect.get(options, ours)) continue;
    throw new CborError('ERR_CBOR_UNSUPPORTED', `options.${name} has no effect: use ${ours}`);
  }
}

/** The limits of a decoding. The `limits` of options shared with COSE lower them, and never raise them. */
export function limitsOf(
  options: Limits & { readonly limits?: Limits | undefined } = {},
): Record<keyof Limits, number> {
  const { maxDepth, maxItems, limits } = options;
  return {
    maxDepth: Math.min(maxDepth ?? DEFAULT_MAX_DEPTH, limits?.maxDepth ?? Infinity),
    maxItems: Math.min(maxItems ?? DEFAULT_MAX_ITEMS, limits?.maxItems ?? Infinity),
  };
}
