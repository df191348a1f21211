import type { Label } from '@x/cose-core';
import { isLabel } from '@x/cose-core/toolkit';
import { named } from './values.ts';

const FIRST_UNAUTHENTICATED = -65534;

/** A registry has these only on request: RFC 8812 section 2, RFC 9459. */
const ON_REQUEST = new Map<Label, string>([
  [-65535, 'RS1, which is weak'],
  ...['A128CTR', 'A192CTR', 'A256CTR', 'A128CBC', 'A192CBC', 'A256CBC'].map(
    (name, at) => [FIRST_UNAUTHENTICATED + at, `${name}, which authenticates nothing`] as const,
  ),
]);

/** An algorithm, under its name in the registry. */
export const describeAlgorithm = named((id, { registry }) =>
  isLabel(id)
    ? (registry.algorithms.get(id)?.name ?? ON_REQUEST.get(id) ?? 'not supported')
    : undefined,
);
