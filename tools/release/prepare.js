// The root package's `prepare` and `prepack`. It runs before anything is built, so it is JavaScript.
/// <reference types="node" />
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, sep } from 'node:path';

const root = process.cwd();
const { INIT_CWD = root, npm_config_user_agent: agent = '' } = process.env;

// For a git dependency npm runs `prepare` alone, and pnpm `prepack` too. A checkout needs no dist/.
const isNpmDependency =
  agent.startsWith('npm/') && !(realpathSync(INIT_CWD) + sep).startsWith(root + sep);
if (isNpmDependency || process.argv.includes('--pack')) {
  // A copy, because npm has filled node_modules here in a way that pnpm cannot use.
  const copy = mkdtempSync(join(tmpdir(), 'cose-prepare-'));
  const leftOut = new Set(['node_modules', 'dist', '.git', '.turbo']);
  const aboutThisInstall = /^npm_config_(global|prefix|local_prefix|omit|production|user_agent)$/i;
  const env = Object.entries(process.env).filter(([name]) => !aboutThisInstall.test(name));
  /** @type {import('node:child_process').ExecFileSyncOptions} */
  const options = { cwd: copy, env: Object.fromEntries(env), stdio: 'inherit' };
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => !leftOut.has(basename(path)) });
    const filters = ['--filter=./packages/*', '--filter=@x/release'];
    execFileSync('npm', ['run', '-s', 'build', '--', ...filters], options);
    execFileSync(process.execPath, ['tools/release/dist/git/assemble.js', root], options);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
