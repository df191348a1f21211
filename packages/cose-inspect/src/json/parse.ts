import { CoseError } from '@x/cose-core';
import { quote } from '@x/cose-core/toolkit';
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

const parse: (text: string) => Json = JSON.parse;
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|-?\d[\d.eE+-]*|[{}[\]]/g;
const MAX_DEPTH = 64;

/** Refuses, or keeps exact, what `JSON.parse` would lose: a repeated member, a large integer. */
function makeLossless(text: string): string {
  const open: Set<Json>[] = [];
  return text.replace(TOKEN, (token: string, string?: string, colon?: string) => {
    if (string && colon) {
      const name = parse(string);
      if (open.at(-1)?.has(name)) throw invalidJson(`the JSON has the member ${quote(name)} twice`);
      open.at(-1)?.add(name);
    } else if (token === '{' || token === '[') {
      if (open.push(new Set()) > MAX_DEPTH)
        throw invalidJson(`the JSON nests over ${MAX_DEPTH} deep`);
    } else if (token === '}' || token === ']') {
      open.pop();
    } else if (/^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token))) {
      return `{"$int":"${token}"}`;
    } else if (Math.abs(Number(token)) === Infinity) {
      throw invalidJson('the JSON has a number that is too large for a float');
    }
    return token;
  });
}

/** Parses JSON in UTF-8 or UTF-16. Its errors quote no value, since the text may be a key. */
export function parseJson(input: Uint8Array | string): Json {
  const text = decodeText(input)?.trimEnd();
  if (text === undefined) throw invalidJson('the JSON is not UTF-8 or UTF-16: save it as UTF-8');
  try {
    parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line = position && ` on line ${text.slice(0, Number(position)).split('\n').length}`;
    throw invalidJson(
      text
        ? `the JSON is not valid${line ?? ''}: look for a comment, a trailing comma, NaN or wrong quotes`
        : 'expected JSON, but the input is empty',
    );
  }
  return parse(makeLossless(text));
}

/** Indented JSON that is safe for a terminal. */
export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).split('\n').map(escapeControls).join('\n')}\n`;
}
