// Lengths of time, and dates in the wrong unit.

const SECONDS_IN: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };

/** Seconds, or text with a unit, such as `'90s'`, `'15m'`, `'2h'` or `'7d'`. */
export type Duration = number | `${number}${'s' | 'm' | 'h' | 'd'}` | (string & {});

/** The seconds in a duration, or `NaN` for what is none. Digits alone could mean milliseconds. */
export function toSeconds(duration: unknown): number {
  if (typeof duration === 'number') return duration;
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?)([smhd])$/.exec(String(duration)) ?? [];
  return Number(count) * (SECONDS_IN[unit] ?? NaN);
}

/** Whether a date is plainly milliseconds: as seconds it lies beyond the year 33,000. */
export function isMilliseconds(date: number): boolean {
  return date >= 1e12;
}
