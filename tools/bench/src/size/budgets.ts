import type { Check, Imports } from './bundle.ts';

/** A bundle's allowance, in bytes after gzip -9. */
export interface Budget {
  readonly name: string;
  readonly imports: Imports;
  /** The size above which the check fails. Set it 3% above the size, so that no code is squeezed. */
  readonly ceiling: number;
  /** The size to aim for. Missing it is printed, and fails nothing. */
  readonly target?: number;
}

/** The bundles whose size is promised. */
export const BUDGETS: readonly Budget[] = [
  {
    name: 'verifySign1 on /webcrypto',
    imports: {
      '@x/cose-core': ['createRegistry', 'verifySign1'],
      '@x/cose-key': ['keyFromJwk'],
      '@x/cose-algs-ec/webcrypto': ['ES256'],
    },
    ceiling: 13_190,
  },
  {
    name: 'createCwtVerifier on /webcrypto',
    imports: {
      '@x/cwt': ['createCwtVerifier'],
      '@x/cose-key': ['keyFromJwk'],
      '@x/cose-algs-ec/webcrypto': ['ES256'],
    },
    target: 11_500,
    ceiling: 16_550,
  },
  {
    name: 'verifyCwt on /webcrypto',
    imports: {
      '@x/cose-core': ['createRegistry'],
      '@x/cwt': ['verifyCwt'],
      '@x/cose-key': ['keyFromJwk'],
      '@x/cose-algs-ec/webcrypto': ['ES256'],
    },
    ceiling: 20_620,
  },
  {
    name: 'verifySign1 on the default entry',
    imports: {
      '@x/cose-core': ['createRegistry', 'verifySign1'],
      '@x/cose-key': ['keyFromJwk'],
      '@x/cose-algs-ec': ['ES256'],
    },
    ceiling: 30_550,
  },
];

/** Holds a size to its ceiling. */
export function checkBudget(
  { name, ceiling }: Pick<Budget, 'name' | 'ceiling'>,
  size: number,
): Check {
  return { name, faults: size > ceiling ? [`${size} B is over the ceiling of ${ceiling} B`] : [] };
}
