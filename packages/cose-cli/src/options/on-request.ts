// The algorithms that are registered only if a flag asks for them.
import * as unauthenticated from '@x/cose-algs-aes/unauthenticated';
import { RS1 } from '@x/cose-algs-rsa/rs1';
import type { Algorithm, Registry } from '@x/cose-core';
import type { Flags } from '../program/flag-values.ts';

interface OnRequest {
  readonly algorithm: Algorithm;
  readonly flag: keyof Flags;
  /** Why a message under it is refused. */
  readonly refusal: string;
}

const ON_REQUEST: readonly OnRequest[] = [
  {
    algorithm: RS1,
    flag: 'allowWeak',
    refusal: `RS1 (${RS1.id}) uses SHA-1, and needs --allow-weak`,
  },
  ...Object.values(unauthenticated).map((algorithm): OnRequest => ({
    algorithm,
    flag: 'allowUnauthenticated',
    refusal: `${algorithm.name} (${algorithm.id}) authenticates nothing, and needs --allow-unauthenticated`,
  })),
];

/** Those that a registry lacks. A plugin may have taken an identifier. */
export function leftOut({ algorithms }: Registry): OnRequest[] {
  return ON_REQUEST.filter(({ algorithm }) => !algorithms.has(algorithm.id));
}

/** Registers those that the flags ask for. */
export function addRequested(registry: Registry, flags: Flags): void {
  for (const { algorithm, flag } of leftOut(registry))
    if (flags[flag]) registry.register(algorithm);
}

/** Says why an algorithm is not registered, where it is for want of its flag. */
export function withRequestHint(registry: Registry, sentence: string): string {
  return leftOut(registry).reduce(
    (text, { algorithm, refusal }) =>
      text.replace(`algorithm ${algorithm.id} is not registered`, refusal),
    sentence,
  );
}
