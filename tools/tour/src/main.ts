import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { giveTour } from './tour.ts';

const manifest = createRequire(import.meta.url).resolve('@x/cose-cli/package.json');
const bin = join(dirname(manifest), 'dist/bin.js');
const folder = mkdtempSync(join(tmpdir(), 'cose-tour-'));

try {
  await giveTour({
    folder,
    print: console.log,
    cose(args) {
      const run = spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: 'utf8' });
      return { status: run.status, output: run.stdout + run.stderr };
    },
  });
} finally {
  rmSync(folder, { recursive: true });
}
