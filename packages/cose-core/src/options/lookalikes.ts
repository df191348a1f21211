// An option that no function knows is ignored, since programs share one object between calls. That
// must not happen to one that looks like a check, or the caller would rely on a check never made.
import { CoseError } from '../errors.ts';
import { memberNames } from '../members.ts';

/**
 * For each of our options, the names that other libraries give it. In place of an option, a key may
 * be any other way out, such as `'limits.maxLayers'`.
 */
export type OptionNames = Readonly<Record<string, readonly string[]>>;

/** Throws `ERR_INVALID_ARGUMENT` for a member that imitates an option. `what` names the object. */
export type OptionCheck = (options: object | undefined, what?: string) => void;

/** One spelling for `externalAad`, `externalAAD` and `external_aad`. */
function fold(name: string): string {
  return name.toLowerCase().replace(/([a-z])[_-](?=[a-z])/g, '$1');
}

/** The check for these names. Those of a later table take the place of an earlier one's. */
export function lookalikeCheck(...tables: readonly OptionNames[]): OptionCheck {
  const ours = new Set<string>();
  const meant = new Map<string, string>();
  for (const [name, others] of tables.flatMap((table) => Object.entries(table))) {
    ours.add(name);
    for (const each of [name, ...others]) meant.set(fold(each), name);
  }
  return (options, what = 'options') => {
    if (!options) return;
    for (const name of memberNames(options)) {
      const wayOut = ours.has(name) ? undefined : meant.get(fold(name));
      if (wayOut === undefined) continue;
      const value: unknown = Reflect.get(options, name);
      // Nothing is lost where our own name has the same value.
      if (value === undefined || value === Reflect.get(options, wayOut)) continue;
      throw new CoseError('ERR_INVALID_ARGUMENT', `${what}.${name} has no effect: use ${wayOut}`);
    }
  };
}
