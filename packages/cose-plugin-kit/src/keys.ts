// The keys that the checks run with.
import { CoseKey, type KeyedAlgorithm, type KeyType, type LabelMap } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  createBudget,
  encodeCbor,
  equalBytes,
  randomBytes,
  requireFit,
  symmetricKey,
} from '@x/cose-core/toolkit';
import { keyOnCurve } from './curves.ts';
import { demand, once, type Checks } from './expectations.ts';
import type { PluginCheckOptions } from './types.ts';

/** The key of a check, and another of the same shape. */
export type Keys = () => Promise<readonly [key: CoseKey, other: CoseKey]>;

const DEFAULT_KEY_LENGTH = 32;

/** A key's parameters, without those that `omit` picks. */
export function parametersWithout(key: CoseKey, omit: (label: unknown) => boolean): LabelMap {
  const labels = key.labels().filter((label) => !omit(label));
  return new Map(labels.map((label) => [label, key.get(label)]));
}

/** What the other party holds: the public part of a key, or the same shared key. */
export function counterpart(key: CoseKey, keyType = key.keyType): CoseKey {
  if (key.type === 'secret') return key;
  const isSecret = (label: unknown): boolean => {
    if (keyType) return keyType.privateLabels.some((each) => each === label);
    // In RSA keys, every label from d downwards is private.
    return key.kty === iana.KTY_RSA ? Number(label) <= iana.RSA_D : label === iana.EC_D;
  };
  const parameters = parametersWithout(key, (label) => label === iana.KEY_OPS || isSecret(label));
  return new CoseKey(parameters, { keyType, curve: key.curve });
}

function sameMaterial(a: CoseKey, b: CoseKey): boolean {
  const materialOf = (key: CoseKey): Uint8Array =>
    encodeCbor(parametersWithout(key, (label) => Number(label) > 0));
  return equalBytes(materialOf(a), materialOf(b));
}

async function findKeys(
  plugin: KeyedAlgorithm | KeyType,
  { keys, vectors = [] }: PluginCheckOptions,
): Promise<readonly CoseKey[]> {
  if (keys) return keys;
  if ('keys' in plugin) {
    const [shape] = plugin.keys;
    if (shape && plugin.generateKey) {
      return [await plugin.generateKey(shape), await plugin.generateKey(shape)];
    }
    if (shape?.curve) return [keyOnCurve(shape.curve), keyOnCurve(shape.curve)];
    if (shape?.kty === iana.KTY_SYMMETRIC) {
      const length = plugin.keyLength ?? plugin.minKeyLength ?? DEFAULT_KEY_LENGTH;
      return [symmetricKey(randomBytes(length)), symmetricKey(randomBytes(length))];
    }
  }
  return vectors.flatMap((vector) => {
    if ('valid' in vector && vector.valid === false) return [];
    if ('key' in vector) return [vector.key];
    return 'parameters' in vector ? [new CoseKey(vector.parameters)] : [];
  });
}

/** The first of these keys that is not `key`. */
export function otherThan(key: CoseKey, keys: readonly CoseKey[]): CoseKey {
  const other = keys.find((each) => !sameMaterial(counterpart(each), counterpart(key)));
  demand(other, 'the checks need two different keys: pass them as options.keys');
  return other;
}

export function keysFor(plugin: KeyedAlgorithm | KeyType, options: PluginCheckOptions): Keys {
  return once(async () => {
    const keys = await findKeys(plugin, options);
    const [key] = keys;
    demand(key, 'the plugin makes no keys: pass two as options.keys');
    const readable = keys.every((each) => each instanceof CoseKey && !each.handle);
    demand(readable, 'each key must be an extractable CoseKey');
    return [key, otherThan(key, keys)];
  });
}

/** The check of `generateKey`, if the plugin has it. */
export function keyChecks(plugin: KeyedAlgorithm): Checks {
  if (!plugin.generateKey) return {};
  return {
    async 'generates a fresh private key of each shape'() {
      for (const shape of plugin.keys) {
        const [key, next] = [await plugin.generateKey?.(shape), await plugin.generateKey?.(shape)];
        demand(key instanceof CoseKey && next instanceof CoseKey, 'generateKey gave no CoseKey');
        const operation = { name: 'use', needsPrivate: true, permits: () => true };
        demand(
          key.kty === shape.kty && key.crv === (shape.crv ?? key.crv),
          'generateKey gave a key of another shape',
        );
        requireFit(key, { algorithm: plugin, operation }, createBudget().limits);
        key.keyType?.check(parametersWithout(key, () => false));
        demand(!sameMaterial(key, next), 'generateKey gave the same key twice');
      }
    },
  };
}
