import type { Outcome } from './suite/run.ts';

/** What is wrong with a run: a failure outside the known gaps, or a gap that is none. */
export function problemsOf(outcomes: readonly Outcome[], gaps: readonly RegExp[]): string[] {
  const unexpected = outcomes.flatMap(({ name, failure }) => {
    const isGap = gaps.some((gap) => gap.test(name));
    if (!failure) return isGap ? `${name}: passes, and is listed as a gap` : [];
    return isGap && failure.code === 'ERR_UNSUPPORTED' ? [] : `${name}: ${failure.text}`;
  });
  const unused = gaps.filter((gap) => !outcomes.some(({ name }) => gap.test(name)));
  return [
    ...(outcomes.length === 0 ? ['no check ran'] : []),
    ...unexpected,
    ...unused.map((gap) => `the gap ${gap} matches no check`),
  ];
}
