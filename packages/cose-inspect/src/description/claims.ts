// Describing claims, and the keys that claims and headers may hold.
import type { Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isLabel } from '@x/cose-core/toolkit';
import { CLAIM_LABELS as CLAIMS } from '@x/cwt';
import { isMilliseconds } from '@x/cwt/toolkit';
import { formatDate } from '../json/dates.ts';
import { secondsOf } from '../tokens.ts';
import { isMap } from './items.ts';
import * as names from './names.ts';
import { describeOpaque, describeTextual, describeValue } from './values.ts';
import { mapOf, named, nameIn, type Describer } from './values.ts';

/** RFC 8812 section 2. A registry has it only on request. */
const ALG_RS1 = -65535;

const unregistered = (id: Label): string =>
  id === ALG_RS1 ? 'RS1, which is weak' : 'not supported';

/** An algorithm, under its name in the registry. */
export const describeAlgorithm = named((id, { registry }) =>
  isLabel(id) ? (registry.algorithms.get(id)?.name ?? unregistered(id)) : undefined,
);

const describeSecret: Describer = (name, { range }) => ({ name, note: 'not shown', range });

/** A COSE_Key, without any parameter that could be secret. */
export const describeKey: Describer = (name, item, context) => {
  const kty = isMap(item.value) ? item.value.get(iana.KEY_KTY) : undefined;
  const known = (typeof kty === 'number' && names.PUBLIC_KEY_NAMES[kty]) || {};
  const describers: Record<number, Describer> = {
    ...Object.fromEntries(Object.keys(known).map((label) => [label, describeOpaque])),
    [iana.KEY_KTY]: named((type) => nameIn(names.KEY_TYPE_NAMES, type)),
    [iana.KEY_KID]: describeTextual,
    [iana.KEY_ALG]: describeAlgorithm,
  };
  if (known[iana.EC_CRV] === 'crv') {
    describers[iana.EC_CRV] = named((crv) => nameIn(names.CURVE_NAMES, crv));
  }
  return mapOf(known, describers, describeSecret)(name, item, context);
};

function dateThat(warning: string, applies: (seconds: number, now: number) => boolean): Describer {
  return (name, item, context) => {
    const node = describeValue(name, item, context);
    const seconds = secondsOf(item.value) ?? NaN;
    if (isMilliseconds(seconds)) return { ...node, warning: 'looks like milliseconds' };
    const note = formatDate(seconds);
    if (!note) return { ...node, warning: 'not a usable date' };
    return { note, ...node, ...(applies(seconds, context.now.getTime() / 1000) && { warning }) };
  };
}

/** A claims set. */
export const describeClaims = mapOf(names.CLAIM_NAMES, {
  [CLAIMS.exp]: dateThat('expired', (seconds, now) => now >= seconds),
  [CLAIMS.nbf]: dateThat('not yet valid', (seconds, now) => now < seconds),
  [CLAIMS.iat]: dateThat('in the future', (seconds, now) => now < seconds),
  [CLAIMS.cti]: describeTextual,
  [CLAIMS.cnf]: mapOf(names.CONFIRMATION_NAMES, { [iana.CNF_COSE_KEY]: describeKey }),
});
