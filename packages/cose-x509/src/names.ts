// Distinguished names: their comparison (RFC 5280 section 7.1) and their text (RFC 4514).
import type { AttributeTypeAndValue, Name } from '@peculiar/asn1-x509';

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

/** Bytes in lower-case hex, each after `prefix`. */
export function toHex(bytes: Uint8Array, prefix = ''): string {
  return Array.from(bytes, (byte) => prefix + byte.toString(16).padStart(2, '0')).join('');
}

function attributeText({ type, value }: AttributeTypeAndValue): string {
  const text = value.anyValue
    ? `#${value.toString()}`
    : value
        .toString()
        .replace(/["+,;<>\\]|^[ #]| $/g, '\\$&')
        .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (hidden) =>
          toHex(new TextEncoder().encode(hidden), '\\'),
        );
  return `${SHORT_NAMES[type] ?? type}=${text}`;
}

/** A name as text, with control and invisible characters escaped so that it is safe to print. */
export function nameText(name: Name): string {
  return Array.from(name, (rdn) => Array.from(rdn, attributeText).join('+'))
    .reverse()
    .join(',');
}
