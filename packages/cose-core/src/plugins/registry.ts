import { CoseError } from '../errors.ts';
import { JOSE_ALGORITHMS } from '../iana/algorithms.ts';
import { isLabel, quote, type Label } from '../labels.ts';
import type { Algorithm, KeyType, Plugin } from './types.ts';

/** The plugins that a program allows. What is not here is refused. */
export interface Registry {
  readonly algorithms: ReadonlyMap<Label, Algorithm>;
  readonly keyTypes: ReadonlyMap<Label, KeyType>;
  /** Adds plugins and returns the registry. A second plugin for one identifier is an error. */
  register(...plugins: readonly (Plugin | readonly Plugin[])[]): Registry;
}

/**
 * Makes a registry from plugins, or arrays of them.
 *
 * @example
 * const registry = createRegistry(ES256, [A128GCM, A128KW]);
 */
export function createRegistry(...initial: readonly (Plugin | readonly Plugin[])[]): Registry {
  const algorithms = new Map<Label, Algorithm>();
  const keyTypes = new Map<Label, KeyType>();
  const registry: Registry = {
    algorithms,
    keyTypes,
    register(...plugins) {
      for (const plugin of plugins.flat()) {
        if (!plugin?.kind || !isLabel(plugin.id)) {
          throw new CoseError('ERR_PLUGIN_INVALID', 'a plugin needs a kind and an id');
        }
        const table: Map<Label, Plugin> = plugin.kind === 'keyType' ? keyTypes : algorithms;
        if (table.has(plugin.id)) {
          throw new CoseError(
            'ERR_PLUGIN_DUPLICATE',
            `identifier ${plugin.id} is already registered: pass one plugin for it`,
          );
        }
        table.set(plugin.id, plugin);
      }
      return registry;
    },
  };
  return registry.register(...initial);
}

type ByKind = { [Each in Algorithm as Each['kind']]: Each };

/** The algorithms of one kind. */
export type AlgorithmOf<Kind extends Algorithm['kind']> = ByKind[Kind];

export function isKind<Kind extends Algorithm['kind']>(
  algorithm: Algorithm | undefined,
  kind: Kind,
): algorithm is AlgorithmOf<Kind> {
  return algorithm?.kind === kind;
}

/** The registry of a call's options, which plain JavaScript may have left out. */
export function registryOf(options: { readonly registry: Registry } | undefined): Registry {
  if (options?.registry?.algorithms) return options.registry;
  throw new CoseError('ERR_INVALID_ARGUMENT', 'options.registry must come from createRegistry');
}

/** The registered algorithm of any kind that a layer or a key names, if it names one. */
export function findAlgorithm(registry: Registry, id: Label | undefined): Algorithm | undefined {
  return id === undefined ? undefined : registry.algorithms.get(id);
}

/** The registered algorithm with this identifier, which must be of this kind. */
export function requireAlgorithm<Kind extends Algorithm['kind']>(
  registry: Registry,
  kind: Kind,
  id: Label,
): AlgorithmOf<Kind> {
  const algorithm = registry.algorithms.get(id);
  if (isKind(algorithm, kind)) return algorithm;
  if (algorithm) {
    throw new CoseError(
      'ERR_ALG_WRONG_KIND',
      `${algorithm.name} is of the kind ${algorithm.kind}, where the kind ${kind} is needed`,
    );
  }
  const name = Object.keys(JOSE_ALGORITHMS).find((known) => JOSE_ALGORITHMS[known] === id);
  throw new CoseError(
    'ERR_ALG_NOT_REGISTERED',
    `algorithm ${quote(id)}${name ? ` (${name})` : ''} is not registered`,
  );
}
