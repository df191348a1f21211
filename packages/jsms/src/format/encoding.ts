import { CoseError } from '@x/cose-core';
import { isBytes, stripLeadingZeros, toBase64url, utf8, type Bytes } from '@x/cose-core/toolkit';
import { toDecimal } from './integers.ts';
import { compactName, TYPES } from './names.ts';

/** JSON with long names, JSON with compact names, or the latter in base64url (section 5). */
export type Form = 'long' | 'compact' | 'base64url';

/** The bytes of the largest integer that every JSON reader keeps exact. */
const MAX_NUMBER_BYTES = 6;

function toJson(value: unknown, compact: boolean, name?: string): unknown {
  if (isBytes(value)) {
    // Section 4.6.2.1 makes the RSA exponent an Integer.
    const small = name === 'e' && stripLeadingZeros(value).length <= MAX_NUMBER_BYTES;
    return small ? Number(toDecimal(value)) : toBase64url(value);
  }
  if (typeof value === 'string') {
    return compact && name === 'type' ? (TYPES[value] ?? value) : value;
  }
  if (Array.isArray(value)) return value.map((each) => toJson(each, compact));
  if (typeof value !== 'object' || value === null) return value;
  // Section 4.6.1: an algorithm without parameters is its name.
  if ('name' in value && Object.keys(value).length === 1) return value.name;
  return Object.fromEntries(
    Object.entries(value).map(([long, member]) => [
      compact ? compactName(long) : long,
      toJson(member, compact, long),
    ]),
  );
}

/** Writes an object that has long names and raw bytes. Members that are `undefined` are left out. */
export function encodeObject(object: object, form: Form = 'long'): Bytes {
  if (!['long', 'compact', 'base64url'].includes(form)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'form must be "long", "compact" or "base64url"');
  }
  const json = utf8(JSON.stringify(toJson(object, form !== 'long')));
  return form === 'base64url' ? utf8(toBase64url(json)) : json;
}
