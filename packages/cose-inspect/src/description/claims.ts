// Describing the claims of a token.
import * as iana from '@x/cose-core/iana';
import { CLAIM_LABELS as CLAIMS } from '@x/cwt';
import { isMilliseconds } from '@x/cwt/toolkit';
import { formatDate } from '../json/dates.ts';
import { secondsOf } from '../tokens.ts';
import { describeKey } from './keys.ts';
import { byCode, CLAIM_NAMES, CONFIRMATION_NAMES } from './names.ts';
import { LOCATION, OTHER_CLAIMS, SOFTWARE_COMPONENT } from './registered.ts';
import { arrayOf, describeTextual, describeValue, mapOf, type Describer } from './values.ts';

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
export const describeClaims: Describer = mapOf(CLAIM_NAMES, {
  [CLAIMS.exp]: dateThat('expired', (seconds, now) => now >= seconds),
  [CLAIMS.nbf]: dateThat('not yet valid', (seconds, now) => now < seconds),
  [CLAIMS.iat]: dateThat('in the future', (seconds, now) => now < seconds),
  [CLAIMS.cti]: describeTextual,
  [CLAIMS.cnf]: mapOf(CONFIRMATION_NAMES, { [iana.CNF_COSE_KEY]: describeKey }),
  [iana.CLAIM_LOCATION]: mapOf(byCode(LOCATION)),
  [iana.CLAIM_SUBMODS]: mapOf({}, {}, (...submodule) => describeClaims(...submodule)),
  [OTHER_CLAIMS['psa-software-components']]: arrayOf(mapOf(byCode(SOFTWARE_COMPONENT))),
});
