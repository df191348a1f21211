// Distinguished names: their form, their comparison (RFC 5280 section 7.1) and their text (RFC 4514).
import { toHex, utf8 } from '@x/cose-core/toolkit';
import { Tag, type DerReader } from './der/reader.ts';
import { oidOf, stringOf } from './der/values.ts';

interface Attribute {
  readonly type: string;
  /** For a value that is no string, its DER in hex. */
  readonly text: string;
  readonly isString: boolean;
}

/** From the root of the directory down. Each level has one attribute, or seldom several. */
export type Name = readonly (readonly Attribute[])[];

/** The attribute in which older certificates give a mailbox. */
export const EMAIL_ADDRESS = '1.2.840.113549.1.9.1';

const SHORT_NAMES: Readonly<Record<string, string>> = {
  '2.5.4.3': 'CN',
  '2.5.4.5': 'serialNumber',
  '2.5.4.6': 'C',
  '2.5.4.7': 'L',
  '2.5.4.8': 'ST',
  '2.5.4.9': 'STREET',
  '2.5.4.10': 'O',
  '2.5.4.11': 'OU',
  '0.9.2342.19200300.100.1.1': 'UID',
  '0.9.2342.19200300.100.1.25': 'DC',
  [EMAIL_ADDRESS]: 'emailAddress',
};

function readAttribute(fields: DerReader): Attribute {
  const type = oidOf(fields.take(Tag.OID));
  const value = fields.next();
  fields.finish();
  const text = stringOf(value);
  return { type, text: text ?? toHex(value.whole), isString: text !== undefined };
}

/** Reads the members of a Name. */
export function readName(list: DerReader): Name {
  return list.rest(Tag.SET).map((rdn) => rdn.rest(Tag.SEQUENCE).map(readAttribute));
}

function comparable({ type, text, isString }: Attribute): string {
  if (!isString) return `${type}#${text}`;
  const folded = text.normalize('NFKC').toLowerCase();
  return `${type}=${folded
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()}`;
}

/**
 * Text that is equal where names match, whatever their string types, case and spacing. The text of
 * a name starts with that of each name above it in the directory.
 */
export function nameKey(name: Name): string {
  return name.map((rdn) => JSON.stringify(rdn.map(comparable).sort())).join('');
}

/** RFC 4514 section 2.4: a backslash and two hex digits for each byte. */
function hexEscaped(character: string): string {
  return toHex(utf8(character)).replace(/../g, '\\$&');
}

function escaped(text: string): string {
  return text.replace(/["+,;<>\\]|^[ #]| $/g, '\\$&').replace(/[\p{C}\p{Zl}\p{Zp}]/gu, hexEscaped);
}

function attributeText({ type, text, isString }: Attribute): string {
  return `${SHORT_NAMES[type] ?? type}=${isString ? escaped(text) : `#${text}`}`;
}

/** A name as text, with control and invisible characters escaped so that it is safe to print. */
export function nameText(name: Name): string {
  return name
    .map((rdn) => rdn.map(attributeText).join('+'))
    .reverse()
    .join(',');
}
