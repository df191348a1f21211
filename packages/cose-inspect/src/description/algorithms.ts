import type { Label } from '@x/cose-core';
import { isLabel } from '@x/cose-core/toolkit';
import { named } from './values.ts';

/** A registry has these only on request: RFC 8812 section 2, RFC 9459. */
const ON_REQUEST = new Map<Label, string>([[-65535, 'RS1, which is weak']]);

/** An algorithm, under its name in the registry. */
export const describeAlgorithm = named((id, { registry }) =>
  isLabel(id)
    ? (registry.algorithms.get(id)?.name ?? ON_REQUEST.get(id) ?? 'not supported')
    : undefined,
);
