// How far a "valid" goes, given the options on the page.
import type { Json, JudgeOptions } from '@x/cose-inspect';

const LIST = new Intl.ListFormat('en-GB');

const present = (lines: readonly unknown[]): string[] =>
  lines.filter((line) => typeof line === 'string');

/** What was checked besides the cryptography, and what a reader might wrongly take for checked. */
export function scopeOf(
  claims: Json | undefined,
  { audience, anyAudience, issuer, now }: JudgeOptions,
): { checked: string[]; unchecked: string[] } {
  const has = (name: string): boolean => Object.keys(claims ?? {}).includes(name);
  const passed = present([
    ['exp', 'nbf', 'iat'].some(has) && 'dates',
    audience && 'audience',
    issuer && 'issuer',
  ]);
  const time = now?.toISOString().replace('.000', '');
  return {
    checked: passed.length > 0 ? [`it passes the checks on its ${LIST.format(passed)}`] : [],
    unchecked: present([
      time && `checked as of ${time}, not by the clock`,
      anyAudience && has('aud') && 'the audience was not checked',
    ]),
  };
}
