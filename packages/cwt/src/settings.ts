// The settings of an issuer or a verifier. Unlike the options of other functions, none is ignored.
import type { MacAlgorithm, SignatureAlgorithm } from '@x/cose-core';
import { isArray, isBytes, memberNames, requireKey } from '@x/cose-core/toolkit';
import { isTexts } from './claims.ts';
import { toSeconds } from './durations.ts';
import { invalidArgument } from './errors.ts';

/** What a setting must be, in words, and the test of that. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

/** A rule for each setting. */
export type Rules<Settings> = Readonly<Record<keyof Settings, Rule>>;

export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const BYTES: Rule = ['a Uint8Array', isBytes];
const DATE: Rule = ['a Date', (value) => Number.isFinite(timeOf(value))];
/** The rule for a `Duration`. */
export const DURATION: Rule = [
  "seconds, or text such as '15m'",
  (value) => toSeconds(value) >= 0 && toSeconds(value) < Infinity,
];
/** The rule for a function. */
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
export const LIMITS: Rule = [
  'an object of numbers',
  (value) => !!value && !Object.values(value).includes(undefined),
];
export const TEXTS: Rule = [
  'text, or an array of it, and not empty',
  (value) => isTexts(value) && value.length > 0 && ![value].flat().includes(''),
];
export const TYP: Rule = [
  'text or a number',
  (value) => (typeof value === 'string' ? value !== '' : Number.isInteger(value)),
];

/** What may differ from one token to the next. None may be `undefined`. */
export interface CwtCallOptions {
  /** Default: the system's clock. */
  readonly now?: Date;
  /** Data that is authenticated but not sent. It takes the place of that in the settings. */
  readonly externalAad?: Uint8Array;
}

/** The rules for `CwtCallOptions`. */
export const CALL_RULES: Rules<CwtCallOptions> = { now: DATE, externalAad: BYTES };

export function isOfKind(plugin: unknown, ...kinds: readonly unknown[]): boolean {
  return kinds.includes(Reflect.get(Object(plugin), 'kind'));
}

export function isSignatureOrMac(plugin: unknown): plugin is SignatureAlgorithm | MacAlgorithm {
  return isOfKind(plugin, 'signature', 'mac');
}

/** Whether a setting is a key. Any other object is refused, with the core's advice for its kind. */
export function isKeyIn(name: string, value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  try {
    requireKey(value);
    return true;
  } catch (error) {
    throw error instanceof Error ? invalidArgument(error.message.replace('a key', name)) : error;
  }
}

function timeOf(value: unknown): unknown {
  return typeof value === 'object' && value !== null && 'getTime' in value && Number(value);
}

function copyOf(value: unknown): unknown {
  if (isBytes(value)) return new Uint8Array(value);
  return isArray(value) ? [...value] : value;
}

/**
 * A copy of some settings. Refuses one that is unknown, `undefined` or against its rule, and the
 * lack of a `required` one.
 */
export function checkSettings<Settings extends object>(
  given: Settings,
  rules: Rules<Settings>,
  required?: readonly (keyof Settings & string)[],
): Settings;
export function checkSettings(
  given: unknown,
  rules: Readonly<Record<string, Rule>>,
  required: readonly string[] = [],
): object {
  const known = Object.keys(rules).join(', ');
  if (typeof given !== 'object' || !given) throw invalidArgument(`pass an object with ${known}`);
  const members = [...memberNames(given), ...required].map((name): [string, unknown] => {
    const rule = Object.hasOwn(rules, name) && rules[name];
    if (!rule) throw invalidArgument(`${name} is unknown: the names here are ${known}`);
    const [expected, test] = rule;
    const value: unknown = Reflect.get(given, name);
    if (value === undefined) throw invalidArgument(`${name} is undefined`);
    if (!test(value)) throw invalidArgument(`${name} must be ${expected}`);
    return [name, copyOf(value)];
  });
  return Object.fromEntries(members);
}
