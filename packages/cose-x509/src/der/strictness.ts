// Holds every element to the rules of DER (ITU-T X.690 sections 10 and 11), be it read later or not.
import { DerReader, malformed, Tag } from './reader.ts';
import { arcsOf, HIGH_BIT, stringOf, textOf, timeOf } from './values.ts';

const MAX_DEPTH = 100;

const CLASS_BITS = 0xc0;
const CONSTRUCTED_BIT = 0x20;

function isMinimal(integer: Uint8Array): boolean {
  const [first, second] = [integer[0], integer[1]];
  if (second === undefined) return first !== undefined;
  return first !== (second < HIGH_BIT ? 0 : 0xff);
}

function hasZeroPadding(bits: Uint8Array): boolean {
  const unused = bits[0] ?? 8;
  if (unused === 0) return true;
  return unused < 8 && bits.length > 1 && (bits[bits.length - 1] ?? 0) % 2 ** unused === 0;
}

/** The readers of values refuse by themselves. */
function isWellFormed(element: DerReader): boolean {
  const { tag, content } = element;
  switch (tag) {
    case Tag.BOOLEAN:
      return content.length === 1 && (content[0] === 0 || content[0] === 0xff);
    case Tag.INTEGER:
    case Tag.ENUMERATED:
      return isMinimal(content);
    case Tag.BIT_STRING:
      return hasZeroPadding(content);
    case Tag.NULL:
      return content.length === 0;
    case Tag.OID:
    case Tag.RELATIVE_OID:
      return arcsOf(element).length > 0;
    case Tag.UTC_TIME:
    case Tag.GENERALIZED_TIME:
      return Number.isFinite(timeOf(element));
    case Tag.NUMERIC_STRING:
      return /^[\d ]*$/.test(textOf(content));
    case Tag.VISIBLE_STRING:
      return /^[ -~]*$/.test(textOf(content));
    case Tag.OCTET_STRING:
    case Tag.VIDEOTEX_STRING:
    case Tag.GRAPHIC_STRING:
    case Tag.GENERAL_STRING:
      return true;
    default:
      return stringOf(element) !== undefined;
  }
}

function check(element: DerReader, depth: number): void {
  const { tag } = element;
  const isUniversal = (tag & CLASS_BITS) === 0;
  if (isUniversal ? tag === Tag.SEQUENCE || tag === Tag.SET : tag & CONSTRUCTED_BIT) {
    if (depth > MAX_DEPTH) throw malformed(`it nests more than ${MAX_DEPTH} deep`);
    while (element.nextTag !== undefined) check(element.next(), depth + 1);
  } else if (isUniversal && !isWellFormed(element)) {
    const type = Object.entries(Tag).find(([, each]) => each === tag)?.[0] ?? `the tag ${tag}`;
    throw malformed(`it is not DER, in a value of the type ${type}`);
  }
}

/** Exactly one element, with this tag, that is DER throughout. */
export function readDer(bytes: Uint8Array, tag: number): DerReader {
  check(new DerReader(bytes).last(tag), 1);
  return new DerReader(bytes).last(tag);
}
