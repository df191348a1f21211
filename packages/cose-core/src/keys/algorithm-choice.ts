import { CoseError } from '../errors.ts';
import type { Label } from '../labels.ts';
import { createBudget } from '../limits.ts';
import { isKind, requireAlgorithm, type AlgorithmOf, type Registry } from '../plugins/registry.ts';
import type { Algorithm, AlgorithmId } from '../plugins/types.ts';
import { keyProblem, requireFit } from './checks.ts';
import type { CoseKey } from './cose-key.ts';
import { ANY_OPERATION } from './operations.ts';

export type KeyedKind = Exclude<Algorithm['kind'], 'hash'>;

/** An algorithm's identifier, or the plugin that has it. */
export type AlgorithmChoice = AlgorithmId | { readonly id: AlgorithmId };

/** The identifier of a caller's choice. */
export function idOf(choice: AlgorithmChoice | undefined): AlgorithmId | undefined {
  return typeof choice === 'object' ? choice?.id : choice;
}

/** The registered algorithms of a kind that take a key, or all of them where there is no key. */
export function fittingAlgorithms<Kind extends KeyedKind>(
  registry: Registry,
  kind: Kind,
  key: CoseKey | undefined,
): AlgorithmOf<Kind>[] {
  return [...registry.algorithms.values()]
    .filter((each) => isKind(each, kind))
    .filter(
      (algorithm: AlgorithmOf<KeyedKind>) =>
        !key || !keyProblem(key, { algorithm, operation: ANY_OPERATION }),
    );
}

/** The algorithm that the caller names; else the key's own; else the only registered one that fits. */
export function chooseAlgorithm<Kind extends KeyedKind>(
  registry: Registry,
  kind: Kind,
  named: Label | undefined,
  key: CoseKey | undefined,
): AlgorithmOf<Kind> {
  const id = named ?? key?.alg;
  if (id !== undefined) return requireAlgorithm(registry, kind, id);

  const fitting = fittingAlgorithms(registry, kind, key);
  const [first, second] = fitting;
  if (first && !second) return first;
  if (second) {
    const names = fitting.map(({ name }) => name).join(', ');
    throw new CoseError('ERR_ALG_AMBIGUOUS', `several algorithms fit (${names}): choose with alg`);
  }
  // With a single candidate, say which field of the key rules it out.
  const all = fittingAlgorithms(registry, kind, undefined);
  const algorithm: AlgorithmOf<KeyedKind> | undefined = all.length === 1 ? all[0] : undefined;
  if (algorithm && key) {
    requireFit(key, { algorithm, operation: ANY_OPERATION }, createBudget().limits);
  }
  throw new CoseError(
    'ERR_ALG_NOT_REGISTERED',
    `no registered ${kind} algorithm fits: register one that takes this key`,
  );
}
