import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { CHECKS } from './checks.ts';

const CHILD = fileURLToPath(new URL('child.js', import.meta.url));
const FLAGS = ['--max-old-space-size=512', '--expose-gc'];
/** Only ends a process that hangs. It is no measure of speed. */
const HANG_MS = 600_000;

function runInChild(index: number): Promise<{ passed: boolean; text: string }> {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [...FLAGS, CHILD, String(index)],
      { timeout: HANG_MS },
      (error, stdout, stderr) => {
        const cause =
          /^(\w*Error|FATAL ERROR).*/m.exec(stderr)?.[0] ??
          `ended by ${error?.signal ?? error?.code}`;
        resolve({ passed: !error, text: error ? cause : stdout.trim() });
      },
    );
  });
}

const [filter = ''] = process.argv.slice(2);
const chosen = [...CHECKS.entries()].filter(([, { name }]) => name.includes(filter));
if (chosen.length === 0) {
  console.error('no check has that in its name\nusage: main.js [PART_OF_A_NAME]');
  process.exit(2);
}

let failed = 0;
const queue = chosen.values();
async function drain(): Promise<void> {
  for (const [index, { name }] of queue) {
    const { passed, text } = await runInChild(index);
    if (!passed) failed++;
    console.log(`${passed ? 'ok  ' : 'FAIL'} ${name.padEnd(60)} ${text}`);
  }
}
// A child may take a gigabyte.
await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, drain));
console.log(`${chosen.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
