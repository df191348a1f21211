import { quote } from '@x/cose-core/toolkit';
import { invalidJson } from './parse.ts';

const ISO_8601 =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Seconds since 1970, from such a count or from ISO 8601. A date alone is midnight UTC. */
export function parseDate(given: string, name: string): number {
  const text = given.trim();
  // As seconds this is in 1970, when no token has expired.
  if (/^(19|2\d)\d\d(0[1-9]|1[0-2])[0-3]\d$/.test(text)) {
    throw invalidJson(
      `${name} ${quote(text)} could be a day or seconds: write the day with hyphens, or add .0 to the seconds`,
    );
  }
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  const [, day, time, zone] = ISO_8601.exec(text) ?? [];
  if (time && !zone) {
    throw invalidJson(`${name} ${quote(text)} has no time zone: add Z or an offset such as +01:00`);
  }
  const offset = (zone ?? 'Z')
    .toUpperCase()
    .replace(/^(.\d\d):?(\d\d)?$/, (_, hours: string, minutes = '00') => `${hours}:${minutes}`);
  const milliseconds = Date.parse(`${day}T${time?.replace(',', '.') ?? '00:00'}${offset}`);
  // Date.parse rolls 30 February over into March.
  if (day && !Number.isNaN(milliseconds) && new Date(day).toISOString().startsWith(day)) {
    return milliseconds / 1000;
  }
  throw invalidJson(
    `${name} ${quote(text)} is no date: write seconds since 1970, or ISO 8601 such as 2030-01-31T12:00:00Z`,
  );
}

/**
 * The time that a person has typed, as seconds since 1970 or ISO 8601. `name` is for the error.
 *
 * @example
 * readDate('2030-01-31T12:00:00Z', 'now');
 */
export function readDate(text: string, name = 'the time'): Date {
  const date = new Date(parseDate(text, name) * 1000);
  if (!Number.isNaN(date.getTime())) return date;
  throw invalidJson(`${name} is out of range: write seconds since 1970, not a smaller unit`);
}

/** Seconds since 1970 as ISO 8601; `undefined` outside the range of a `Date`. */
export function formatDate(seconds: number): string | undefined {
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace('.000Z', 'Z');
}
