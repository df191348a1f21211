import type { CborValue } from '@x/cbor-canonical';
import { CoseError } from './errors.ts';
import { isObject, memberNames } from './members.ts';

/** The key of a header, claim or key parameter: an integer (`bigint` beyond 2^53) or text. */
export type Label = number | bigint | string;

/** Values by label. */
export type LabelMap = ReadonlyMap<Label, CborValue>;

/** RFC 9052 section 1.5. A small integer sent as a bignum is no label. */
export function isLabel(value: unknown): value is Label {
  return typeof value === 'bigint'
    ? !Number.isSafeInteger(Number(value)) && value < 2n ** 64n && value >= -(2n ** 64n)
    : typeof value === 'string' || Number.isSafeInteger(value);
}

/** Whether a decoded value is a map whose keys are all labels. */
export function isLabelMap(value: CborValue): value is LabelMap {
  if (!(value instanceof Map)) return false;
  for (const key of value.keys()) if (!isLabel(key)) return false;
  return true;
}

/** A value for an error message: short, and with no raw control character. */
export function quote(value: unknown): string {
  return typeof value === 'string'
    ? JSON.stringify(value.slice(0, 64).replace(/[^ -~]/g, '?'))
    : String(value);
}

/**
 * Copies a caller's `Map` or object. A `Map`'s keys are labels as they stand. Of an object's keys,
 * one in `names` stands for its label, one that spells an integer is that integer, any other is a
 * text label; members that are `undefined` are left out.
 */
export function toLabelMap<Value>(
  input: ReadonlyMap<Label, Value> | Readonly<Record<string, Value | undefined>>,
  names: Readonly<Record<string, number>>,
  what: string,
): Map<Label, Value> {
  const map = new Map<Label, Value>();
  const invalid = (key: Label, problem: string): CoseError =>
    new CoseError('ERR_INVALID_ARGUMENT', `in ${what}, ${quote(key)} ${problem}`);
  const add = (key: Label, value: Value): void => {
    const label = typeof key === 'bigint' && Number.isSafeInteger(Number(key)) ? Number(key) : key;
    if (!isLabel(label)) throw invalid(key, 'is neither an integer nor text');
    if (map.has(label)) throw invalid(key, 'is given twice');
    map.set(label, value);
  };

  if (isMap(input)) {
    for (const [key, value] of input) add(key, value);
  } else if (isObject(input)) {
    for (const key of keysOf(input, names)) {
      const value = input[key];
      if (value !== undefined) add(labelOfName(key, names), value);
    }
  } else {
    throw new CoseError('ERR_INVALID_ARGUMENT', `${what} must be a Map or a plain object`);
  }
  return map;
}

/** An object's own keys, and what it inherits under one of the names, such as a getter for `exp`. */
function keysOf(input: object, names: Readonly<Record<string, number>>): Set<string> {
  return new Set(
    memberNames(input).filter((key) => Object.hasOwn(input, key) || Object.hasOwn(names, key)),
  );
}

/** Whether a value is a `Map`, from any realm. */
export function isMap(value: unknown): value is ReadonlyMap<Label, unknown> {
  return value instanceof Map || Object.prototype.toString.call(value) === '[object Map]';
}

/** Whether text is the digits of an integer. As the key of an object, it stands for that integer. */
export function spellsInteger(text: string): boolean {
  return /^(0|-?[1-9]\d*)$/.test(text);
}

/** The label that the key of an object stands for. */
export function labelOfName(name: string, names: Readonly<Record<string, number>>): Label {
  const known = Object.hasOwn(names, name) ? names[name] : undefined;
  if (known !== undefined) return known;
  if (!spellsInteger(name)) return name;
  return Number.isSafeInteger(Number(name)) ? Number(name) : BigInt(name);
}
