// Compiles ts blocks in one run of tsc and runs them in one process, as a user's project would.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { read, ROOT } from './pages.ts';

const INSTALLED = {
  '@noble': 'node_modules/@noble',
  '@types': 'node_modules/@types',
  '@x': 'node_modules/@x',
  'cose-plugin-bip340': 'tools/examples/plugin',
  // Installed from git, the root package re-exports @x/cose.
  [JSON.parse(read('package.json')).name]: 'packages/cose',
};

const RUNNER = `
import { writeFileSync } from 'node:fs';
import { format } from 'node:util';
const results = [];
for (let at = 0; at < Number(process.argv[2]); at++) {
  const result = { output: [] };
  console.log = (...values) => result.output.push(format(...values));
  await import('./block-' + at + '.js').catch((error) => (result.error = String(error)));
  results.push(result);
}
writeFileSync('results.json', JSON.stringify(results));
`;

/** What the `// =>` comments of a block promise. */
export const statedOutput = (code) => [...code.matchAll(/\/\/ => (.*)/g)].map(([, text]) => text);

/** The `output`, `typeErrors` and perhaps `error` of each program. */
export function runPrograms(sources) {
  const cwd = mkdtempSync(join(tmpdir(), 'cose-docs-'));
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  const run = (program, ...args) => spawnSync(program, args, { cwd, encoding: 'utf8' });
  try {
    mkdirSync(join(cwd, 'node_modules'));
    for (const [name, path] of Object.entries(INSTALLED)) {
      symlinkSync(join(ROOT, path), join(cwd, 'node_modules', name));
    }
    const compilerOptions = { declaration: false, declarationMap: false, sourceMap: false };
    const config = { extends: join(ROOT, 'tsconfig.base.json'), compilerOptions };
    write('tsconfig.json', JSON.stringify(config));
    write('package.json', JSON.stringify({ type: 'module' }));
    write('runner.js', RUNNER);
    for (const [at, source] of sources.entries()) write(`block-${at}.ts`, source);

    const compiled = run(join(ROOT, 'node_modules/.bin/tsc'), '--pretty', 'false');
    const errors = compiled.stdout.split('\n').filter((line) => /^\S/.test(line));
    if (compiled.stderr || errors.some((line) => !line.startsWith('block-'))) {
      throw new Error(compiled.stdout + compiled.stderr);
    }
    const { status, stderr } = run(process.execPath, 'runner.js', String(sources.length));
    if (status !== 0) throw new Error(`the blocks ended with status ${status}\n${stderr}`);
    return JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8')).map((result, at) => ({
      ...result,
      typeErrors: errors.filter((line) => line.startsWith(`block-${at}.ts`)),
    }));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
