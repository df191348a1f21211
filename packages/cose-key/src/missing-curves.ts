// The curves that a stock package declares, so that the refusal of their keys can name it.
import type { CoseError } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import type { Curve } from './curves.ts';
import { unsupportedKey } from './errors.ts';

type Names = Pick<Curve, 'name' | 'crv' | 'oid'>;

/** RFC 5639 section 4.1. */
const BRAINPOOL: readonly Names[] = [
  { name: 'brainpoolP256r1', crv: iana.CRV_BRAINPOOL_P256R1, oid: '1.3.36.3.3.2.8.1.1.7' },
  { name: 'brainpoolP384r1', crv: iana.CRV_BRAINPOOL_P384R1, oid: '1.3.36.3.3.2.8.1.1.11' },
  { name: 'brainpoolP512r1', crv: iana.CRV_BRAINPOOL_P512R1, oid: '1.3.36.3.3.2.8.1.1.13' },
];

/** The refusal of a curve that is neither built in nor registered. */
export function missingCurve(test: (curve: Names) => boolean, otherwise: string): CoseError {
  const name = BRAINPOOL.find(test)?.name;
  return unsupportedKey(
    name
      ? `the curve ${name} is not built in: pass a registry from withBrainpool of @x/cose-algs-brainpool`
      : otherwise,
  );
}
