// Programs wrap a stock plugin by spreading it and replacing some methods. The incremental methods
// come along in that copy, and must not get round the replacements.
import type { MacAlgorithm, SignatureAlgorithm } from './types.ts';

type IncrementalMethods = Pick<SignatureAlgorithm, 'startSign' | 'startVerify'> &
  Pick<MacAlgorithm, 'startMac'>;

const WHOLE_METHODS = ['sign', 'signChunks', 'verify', 'verifyChunks', 'mac', 'macChunks'];

/**
 * A copy of a plugin with incremental methods. They decline in any further copy that replaces one of
 * its other methods, so that the replacement is called.
 *
 * @example
 * const plugin = withIncremental(hmac, { startMac: (key) => incrementalHmac(key) });
 */
export function withIncremental<Plugin extends object>(
  plugin: Plugin,
  methods: IncrementalMethods,
): Plugin {
  const guarded = Object.entries(methods).map(([name, start]): [string, unknown] => [
    name,
    function (this: object | undefined, ...inputs: unknown[]): unknown {
      const isKept = (each: string) =>
        Reflect.get(this ?? plugin, each) === Reflect.get(plugin, each);
      return WHOLE_METHODS.every(isKept) ? Reflect.apply(start, undefined, inputs) : undefined;
    },
  ]);
  return { ...plugin, ...Object.fromEntries(guarded) };
}
