import type { Label } from '@x/cose-core';
import { CLAIM_LABELS } from '@x/cwt';
import { HEADERS } from '../description/names.ts';
import { labelOf } from './values.ts';

const NAMES = {
  header: new Map(Object.entries(HEADERS)),
  claim: new Map(Object.entries(CLAIM_LABELS)),
};

/**
 * The label that a person has typed: an integer, the name of a header or a claim where `of` says
 * which, or else the text itself. After `$text:` comes text in any case.
 *
 * @example
 * readLabel('x5chain', 'header'); // 33
 */
export function readLabel(text: string, of?: 'header' | 'claim'): Label {
  return labelOf(text, { integers: true, names: of && NAMES[of] });
}
