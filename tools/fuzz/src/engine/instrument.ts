// Adds a counter to every branch of a source file, and collects its constants for the mutator.
import { parseSync, type Node, type Span } from 'oxc-parser';

/** How many branch counters there are. */
export const COUNTERS = 1 << 14;

/** Constants of the code under test, which a mutation is unlikely to hit by chance. */
export interface Dictionary {
  readonly numbers: readonly number[];
  readonly words: readonly string[];
}

const isNode = (value: object): value is Node => 'type' in value && 'start' in value;

/** Visits parents first. The parser's own `Visitor` does not load under jest on Node 20. */
function walk(value: unknown, visit: (node: Node) => unknown): void {
  if (typeof value !== 'object' || value === null) return;
  if (isNode(value)) visit(value);
  for (const child of Object.values(value)) walk(child, visit);
}

/** Instruments files so that each branch increments an element of `globalThis.fuzzCounters`. */
export class Instrumenter {
  #branches = 0;
  readonly #numbers = new Set<number>();
  readonly #words = new Set<string>();

  get dictionary(): Dictionary {
    return { numbers: [...this.#numbers].sort((a, b) => a - b), words: [...this.#words].sort() };
  }

  #collect(value: unknown): void {
    if (typeof value === 'number' && Number.isSafeInteger(value)) this.#numbers.add(value);
    if (typeof value === 'string' && /^(?!ERR_|[.@#])\S{1,24}$|^[A-Z\d -]+$/.test(value)) {
      this.#words.add(value);
    }
  }

  instrument(path: string, source: string): string {
    const insertions: { at: number; text: string }[] = [];
    const count = (): string => {
      if (this.#branches === COUNTERS) throw new RangeError('too many branches: raise COUNTERS');
      return `fuzzCounters[${this.#branches++}]++`;
    };
    const insert = (at: number): number => insertions.push({ at, text: `${count()};` });
    // At one place, an outer construct opens first and closes last.
    const wrap = ({ start, end }: Span, open: string, close: string): void => {
      insertions.push({ at: start, text: open });
      insertions.unshift({ at: end, text: close });
    };
    const expression = (node: Span): void => wrap(node, `(${count()},`, ')');
    const statement = (node: (Span & { type: string }) | null): void => {
      if (node && node.type !== 'BlockStatement') wrap(node, `{${count()};`, '}');
    };
    walk(parseSync(path, source).program, (node) => {
      switch (node.type) {
        case 'BlockStatement':
          return insert(node.start + 1);
        case 'IfStatement':
          return [node.consequent, node.alternate].forEach(statement);
        case 'ConditionalExpression':
          return [node.consequent, node.alternate].forEach(expression);
        case 'LogicalExpression':
          return expression(node.right);
        case 'SwitchCase':
          return node.consequent[0] && insert(node.consequent[0].start);
        case 'ArrowFunctionExpression':
          return node.body.type !== 'BlockStatement' && expression(node.body);
        default:
          return node.type === 'Literal' && this.#collect(node.value);
      }
    });

    insertions.sort((a, b) => a.at - b.at);
    const parts = insertions.map(
      ({ at, text }, i) => source.slice(insertions[i - 1]?.at, at) + text,
    );
    return parts.join('') + source.slice(insertions.at(-1)?.at);
  }
}
