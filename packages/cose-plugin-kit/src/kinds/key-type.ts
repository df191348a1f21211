import type { CoseKey, KeyType, Label, LabelMap } from '@x/cose-core';
import { encodeCbor, equalBytes, isBytes } from '@x/cose-core/toolkit';
import { demand, demandBytes, demandRefusal, type Checks } from '../expectations.ts';
import { counterpart, parametersWithout, type Keys } from '../keys.ts';

/** Demands that `check` refuses these parameters as the core's callers expect it to. */
export function demandKeyRefused(plugin: KeyType, what: string, parameters: LabelMap) {
  const attempt = (): void => plugin.check(parameters);
  return demandRefusal(what, attempt, 'ERR_KEY_INVALID', 'ERR_KEY_UNSUPPORTED');
}

function all(key: CoseKey): LabelMap {
  return parametersWithout(key, () => false);
}

export function keyTypeChecks(plugin: KeyType, keys: Keys): Checks {
  const { thumbprintLabels, privateLabels } = plugin;
  return {
    async 'accepts its keys and their public parts'() {
      for (const key of await keys()) {
        demand(key.kty === plugin.id, "a key's kty is not the plugin's id");
        plugin.check(all(key));
        plugin.check(all(counterpart(key, plugin)));
      }
    },
    async 'refuses a missing or mistyped parameter'() {
      const [key] = await keys();
      const publicKey = counterpart(key, plugin);
      for (const label of thumbprintLabels) {
        const rest = parametersWithout(publicKey, (each) => each === label);
        await demandKeyRefused(plugin, `a key without ${label}`, rest);
      }
      for (const label of [...thumbprintLabels, ...privateLabels]) {
        const from = privateLabels.includes(label) ? key : publicKey;
        await demandKeyRefused(plugin, `null at ${label}`, new Map(all(from)).set(label, null));
      }
    },
    ...(privateLabels.length > 0 && {
      async "refuses another key's private part"() {
        const [key, other] = await keys();
        const held = privateLabels.filter((label) => other.get(label) !== undefined);
        demand(held.length > 0, 'the checks need private keys: pass them as options.keys');
        const mixed = new Map(all(key));
        for (const label of held) mixed.set(label, other.get(label));
        await demandKeyRefused(plugin, 'a key with halves that do not match', mixed);
      },
    }),
    async 'tells keys apart'() {
      const [key, other] = await keys();
      const differIn = (labels: readonly Label[]): boolean =>
        labels.some(
          (label) => !equalBytes(encodeCbor(key.get(label)), encodeCbor(other.get(label))),
        );
      demand(differIn(thumbprintLabels), 'two keys have one thumbprint');
      // The core counts distinct signers by these.
      demand(
        differIn(thumbprintLabels.filter((label) => isBytes(key.get(label)))),
        'the public value must be a byte string among thumbprintLabels',
      );
    },
    async 'leaves its inputs unchanged'() {
      const [key] = await keys();
      const parameters = all(key);
      plugin.check(parameters);
      demandBytes(encodeCbor(parameters), encodeCbor(all(key)), 'the key after check');
    },
  };
}
