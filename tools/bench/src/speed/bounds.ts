import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A cost that must stay small. Each is measured in a new process, because a peak cannot be reset. */
export interface BoundRow {
  readonly work: string;
  readonly unit: 'MiB' | 'ms';
  /** The most that is allowed. */
  readonly target: number;
  readonly measure: () => number;
}

function runProbe(name: string, ...parameters: string[]): number {
  const probe = fileURLToPath(new URL(`${name}-probe.js`, import.meta.url));
  const command = ['--expose-gc', probe, ...parameters];
  return Number(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

function memoryBeyondMessage(algorithm: 'ES256' | 'HMAC-256'): number {
  const folder = mkdtempSync(join(tmpdir(), 'cose-bench-'));
  try {
    runProbe('memory', 'write', algorithm, folder);
    return runProbe('memory', 'verify', algorithm, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Every such measurement. */
export const BOUND_ROWS: readonly BoundRow[] = [
  {
    work: 'Memory beyond a Sign1 of 100 MiB, to verify it',
    unit: 'MiB',
    target: 20,
    measure: () => memoryBeyondMessage('ES256'),
  },
  {
    work: 'Memory beyond a Mac0 of 100 MiB, to verify it',
    unit: 'MiB',
    target: 20,
    measure: () => memoryBeyondMessage('HMAC-256'),
  },
  {
    work: 'Memory of a resolver after 100,000 distinct certificates',
    unit: 'MiB',
    target: 32,
    measure: () => runProbe('certificates'),
  },
  {
    work: 'Longest stall of the event loop during 64 PS256 signatures',
    unit: 'ms',
    target: 20,
    measure: () => runProbe('stall'),
  },
];
