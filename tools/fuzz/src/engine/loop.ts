// The search: an input that takes a new branch, or takes one a new number of times, is kept.
import { toHex, type Syntax } from '../syntax/tree.ts';
import type { Dictionary } from './instrument.ts';
import { mutate } from './mutate.ts';
import { Random } from './random.ts';

/** A starting input, with the check that it and all its descendants go through. */
export interface Seed {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly syntax: Syntax;
  /** Throws on a finding. Resolves to whether the library accepted the input. */
  readonly check: (input: Uint8Array) => boolean | Promise<boolean>;
}

/** An input that broke a rule. */
export interface Finding {
  readonly seed: string;
  readonly input: string;
  readonly error: string;
}

/** When to stop, and what steers the search. */
export interface Search {
  readonly seed: number;
  readonly runs: number;
  readonly seconds: number;
  readonly counters: Uint8Array;
  readonly dictionary: Dictionary;
}

/** How far a search got. */
export interface Statistics {
  executions: number;
  accepted: number;
  corpus: number;
  branches: number;
}

/** Hears of each input before it runs, and of each distinct finding. */
export interface Observer {
  starting(seedIndex: number, input: Uint8Array): void;
  found(finding: Finding): void;
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const own = `${error.name}: ${error.message}\n${error.stack
    ?.match(/^ +at .*/gm)
    ?.slice(0, 3)
    .join('\n')}`;
  return error.cause === undefined ? own : `${own}\ncaused by ${describe(error.cause)}`;
}

/** Runs the seeds, and then their mutations. */
export async function search(
  seeds: readonly Seed[],
  options: Search,
  observer: Observer,
): Promise<Statistics> {
  const { counters, dictionary } = options;
  const random = new Random(options.seed);
  const words = new Uint32Array(counters.buffer);
  const seen = new Uint8Array(counters.length);
  const reported = new Set<string>();
  const statistics = { executions: 0, accepted: 0, corpus: 0, branches: 0 };

  const coversMore = (): boolean => {
    let more = false;
    for (let word = 0; word < words.length; word++) {
      for (let i = word * 4; words[word] && i < word * 4 + 4; i++) {
        const [count = 0, known = 0] = [counters[i], seen[i]];
        const magnitude = count && 1 << (31 - Math.clz32(count));
        if (!(magnitude & ~known)) continue;
        if (!known) statistics.branches++;
        seen[i] = known | magnitude;
        more = true;
      }
    }
    return more;
  };

  const execute = async (seed: Seed, input: Uint8Array): Promise<boolean> => {
    observer.starting(seeds.indexOf(seed), input);
    statistics.executions++;
    counters.fill(0);
    const copy = new Uint8Array(input);
    try {
      if (await seed.check(copy)) statistics.accepted++;
      else if (input === seed.bytes) throw new Error(`the seed ${seed.name} is refused`);
      if (Buffer.compare(copy, input)) throw new Error('the input was changed');
      return coversMore();
    } catch (thrown) {
      const error = describe(thrown);
      const kind = error.replace(/^ +at .*|".*"|\d+/gm, '');
      if (!reported.has(kind)) observer.found({ seed: seed.name, input: toHex(input), error });
      reported.add(kind);
      return false;
    }
  };

  const originals = seeds.map((seed) => ({ seed, input: seed.bytes }));
  for (const { seed, input } of originals) await execute(seed, input);
  const corpus = [...originals];
  const end = performance.now() + options.seconds * 1000;
  for (let run = 0; run < options.runs && performance.now() < end; run++) {
    const { seed, input } = random.pick(random.oneIn(3) ? originals : corpus);
    const mutant = mutate(input, random.pick(corpus).input, seed.syntax, random, dictionary);
    if (await execute(seed, mutant)) corpus.push({ seed, input: mutant });
  }
  return { ...statistics, corpus: corpus.length };
}
