// Appendix E. Callers only ever see names: the draft's numbers stay inside the messages.
import type { Label } from '@x/cose-core';

/** The names of the algorithms, by what they do. */
export const ALGORITHMS = {
  signature: ['ES256', 'ES384', 'ES512', 'PS256', 'PS384', 'PS512', 'RS256', 'RS384', 'RS512'],
  mac: ['HS256', 'HS384', 'HS512', 'AES-128-MAC-64'],
  encryption: ['A128GCM', 'A192GCM', 'A256GCM'],
  recipient: [
    'dir',
    'A128KW',
    'A192KW',
    'A256KW',
    'A128GCMKW',
    'A192GCMKW',
    'A256GCMKW',
    'PBES2-HS256+A128KW',
    'PBES2-HS384+A192KW',
    'PBES2-HS512+A256KW',
    'RSA-OAEP',
    'ECDH-ES',
    'ECDH-ES+A128KW',
    'ECDH-ES+A192KW',
    'ECDH-ES+A256KW',
  ],
} as const;

/** What an algorithm does. */
export type AlgorithmKind = keyof typeof ALGORITHMS;

/** An algorithm of the draft, by name. Numbers and plugins belong to today's COSE. */
export type AlgorithmName<Kind extends AlgorithmKind = AlgorithmKind> =
  (typeof ALGORITHMS)[Kind][number];

/** In appendix E, and forbidden by appendix A. */
export const FORBIDDEN = 'RSA1_5';

/** What stands for an algorithm in a message, where that is not its name. */
const VALUES: Readonly<Partial<Record<AlgorithmName, Label>>> = {
  A128GCM: 1,
  A192GCM: 2,
  A256GCM: 3,
  HS256: 4,
  HS384: 5,
  HS512: 6,
  'RSA-OAEP': -2,
  A128KW: -3,
  A192KW: -4,
  A256KW: -5,
  dir: -6,
  ES256: -7,
  ES384: -8,
  ES512: -9,
  PS256: -10,
  PS512: -11,
  RS512: 'RSA512',
};

/** Every name. */
export const NAMES: readonly AlgorithmName[] = /* @__PURE__ */ (() =>
  Object.values(ALGORITHMS).flat())();

/** The value of `alg` for an algorithm. */
export function valueOfName(name: AlgorithmName): Label {
  return VALUES[name] ?? name;
}

/** The algorithm that a value of `alg` stands for. One without a number also goes by its name. */
export function nameOfValue(value: unknown): AlgorithmName | undefined {
  return NAMES.find(
    (name) => valueOfName(name) === value || (name === value && typeof VALUES[name] !== 'number'),
  );
}
