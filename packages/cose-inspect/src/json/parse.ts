import { CoseError } from '@x/cose-core';
import {
  createBudget,
  JsonNumber,
  parseJson as parseStrictly,
  quote,
  type JsonValue,
} from '@x/cose-core/toolkit';
import { decodeText, escapeControls } from '../input/text.ts';

/** Any JSON value. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  readonly [name: string]: Json;
}

/** `Array.isArray`, for JSON. */
export const isJsonArray: (value: unknown) => value is readonly Json[] = Array.isArray;

/** Whether a JSON value is an object. */
export function isJsonObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !isJsonArray(value);
}

/** The error for JSON that cannot be used. */
export function invalidJson(message: string): CoseError {
  return new CoseError('ERR_INVALID_ARGUMENT', message);
}

const MAX_DEPTH = 64;

/** A number, or `$int` for an integer that a number would round. */
function exactNumber({ text }: JsonNumber): Json {
  const number = Number(text);
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(number)) return { $int: text };
  if (Number.isFinite(number)) return number;
  throw invalidJson('the JSON has a number that is too large for a float');
}

function toPlain(value: JsonValue): Json {
  if (value instanceof JsonNumber) return exactNumber(value);
  if (value instanceof Map) {
    return Object.fromEntries(Array.from(value, ([name, member]) => [name, toPlain(member)]));
  }
  return Array.isArray(value) ? value.map(toPlain) : value;
}

function syntaxError(text: string, at: number): CoseError {
  const line = text.slice(0, at).split('\n').length;
  return invalidJson(
    `the JSON is not valid on line ${line}: look for a comment, a trailing comma, NaN or wrong quotes`,
  );
}

/** Parses JSON in UTF-8 or UTF-16. Its errors quote no value, since the text may be a key. */
export function parseJson(input: Uint8Array | string): Json {
  const text = decodeText(input)?.trimEnd();
  if (text === undefined) throw invalidJson('the JSON is not UTF-8 or UTF-16: save it as UTF-8');
  if (text === '') throw invalidJson('expected JSON, but the input is empty');
  // The size of the input is limited where it is read.
  const budget = createBudget({ maxDepth: MAX_DEPTH, maxItems: Infinity });
  try {
    return toPlain(
      parseStrictly(text, budget, {
        syntax: (at) => syntaxError(text, at),
        duplicate: (name) => invalidJson(`the JSON has the member ${quote(name)} twice`),
      }),
    );
  } catch (error) {
    // The core's error points to `limits`, which the command and the page do not have.
    const isTooDeep = error instanceof CoseError && error.code === 'ERR_LIMIT_DEPTH';
    throw isTooDeep ? invalidJson(`the JSON nests over ${MAX_DEPTH} deep`) : error;
  }
}

/** Indented JSON that is safe for a terminal. */
export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).split('\n').map(escapeControls).join('\n')}\n`;
}
