/** Works for about this long and gives operations a second. */
export type Side = (milliseconds: number) => number | Promise<number>;

/** How long a comparison runs. */
export interface Schedule {
  readonly rounds: number;
  /** The length of one side's turn. */
  readonly milliseconds: number;
}

/** Median rates, and the median and quartiles of the rounds' own ratios. */
export interface Comparison {
  readonly ours: number;
  readonly theirs: number;
  readonly ratio: number;
  readonly low: number;
  readonly high: number;
}

const WARM_UP_TURNS = 3;

function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  const [below = NaN, above = below] = sorted.slice(Math.floor(at));
  return below + (above - below) * (at % 1);
}

/** Times two sides in turns, after a warm-up; who goes first alternates. */
export async function compare(ours: Side, theirs: Side, schedule: Schedule): Promise<Comparison> {
  const { rounds, milliseconds } = schedule;
  for (const side of [ours, theirs]) await side(milliseconds * WARM_UP_TURNS);
  const rates: { ours: number; theirs: number }[] = [];
  for (let round = 0; round < rounds; round++) {
    rates.push(
      round % 2 === 0
        ? { ours: await ours(milliseconds), theirs: await theirs(milliseconds) }
        : { theirs: await theirs(milliseconds), ours: await ours(milliseconds) },
    );
  }
  const ratios = rates.map((rate) => rate.ours / rate.theirs);
  return {
    ours: quantile(
      rates.map((rate) => rate.ours),
      0.5,
    ),
    theirs: quantile(
      rates.map((rate) => rate.theirs),
      0.5,
    ),
    ratio: quantile(ratios, 0.5),
    low: quantile(ratios, 0.25),
    high: quantile(ratios, 0.75),
  };
}
