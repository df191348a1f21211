import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkRootDependencies } from '../src/git/dependencies.ts';
import { contentProblems } from '../src/packages/contents.ts';
import { inScratchFolder } from '../src/processes.ts';
import { ROOT } from '../src/workspace.ts';

const SOUND = {
  'package.json': '{"exports": "./dist/a.js", "dependencies": {"a": "^1.0.0"}}',
  LICENSE: readFileSync(join(ROOT, 'LICENSE'), 'utf8'),
  'README.md': '# a',
  'src/a.ts': 'export {};',
  'dist/a.js': 'export {};\n//# sourceMappingURL=a.js.map',
  'dist/a.js.map': '{"sources": ["../src/a.ts"]}',
};

test.each([
  [{}, []],
  [{ 'README.md': null }, ['README.md is missing']],
  [{ LICENSE: null }, ["LICENSE is not the repository's"]],
  [{ '.env': 'x' }, ['.env does not belong']],
  [{ 'dist/old.js.map': '{}' }, ['dist/old.js.map is stale']],
  [{ 'dist/old.js': 'export {};' }, ['dist/old.js is stale', 'dist/old.js has no source map']],
  [
    {
      'dist/b.js': '//# sourceMappingURL=a.js.map',
      'dist/a.js': 'import "./b.js";\n//# sourceMappingURL=a.js.map',
    },
    [],
  ],
  [{ 'dist/a.js.map': null }, ['dist/a.js has no source map']],
  [{ 'dist/a.js.map': '{"sources": ["../b.ts"]}' }, ['dist/a.js maps to the missing b.ts']],
  [
    { 'package.json': '{"exports": "./dist/a.js", "peerDependencies": {"a": "workspace:^"}}' },
    ['a has the range workspace:^, which is no version'],
  ],
])('a package with %j has the problems %j', (changes, problems) =>
  inScratchFolder(async (folder) => {
    for (const [path, text] of Object.entries({ ...SOUND, ...changes })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      if (text) writeFileSync(join(folder, path), text);
    }
    expect(contentProblems(folder)).toEqual(problems);
  }),
);

test('the root package depends on what the packages depend on', () => {
  expect(checkRootDependencies).not.toThrow();
});
