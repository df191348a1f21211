// Runs sh blocks with the built `cose` on the PATH.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './pages.ts';

const CLI = join(ROOT, 'packages/cose-cli');

/** The command's CommonJS dependencies expect a `require`. */
const REQUIRE = `const require = process.getBuiltinModule('module').createRequire(import.meta.url);`;

/** Bundles the built command, which then starts in less than half the time. */
function installCommand(folder) {
  buildSync({
    entryPoints: [join(CLI, 'dist/bin.js')],
    // The command reads its version from two folders up.
    outdir: join(folder, 'dist/bundle'),
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    banner: { js: REQUIRE },
  });
  copyFileSync(join(CLI, 'package.json'), join(folder, 'package.json'));
  const launcher = '#!/bin/sh\nexec node "${0%/*}/dist/bundle/bin.js" "$@"\n';
  writeFileSync(join(folder, 'cose'), launcher, { mode: 0o755 });
}

/** A shell that has the command. `close` removes all that it made. */
export function openShell() {
  const folder = mkdtempSync(join(tmpdir(), 'cose-docs-'));
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  installCommand(folder);
  return {
    /** Runs blocks in order, in one empty folder. Throws if one fails. */
    run(blocks) {
      const cwd = mkdtempSync(join(folder, 'page-'));
      const options = { cwd, env, encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] };
      for (const { name, code } of blocks) {
        const { status, stderr } = spawnSync('bash', ['-exo', 'pipefail', '-c', code], options);
        if (status !== 0) throw new Error(`${name} ended with status ${status}\n${stderr}`);
      }
    },
    close: () => rmSync(folder, { recursive: true }),
  };
}
