// What a user does after installing, whichever way it was.
import { equal, match, rejects } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../processes.ts';
import { ROOT } from '../workspace.ts';
import type { Project } from './project.ts';

/** Imports that make the compiler read the declarations of every entry. */
export function importsOf(specifiers: readonly string[]): string {
  return specifiers
    .map((specifier, at) => `export * as entry${at} from '${specifier}';\n`)
    .join('');
}

/** Every entry loads by `require` and by `import`, has exports, and is one module either way. */
export async function tryEntries(project: Project, specifiers: readonly string[]): Promise<void> {
  project.write(
    'entries.cjs',
    `const assert = require('node:assert/strict');
    const specifiers = process.argv.slice(2);
    const required = specifiers.map((specifier) => ({ ...require(specifier) }));
    Promise.all(specifiers.map((specifier) => import(specifier))).then((imported) => {
      for (const [at, exports] of imported.entries()) {
        assert.notDeepEqual(Object.keys(exports), [], specifiers[at]);
        for (const name in exports) assert.equal(required[at][name], exports[name], name);
      }
      console.log(imported.length);
    });`,
  );
  const loaded = await run(project.folder, process.execPath, 'entries.cjs', ...specifiers);
  equal(Number(loaded), specifiers.length);
}

/** The command makes a key, issues a token, verifies it, and refuses it for another audience. */
export async function tryCommand(project: Project, alg: string, ...flags: string[]): Promise<void> {
  const key = `key-${alg}`;
  const token = `token-${alg}`;
  project.write('claims.json', JSON.stringify({ sub: 'device-7', aud: 'lamp' }));
  await project.cose('key', 'generate', `--alg=${alg}`, '--out', key, ...flags);
  await project.cose('cwt', 'issue', 'claims.json', '--key', key, '--out', token, ...flags);
  const verify = (audience: string) =>
    project.cose('cwt', 'verify', token, '--key', key, '--audience', audience, ...flags);
  match(await verify('lamp'), /"sub":\s*"device-7"/);
  await rejects(verify('door'), /aud/);
}

/** The first code block in a language on a page of the manual. */
export function blockOf(page: string, language: string): string {
  const [, after] = readFileSync(join(ROOT, page), 'utf8').split(`\`\`\`${language}\n`);
  const code = after?.split('```')[0];
  if (!code) throw new Error(`${page} has no ${language} block`);
  return code;
}

/** The README's first example runs as it is printed, but for the name that the install gives. */
export async function tryReadme(project: Project, name: string): Promise<void> {
  project.write('token.mjs', blockOf('README.md', 'ts').replace("'cose'", `'${name}'`));
  equal(await run(project.folder, process.execPath, 'token.mjs'), 'alice\n');
}
