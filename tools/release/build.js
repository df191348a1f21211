// Builds the package in the working folder. It runs before anything is built, so it is JavaScript.
//
// Node takes about a millisecond to load each file, so a package's modules are joined: one file for
// each entry, and one for what entries share. Every condition gets the same files, so that a
// program which is resolved in two ways, as under Vitest, still has one copy of each class.
/// <reference types="node" />
import { execSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { build } from 'rolldown';

/** An algorithm package's own entry on Node. It is joined apart from the others, into fewer files. */
const NODE_ENTRY = 'node';

/** @type {(text: string) => { exports?: unknown, imports?: unknown, bin?: unknown }} */
const parseManifest = JSON.parse;
const { exports, imports, bin } = parseManifest(readFileSync('package.json', 'utf8'));
const targets = JSON.stringify([exports, imports, bin]).matchAll(/"\.\/dist\/([^"]+)\.js"/g);

const entries = [...new Set(Array.from(targets, ([, name = '']) => name))];

/**
 * A chunk whose constants were all inlined is still imported, and users' bundlers warn of that. The
 * line stays, empty, so that the source map holds.
 *
 * @type {import('rolldown').Plugin}
 */
const dropIdleImports = {
  name: 'drop-idle-imports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(/^import "\.[^"]+";$/gm, '');
    }
  },
};

/**
 * A file that only passes on exports gets no map from the bundler. Tools that look for one warn.
 *
 * @type {import('rolldown').Plugin}
 */
const addEmptyMaps = {
  name: 'add-empty-maps',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'chunk' || file.map) continue;
      const source = JSON.stringify({ version: 3, sources: [], names: [], mappings: '' });
      this.emitFile({ type: 'asset', fileName: `${file.fileName}.map`, source });
      file.code += `\n//# sourceMappingURL=${basename(file.fileName)}.map\n`;
    }
  },
};

/** @param {string[]} names */
const join = (names) =>
  build({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    external: (specifier) => !/^(\.|src\/)/.test(specifier) && !isAbsolute(specifier),
    platform: 'neutral',
    tsconfig: 'tsconfig.build.json',
    transform: { target: 'es2022' },
    plugins: [dropIdleImports, addEmptyMaps],
    output: {
      dir: 'dist',
      chunkFileNames: 'chunks/[name]-[hash].js',
      minifyInternalExports: false,
      // Node reads them on each start. The declarations and the source have them.
      comments: { jsdoc: false },
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });

rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tsconfig.build.json --emitDeclarationOnly', { stdio: 'inherit' });
await join(entries.filter((entry) => entry !== NODE_ENTRY));
if (entries.includes(NODE_ENTRY)) await join([NODE_ENTRY]);
