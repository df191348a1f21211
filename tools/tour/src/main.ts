import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCose } from './command.ts';
import { giveTour } from './tour.ts';

const folder = mkdtempSync(join(tmpdir(), 'cose-tour-'));

try {
  await giveTour({ folder, print: console.log, cose: (args) => runCose(folder, args) });
} finally {
  rmSync(folder, { recursive: true });
}
