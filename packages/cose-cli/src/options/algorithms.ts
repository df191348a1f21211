import type { Algorithm } from '@x/cose-core';
import type { AlgorithmOf } from '@x/cose-core/toolkit';
import { Failure } from '../failure.ts';
import type { Session } from '../session.ts';
import { findAlgorithm, simplify } from './algorithm-names.ts';

/** The value of a repeatable flag for each of `count` keys: it is given once for all, or once each. */
export function oneEach(
  values: readonly string[] = [],
  count: number,
  flag: string,
): (string | undefined)[] {
  if (values.length > 1 && values.length !== count) {
    throw new Failure(
      `give ${flag} once${count > 1 ? `, or once for each of the ${count} keys` : ''}`,
    );
  }
  return Array.from({ length: count }, (_, at) => values[at] ?? values[0]);
}

/** The algorithm that a flag names, if it is given. */
export function named<Kind extends Algorithm['kind']>(
  { registry }: Session,
  name: string | undefined,
  ...kinds: readonly Kind[]
): AlgorithmOf<Kind> | undefined {
  return name === undefined ? undefined : findAlgorithm(registry, name, kinds);
}

/** The one algorithm that `--alg` names, if it is given. */
export function chosen<Kind extends Algorithm['kind']>(
  session: Session,
  ...kinds: readonly Kind[]
): AlgorithmOf<Kind> | undefined {
  return named(session, oneEach(session.flags.alg, 1, '--alg')[0], ...kinds);
}

/** The one of an older format's algorithm names that a flag spells, if it is given. */
export function oneOf<Name extends string>(
  names: readonly Name[],
  given: string | undefined,
): Name | undefined {
  if (given === undefined) return undefined;
  const name = names.find((each) => simplify(each) === simplify(given));
  if (name) return name;
  throw new Failure(
    `"${given}" is not one of this format's algorithms. Choose from: ${names.join(', ')}`,
  );
}
