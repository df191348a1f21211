// Distinguished names: their comparison (RFC 5280 section 7.1) and their text (RFC 4514).
import type { AttributeTypeAndValue, Name } from '@peculiar/asn1-x509';
import { toHex, utf8 } from '@x/cose-core/toolkit';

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

function comparable({ type, value }: AttributeTypeAndValue): string {
  if (value.anyValue) return `${type}#${value.toString()}`;
  const folded = value.toString().normalize('NFKC').toLowerCase();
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
  return Array.from(name, (rdn) => JSON.stringify(Array.from(rdn, comparable).sort())).join('');
}

/** RFC 4514 section 2.4: a backslash and two hex digits for each byte. */
function hexEscaped(character: string): string {
  return toHex(utf8(character)).replace(/../g, '\\$&');
}

function attributeText({ type, value }: AttributeTypeAndValue): string {
  const text = value.anyValue
    ? `#${value.toString()}`
    : value
        .toString()
        .replace(/["+,;<>\\]|^[ #]| $/g, '\\$&')
        .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, hexEscaped);
  return `${SHORT_NAMES[type] ?? type}=${text}`;
}

/** A name as text, with control and invisible characters escaped so that it is safe to print. */
export function nameText(name: Name): string {
  return Array.from(name, (rdn) => Array.from(rdn, attributeText).join('+'))
    .reverse()
    .join(',');
}
