import type { CoseErrorCode } from '@x/cose';
import type { Outcome } from './suite/run.ts';

/** Checks that cannot pass on a runtime, and the error that they must end in. */
export interface Gap {
  readonly checks: RegExp;
  readonly code: CoseErrorCode;
  /** What the error must name as missing. */
  readonly names?: string;
  /** Whether some of the checks do without it, and pass. */
  readonly isPartial?: boolean;
}

/** What is wrong with a run: a failure outside the known gaps, or a gap that is none. */
export function problemsOf(outcomes: readonly Outcome[], gaps: readonly Gap[]): string[] {
  const unexpected = outcomes.flatMap(({ name, failure }) => {
    const own = gaps.filter(({ checks }) => checks.test(name));
    if (!failure) {
      return own.every(({ isPartial }) => isPartial)
        ? []
        : `${name}: passes, and is listed as a gap`;
    }
    const explains = ({ code, names = '' }: Gap) =>
      failure.code === code && failure.text.includes(names);
    return own.some(explains) ? [] : `${name}: ${failure.text}`;
  });
  const unused = gaps.filter(({ checks }) => !outcomes.some(({ name }) => checks.test(name)));
  return [
    ...(outcomes.length === 0 ? ['no check ran'] : []),
    ...unexpected,
    ...unused.map(({ checks }) => `the gap ${checks} matches no check`),
  ];
}
