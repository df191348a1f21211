import { CoseError } from '@x/cose';

/** A check that resolves if it passes. */
export type Check = () => unknown;

function describe(error: unknown): string {
  const text = error instanceof CoseError ? `${error.code}: ${error.message}` : String(error);
  return text.replace(/\p{Cc}+/gu, ' ').slice(0, 400);
}

/** Runs checks, and keeps the score. */
export class Report {
  passed = 0;
  failed = 0;
  readonly print: (line: string) => void;

  constructor(print: (line: string) => void) {
    this.print = print;
  }

  /** Counts a failure that is no check's, such as a corpus that cannot be read. */
  fail(name: string, error: unknown): void {
    this.failed++;
    this.print(`  FAIL ${name}: ${describe(error)}`);
  }

  /** Runs one check, and says whether it passed. */
  async check(name: string, check: Check): Promise<boolean> {
    try {
      await check();
    } catch (error) {
      this.fail(name, error);
      return false;
    }
    this.passed++;
    return true;
  }

  /** Runs a check of each item, and returns how many passed. */
  async each<T extends { readonly name: string }>(
    items: readonly T[],
    check: (item: T) => unknown,
  ): Promise<number> {
    let passed = 0;
    for (const item of items) if (await this.check(item.name, () => check(item))) passed++;
    return passed;
  }

  /** Prints a line of the form `name  passed/total`. */
  score(name: string, passed: number, total: number, note = ''): void {
    this.print(`  ${name.padEnd(28)}${`${passed}/${total}`.padStart(8)}  ${note}`.trimEnd());
  }
}
