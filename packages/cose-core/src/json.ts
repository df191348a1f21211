// JSON (RFC 8259) for untrusted input. `JSON.parse` decodes each token, but cannot read the whole:
// it keeps the last of two members, rounds large integers and has no limits.
import { CoseError } from './errors.ts';
import { checkLimit, type Budget } from './limits.ts';

/** A number as it was written, so that no digit is lost. */
export class JsonNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** An object. As a `Map`, it gives no name a meaning of its own, `__proto__` included. */
export type JsonObject = Map<string, JsonValue>;

/** Any JSON value. */
export type JsonValue = null | boolean | string | JsonNumber | JsonValue[] | JsonObject;

/** The caller's errors for text that is refused. */
export interface JsonRefusals {
  /** For text that stops being JSON at this index. */
  readonly syntax: (at: number) => CoseError;
  /** For an object that has this member twice. */
  readonly duplicate: (name: string) => CoseError;
}

/** V8 hashes a string of this length or more by its length alone. */
const UNHASHED_LENGTH = 2 ** 14;

/**
 * What it costs, in items, to compare a name with one other. A sender can choose names that collide
 * in the engine's hash table, so each is charged for all the members before it.
 */
function comparisonCost({ length }: string): number {
  return length < UNHASHED_LENGTH ? 1 / 512 : length / 64;
}

/** Parses one JSON text, within the budget's depth and items. It refuses a repeated member. */
export function parseJson(text: string, budget: Budget, refusals: JsonRefusals): JsonValue {
  const space = /[ \t\r\n]*/y;
  const literal = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
  let at = 0;

  const unexpected = (): CoseError => refusals.syntax(at);
  const count = (items = 1): void =>
    checkLimit(budget, 'maxItems', 'ERR_LIMIT_ITEMS', (budget.items += items));

  function peek(): string | undefined {
    space.lastIndex = at;
    space.test(text);
    at = space.lastIndex;
    return text[at];
  }

  function take(character: string): boolean {
    const found = peek() === character;
    if (found) at++;
    return found;
  }

  function isEscaped(index: number): boolean {
    let start = index;
    while (text[start - 1] === '\\') start--;
    return (index - start) % 2 === 1;
  }

  function string(): string {
    if (peek() !== '"') throw unexpected();
    let end = at;
    do end = text.indexOf('"', end + 1);
    while (end > 0 && isEscaped(end));
    if (end < 0) throw unexpected();
    try {
      const decoded = String(JSON.parse(text.slice(at, end + 1)));
      at = end + 1;
      return decoded;
    } catch {
      throw unexpected();
    }
  }

  function entries(close: string, depth: number, entry: () => void): void {
    checkLimit(budget, 'maxDepth', 'ERR_LIMIT_DEPTH', depth);
    if (take(close)) return;
    do entry();
    while (take(','));
    if (!take(close)) throw unexpected();
  }

  function value(depth: number): JsonValue {
    count();
    if (take('{')) {
      const object: JsonObject = new Map();
      entries('}', depth, () => {
        const name = string();
        count(1 + Math.floor(object.size * comparisonCost(name)));
        if (object.has(name)) throw refusals.duplicate(name);
        if (!take(':')) throw unexpected();
        object.set(name, value(depth + 1));
      });
      return object;
    }
    if (take('[')) {
      const array: JsonValue[] = [];
      entries(']', depth, () => array.push(value(depth + 1)));
      return array;
    }
    if (peek() === '"') return string();
    literal.lastIndex = at;
    const token = literal.exec(text)?.[0];
    if (token === undefined) throw unexpected();
    at += token.length;
    if (token === 'null') return null;
    return token === 'true' || token === 'false' ? token === 'true' : new JsonNumber(token);
  }

  try {
    const root = value(1);
    if (peek() !== undefined) throw unexpected();
    return root;
  } catch (error) {
    if (error instanceof CoseError) throw error;
    // Only a full stack or a full collection is left, after a caller has raised the limits.
    const code = /stack|recursion/.test(String(error)) ? 'ERR_LIMIT_DEPTH' : 'ERR_LIMIT_ITEMS';
    throw new CoseError(code, 'the JSON is too deep or too large for this runtime');
  }
}
