import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { uncoveredCommands } from './commands.ts';
import { blocksIn, MANUAL } from './pages.ts';
import { runPrograms, statedOutput } from './programs.ts';
import { openShell } from './scripts.ts';

test('every block is marked ts, sh or text, but for the configurations that tools/release uses', () => {
  const others = MANUAL.flatMap(({ path, blocks }) =>
    blocks
      .filter(({ language }) => !['ts', 'sh', 'text'].includes(language))
      .map(({ language }) => [path, language].join(' ')),
  );
  expect(others.sort()).toEqual(['README.md yaml', 'docs/platforms.md js']);
});

describe('a ts block type-checks, runs and prints what it states', () => {
  const blocks = blocksIn(MANUAL, 'ts');
  const faulty = "console.log(1);\nconst text: string = 1;\nthrow new Error('planted ' + text);";
  let results;
  beforeAll(() => {
    results = runPrograms([...blocks.map(({ code }) => code), faulty]);
  });

  test.each(blocks.map(({ name, code }, at) => [name, code, at]))('%s', (_, code, at) => {
    expect(results[at]).toEqual({ output: statedOutput(code), typeErrors: [] });
  });

  test('a planted type error, throw and output are all noticed', () => {
    expect(results.at(-1)).toEqual({
      output: ['1'],
      typeErrors: [expect.stringContaining('TS2322')],
      error: 'Error: planted 1',
    });
  });
});

describe('the sh blocks of a page succeed', () => {
  const pages = MANUAL.map((page) => [page.path, blocksIn([page], 'sh')]);
  let shell;
  beforeAll(() => {
    shell = openShell();
  });
  afterAll(() => shell.close());

  test.each(pages.filter(([, blocks]) => blocks.length > 0))('%s', (_, blocks) => {
    expect(() => shell.run(blocks)).not.toThrow();
  });

  test('a planted failure inside a pipe is noticed', () => {
    const blocks = [{ name: 'planted', code: 'false | true\ntrue' }];
    expect(() => shell.run(blocks)).toThrow('planted ended with status 1');
  });
});

describe('a command in a text block is an npm script, or one that CI runs', () => {
  test.each(blocksIn(MANUAL, 'text').map(({ name, code }) => [name, code]))('%s', (_, code) => {
    expect(uncoveredCommands(code)).toEqual([]);
  });

  test.each([
    'npm run absent',
    'npm install @x/cose',
    'node tools/absent/dist/main.js',
    'cose verify note.cose',
  ])('a planted "%s" is noticed', (line) => {
    expect(uncoveredCommands(`npm test && ${line} # a comment`)).toEqual([line]);
  });
});
