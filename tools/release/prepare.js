// The root package's `prepare` and `prepack`. It runs before anything is built, so it is JavaScript.
/// <reference types="node" />
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, sep } from 'node:path';

const root = process.cwd();
const { INIT_CWD = root, npm_config_user_agent: agent = '' } = process.env;

/** @param {string} cwd A checkout that pnpm can install in. */
function buildIn(cwd) {
  const aboutThisInstall = /^npm_config_(global|prefix|local_prefix|omit|production|user_agent)$/i;
  const env = Object.entries(process.env).filter(([name]) => !aboutThisInstall.test(name));
  /** @type {import('node:child_process').ExecFileSyncOptions} */
  const options = { cwd, env: Object.fromEntries(env), stdio: 'inherit' };
  const filters = ['--filter=./packages/*', '--filter=@x/release'];
  execFileSync('npm', ['run', '-s', 'build', '--', ...filters], options);
  execFileSync(process.execPath, ['tools/release/dist/git/assemble.js', root], options);
}

// For a git dependency pnpm runs `prepack`, and npm only `prepare`. A checkout needs no dist/.
if (process.argv.includes('--pack')) {
  buildIn(root);
} else if (agent.startsWith('npm/') && !(realpathSync(INIT_CWD) + sep).startsWith(root + sep)) {
  // A copy, because npm has filled node_modules here in a way that pnpm cannot use.
  const copy = mkdtempSync(join(tmpdir(), 'cose-prepare-'));
  const leftOut = new Set(['node_modules', 'dist', '.git', '.turbo']);
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => !leftOut.has(basename(path)) });
    buildIn(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
