// Runs the sh blocks of one page.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT } from './pages.ts';

/** Runs blocks in order, in one empty folder with the built `cose` on the PATH. Throws if one fails. */
export function runScripts(blocks) {
  const scratch = mkdtempSync(join(tmpdir(), 'cose-docs-'));
  const cwd = join(scratch, 'work');
  const env = {
    ...process.env,
    PATH: scratch + delimiter + process.env.PATH,
    COSE_NODE: process.execPath,
    COSE_BIN: join(ROOT, 'packages/cose-cli/dist/bin.js'),
  };
  try {
    mkdirSync(cwd);
    const launcher = '#!/bin/sh\nexec "$COSE_NODE" "$COSE_BIN" "$@"\n';
    writeFileSync(join(scratch, 'cose'), launcher, { mode: 0o755 });
    for (const { name, code } of blocks) {
      const options = { cwd, env, encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] };
      const { status, stderr } = spawnSync('bash', ['-exo', 'pipefail', '-c', code], options);
      if (status !== 0) throw new Error(`${name} ended with status ${status}\n${stderr}`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
