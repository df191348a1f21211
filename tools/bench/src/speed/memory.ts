import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** One measurement of what verifying a large message takes beyond the message. */
export interface MemoryRow {
  readonly work: string;
  readonly algorithm: 'ES256' | 'HMAC-256';
  /** The most that is allowed, in MiB. */
  readonly target: number;
}

/** Every memory measurement. */
export const MEMORY_ROWS: readonly MemoryRow[] = [
  { work: 'Memory, Sign1 ES256 verify, 100 MiB', algorithm: 'ES256', target: 20 },
  { work: 'Memory, Mac0 HMAC-256 verify, 100 MiB', algorithm: 'HMAC-256', target: 20 },
];

/** The extra MiB, measured in a new process because a peak cannot be reset. */
export function measureMemory({ algorithm }: MemoryRow): number {
  const probe = fileURLToPath(new URL('memory-probe.js', import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), 'cose-bench-'));
  const run = (step: string): string =>
    execFileSync(process.execPath, [probe, step, algorithm, folder], { encoding: 'utf8' });
  try {
    run('write');
    return Number(run('verify'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
