import type { Check, Imports } from './bundle.ts';

/** A bundle's allowance, in bytes after gzip -9. */
export interface Budget {
  readonly name: string;
  readonly imports: Imports;
  readonly target: number;
  /** Only for a bundle that misses its target: the size above which the check fails. */
  readonly ceiling?: number;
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
    target: 5_400,
    ceiling: 9_050,
  },
  {
    name: 'createCwtVerifier on /webcrypto',
    imports: {
      '@x/cwt': ['createCwtVerifier'],
      '@x/cose-key': ['keyFromJwk'],
      '@x/cose-algs-ec/webcrypto': ['ES256'],
    },
    target: 11_500,
    ceiling: 12_900,
  },
  {
    name: 'verifyCwt on /webcrypto',
    imports: {
      '@x/cose-core': ['createRegistry'],
      '@x/cwt': ['verifyCwt'],
      '@x/cose-key': ['keyFromJwk'],
      '@x/cose-algs-ec/webcrypto': ['ES256'],
    },
    target: 8_000,
    ceiling: 13_680,
  },
  {
    name: 'verifySign1 on the default entry',
    imports: {
      '@x/cose-core': ['createRegistry', 'verifySign1'],
      '@x/cose-key': ['keyFromJwk'],
      '@x/cose-algs-ec': ['ES256'],
    },
    target: 22_000,
    ceiling: 25_540,
  },
];

/** Holds a size to its ceiling, or else its target. A ceiling that is not needed is a fault. */
export function checkBudget(
  { name, target, ceiling }: Omit<Budget, 'imports'>,
  size: number,
): Check {
  const faults: string[] = [];
  if (size > (ceiling ?? target)) {
    faults.push(
      `${size} B is over the ${ceiling ? 'ceiling' : 'target'} of ${ceiling ?? target} B`,
    );
  }
  if (ceiling && size <= target) faults.push('the target is met: remove the ceiling');
  return { name, faults };
}
