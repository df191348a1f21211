// What cbor-x does with each tag, as its decode.js has it.
import { CborError } from '../error.ts';

export const DECIMAL_FRACTION = 4;
export const BIGFLOAT = 5;
export const SET = 258;
export const EXPLICIT_MAP = 259;

/** Tags that make cbor-x build code-like objects, aliases or more data than was sent. */
const REFUSED: readonly (readonly [first: number, last: number, purpose: string])[] = [
  [6, 6, 'packed values'],
  [27, 27, 'errors and regular expressions'],
  [28, 29, 'shared references'],
  [51, 51, 'packed values'],
  [105, 105, 'records'],
  [216, 223, 'packed values'],
  [225, 255, 'packed values'],
  [27_647, 28_671, 'packed values'],
  [28_704, 32_767, 'packed values'],
  [0xdff9, 0xdff9, 'bundled strings'],
  [0xdffe, 0xffff, 'records'],
  [0x5368_7264, 0x5368_7264, 'records'],
  [1_811_940_352, 1_879_048_191, 'packed values'],
  [1_879_052_288, 2_147_483_647, 'packed values'],
];

/** Refuses a tag that is unsafe in the hands of cbor-x. */
export function checkTag(tag: number | bigint): void {
  for (const [first, last, purpose] of REFUSED) {
    if (tag >= first && tag <= last) {
      throw new CborError('ERR_CBOR_UNSUPPORTED', `tag ${tag} (${purpose}) is refused in objects`);
    }
  }
}

/** The bytes in each element, if `tag` marks a typed array (RFC 8746 section 2.1). */
export function elementSize(tag: number): number | undefined {
  if (tag < 64 || tag > 87) return undefined;
  const isFloat = (tag >> 4) & 1;
  return 1 << (isFloat + (tag & 3));
}
