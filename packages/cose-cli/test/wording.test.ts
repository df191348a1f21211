import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parseSync } from '@swc/core';
import { createProgram } from '../src/program/program.ts';
import { FLAG_OF, withFlags } from '../src/wording.ts';

const PACKAGES = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, PACKAGES), 'utf8');

/** A name in camel case, a package, or a word for what only a program passes. */
const LIBRARY_NAME = /\b[a-z]+[A-Z]\w*|@x\/[\w/-]+|\blimits\.\w|\boptions?\b(?!\. )|\bregistry\b/g;

/** Names in a specification, and the names that --limit takes. */
const SHARED_NAME =
  /--limit \w*|\b(?:digitalSignature|keyCertSign|cRLSign|thisUpdate|nextUpdate|certificateHold|dP|dQ|qInv|keyId|originatorKey|userKeyMaterial|certificatesURI|brainpoolP\w+)\b/g;

/** Code that the command never runs. */
const NOT_RUN = /^cose-plugin-kit\/|\/webcrypto\/|\/remote\/|option-names\.ts$|options\/names\.ts$/;

/** By file, the names in messages that only a program's own mistake can cause. */
const FOR_PROGRAMS = JSON.parse(read('cose-cli/test/for-programs.json'));

function sentencesIn(node): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const inner = Object.values(node).flatMap(sentencesIn);
  if (node.type === 'StringLiteral') return [node.value];
  if (node.type !== 'TemplateLiteral') return inner;
  return [node.quasis.map(({ cooked }) => cooked).join(' '), ...inner];
}

function libraryNamesIn(file) {
  const sentences = sentencesIn(parseSync(read(file), { syntax: 'typescript' }));
  const names = sentences
    .filter((text) => text.includes(' '))
    .flatMap((text) => withFlags(text).replace(SHARED_NAME, '').match(LIBRARY_NAME) ?? []);
  return [...new Set(names)].filter((name) => !FOR_PROGRAMS[file]?.includes(name));
}

// On a failure, reword the message in src/wording.ts. If no flag or file can cause it, list it instead.
test('no message that the command can show names what only the library has', () => {
  const files = readdirSync(PACKAGES)
    .filter((name) => name !== 'cose-cli')
    .flatMap((name) =>
      readdirSync(new URL(`${name}/src`, PACKAGES), { recursive: true, encoding: 'utf8' }).map(
        (file) => `${name}/src/${file.replaceAll('\\', '/')}`,
      ),
    )
    .filter((file) => file.endsWith('.ts') && !NOT_RUN.test(file));
  expect(files.length).toBeGreaterThan(200);
  const found = files.map((file) => [file, libraryNamesIn(file)] as const);
  expect(Object.fromEntries(found.filter(([, names]) => names.length > 0))).toEqual({});
}, 60_000);

const flagsBelow = (command): string[] => [
  ...command.options.map(({ long }) => long),
  ...command.commands.flatMap(flagsBelow),
];

test('every flag that stands for an option exists', () => {
  const flags = flagsBelow(createProgram({}, undefined));
  const named = [...FLAG_OF.values()].map((flag) => flag.replace(' FILE', ''));
  expect(named.filter((flag) => !flags.includes(flag))).toEqual([]);
});

test.each([
  ['so statusLists cannot be checked', 'so --status-list cannot be checked'],
  ['so issuer cannot be checked', 'so --issuer cannot be checked'],
  ['options.maxAge must be', '--max-age must be'],
  ['exceeds limits.maxListBytes', 'exceeds --limit maxListBytes'],
  ['"trustAnchors" is not in understoodLabels', '"trustAnchors" is not in --understand'],
  ['"a\\" limits.x" or baseIv or "maxAge"', '"a\\" limits.x" or --base-iv or "maxAge"'],
])('%s', (sentence, worded) => expect(withFlags(sentence)).toBe(worded));
