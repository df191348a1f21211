import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { inScratchFolder } from '../../src/processes.ts';
import { checkSurface, recordSurface } from '../../src/surface/check.ts';
import { formatSurface, parseSurface } from '../../src/surface/record.ts';
import { readPackage, ROOT } from '../../src/workspace.ts';

const SHAPES = `
interface Base { inherited?: number; }
export interface Options extends Base { policy?: 'any' | 'all'; }
export type Code = 'ERR_A' | 'ERR_B';
export declare class Key extends Error { static from(): Key; bytes(): void; private cache; }
export declare const LABELS: { iss: 1; sub: 2 };
export declare function sign(): void;
export {};`;

const HELP = `Arguments:
  file  the input

Options:
  -k, --key <file>  a key
  --to <form>       the form (choices: "jwk",
                    "pem")
  --force           replace
`;

const RELEASED = {
  'package.json': `{ "name": "a", "type": "module", "bin": { "tool": "./bin.js" }, "exports": {
    ".": { "types": "./index.d.ts", "default": "./index.js" },
    "./extra": { "node": { "types": "./extra.d.ts", "default": "./node.js" },
      "types": "./extra.d.ts", "default": "./extra.js" } } }`,
  'index.d.ts': "export * from './shapes.js';",
  'shapes.d.ts': SHAPES,
  'index.js': 'export class Key {} export const LABELS = {}; export function sign() {}',
  'extra.d.ts': 'export declare const fast: number;',
  'extra.js': 'export const fast = 1;',
  'node.js': 'export const fast = 1;',
  'bin.js': `const help = { '--help': 'Commands:\\n  key  keys\\n', 'key --help': \`${HELP}\` };
    console.log(help[process.argv.slice(2).join(' ')]);`,
};

/** Writes the package with these replacements, in a folder of its own: modules are cached. */
function build(scratch, name, edits = []) {
  const files = { ...RELEASED };
  for (const [file, from, to] of edits) {
    expect(files[file]).toContain(from);
    files[file] = files[file].replace(from, to);
  }
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return [readPackage(folder)];
}

const lossesIn = (packages, record) =>
  checkSurface(packages, record).then(
    () => [],
    (error) => error.message.split('\n  ').slice(1),
  );

const released = await inScratchFolder(async (scratch) => {
  writeFileSync(join(scratch, 'record'), '');
  await recordSurface(build(scratch, 'released'), join(scratch, 'record'));
  return readFileSync(join(scratch, 'record'), 'utf8');
});

const withRecord = (use) =>
  inScratchFolder((scratch) => {
    writeFileSync(join(scratch, 'record'), released);
    return use(scratch, join(scratch, 'record'));
  });

const lossesAfter = (...edits) =>
  withRecord((scratch, record) => lossesIn(build(scratch, 'next', edits), record));

test('lost values and types are named, by platform', async () => {
  expect(
    await lossesAfter(
      ['shapes.d.ts', 'export type Code', 'type Code'],
      ['shapes.d.ts', 'function sign', 'function renamed'],
      ['node.js', 'fast', 'slow'],
    ),
  ).toEqual([
    'a (browser) has lost sign, type:Code',
    'a (node) has lost sign, type:Code',
    'a Code is gone',
    'a/extra (node) has lost fast',
  ]);
});

test('lost members, choices and error codes are named', async () => {
  expect(
    await lossesAfter(
      ['shapes.d.ts', " | 'ERR_B'", ''],
      ['shapes.d.ts', 'static from', 'from'],
      ['shapes.d.ts', 'bytes', 'private bytes'],
      ['shapes.d.ts', 'sub: 2', ''],
      ['shapes.d.ts', ' extends Base', ''],
      ['shapes.d.ts', " | 'all'", ''],
    ),
  ).toEqual([
    "a Code has lost 'ERR_B'",
    'a Key has lost .from, bytes',
    'a LABELS has lost .sub',
    "a Options has lost inherited, policy='all'",
  ]);
});

test('lost flags, short forms, choices and arguments are named', async () => {
  expect(
    await lossesAfter(
      ['bin.js', '-k, ', ''],
      ['bin.js', '"pem"', '"der"'],
      ['bin.js', '--force', '--force <how>'],
      ['bin.js', 'Arguments:', ''],
    ),
  ).toEqual(['$ tool key has lost --force, --to=pem, -k:--key, FILE']);
});

test('a lost command and a lost entry are named', async () => {
  expect(
    await lossesAfter(['bin.js', '  key  keys', ''], ['package.json', '"./extra"', '"./more"']),
  ).toEqual([
    '$ tool has lost key',
    '$ tool key is gone',
    'a/extra (browser) is gone',
    'a/extra (node) is gone',
    'package a has lost entry:./extra',
  ]);
});

test('a lost package is named', async () => {
  expect(await withRecord((_, record) => lossesIn([], record))).toContain('package a is gone');
});

test('names may be added, move between files and types, and be bundled', async () => {
  const bundled = SHAPES.replace('export interface Options extends Base {', 'type Own = {').replace(
    "'ERR_A'",
    "'ERR_NEW' | 'ERR_A'",
  );
  expect(
    await lossesAfter(
      [
        'index.d.ts',
        RELEASED['index.d.ts'],
        `${bundled} type O = Own & Base; export { O as Options };`,
      ],
      ['shapes.d.ts', SHAPES, ''],
      ['package.json', './node.js', './extra.js'],
      ['bin.js', '"jwk"', '"der", "jwk"'],
    ),
  ).toEqual([]);
});

test('recording adds what is new, and does not forgive a loss', () =>
  withRecord(async (scratch, record) => {
    const next = build(scratch, 'next', [['shapes.d.ts', 'ERR_B', 'ERR_C']]);
    await recordSurface(next, record);
    expect(await lossesIn(next, record)).toEqual(["a Code has lost 'ERR_B'"]);
    expect(await lossesIn(build(scratch, 'old'), record)).toEqual(["a Code has lost 'ERR_C'"]);
  }));

test('an empty record does not pass', () =>
  withRecord(async (_, record) => {
    writeFileSync(record, '');
    await expect(checkSurface([], record)).rejects.toThrow('records nothing');
  }));

test('the committed record is as it was written, and has each kind of name', () => {
  const text = readFileSync(join(ROOT, 'tools/release/released-surface.txt'), 'utf8');
  const surface = parseSurface(text);
  expect(formatSurface(surface)).toBe(text);
  expect(surface.get('package @x/cose-core')).toContain('entry:./toolkit');
  expect(surface.get('@x/cose (node)')).toContain('verifyCwt');
  expect(surface.get('@x/cwt VerifyCwtOptions')).toContain('audience');
  expect(surface.get('@x/cose-core CoseErrorCode')).toContain("'ERR_CBOR_TRUNCATED'");
  expect(surface.get('$ cose cwt verify')).toContain('--type=encrypt0');
});
