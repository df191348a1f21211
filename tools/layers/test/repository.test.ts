import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { checkRepository } from '../src/repository.ts';

const root = mkdtempSync(join(tmpdir(), 'cose-layers-'));
afterAll(() => rmSync(root, { recursive: true }));

test('source, tests and tools are all read, and what is built is not', () => {
  const files = {
    'packages/cose-core/package.json': '{ "name": "@x/cose-core" }',
    'packages/cose-core/src/index.ts': "import '@x/cwt';",
    'packages/cose-core/src/keys/a.ts': "import '../messages/b.ts';",
    'packages/cose-core/test/a.test.ts': "import '@x/cwt'; import '../../cwt/test/b.ts';",
    'packages/cose-core/dist/a.js': "import '../../cwt/dist/b.js';",
    'tools/bench/package.json': '{ "name": "@x/bench" }',
    'tools/bench/run.js': "import '../../packages/cwt/dist/b.js';",
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  expect(checkRepository(root).problems).toEqual([
    expect.stringMatching(/src\/index\.ts.*does not point down/),
    expect.stringMatching(/src\/keys\/a\.ts.*only types from messages\//),
    expect.stringMatching(/test\/a\.test\.ts.*by path/),
    expect.stringMatching(/tools\/bench\/run\.js.*by path/),
  ]);
});
