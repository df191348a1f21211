// The rules for settings that several of this package's functions share.
import type { Rule } from '@x/cwt/toolkit';

/** The `typ` of a list's token: section 5.2. */
export const LIST_TYP = 'application/statuslist+cwt';

/** RFC 3986 sections 2 and 3.1: a scheme, and then only the characters that a URI may have. */
const URI_SYNTAX = /^[a-z][a-z\d+.-]*:[\w.~:/?#[\]@!$&'()*+,;=%-]*$/i;

export function isUri(value: unknown): value is string {
  return typeof value === 'string' && URI_SYNTAX.test(value);
}

export function isUnsigned(value: unknown): value is number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0;
}

export const URI: Rule = ['a URI, such as https://as.example/status/1', isUri];
export const COUNT: Rule = ['a whole number, 1 or more', (value) => isUnsigned(value) && value > 0];
