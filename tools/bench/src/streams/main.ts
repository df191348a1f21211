// Signs and verifies a detached file of 2 GiB with ES256, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = 5;
const SIZE = 2 ** 31;

const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));
const COSE = fileURLToPath(new URL('../../../../packages/cose-cli/dist/bin.js', import.meta.url));
const REPORT_PEAK =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

const SIGN = [COSE, 'sign', 'image', '--key', 'key', '--force', '--out', 'message'];
const VERIFY = [COSE, 'verify', 'message', '--payload', 'image', '--key', 'key', '--force'];

/** Each verifies what the row above it has signed. */
const ROWS = {
  createStreamed: [PROBE, 'sign'],
  verifyStreamed: [PROBE, 'verify'],
  'sign --detached': [...SIGN, '--detached'],
  'verify --out /dev/null': [...VERIFY, '--out', devNull],
  'sign --hash-envelope': [...SIGN, '--hash-envelope'],
};

const cwd = mkdtempSync(join(tmpdir(), 'cose-streams-'));

function run(args: readonly string[]): { time: number; megabytes: number } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args], {
    cwd,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return { time: performance.now() - start, megabytes: (Number(stderr) * 1024) / 1e6 };
}

try {
  // A sparse file takes no room, and keeps the disk's speed out of the figures.
  writeFileSync(join(cwd, 'image'), '');
  truncateSync(join(cwd, 'image'), SIZE);
  run([COSE, 'key', 'generate', '--out', 'key']);
  for (const [name, args] of Object.entries(ROWS)) {
    const rounds = Array.from({ length: ROUNDS }, () => {
      const [hashing, own] = [run([PROBE, 'hash']), run(args)];
      return { ratio: hashing.time / own.time, megabytes: own.megabytes };
    });
    const ratio = rounds.map((each) => each.ratio).sort((a, b) => a - b)[ROUNDS >> 1] ?? NaN;
    const peak = Math.max(...rounds.map(({ megabytes }) => megabytes));
    console.log(`${name.padEnd(24)} ${ratio.toFixed(2)} of hashing, ${peak.toFixed(0)} MB`);
  }
} finally {
  rmSync(cwd, { recursive: true });
}
