/** Checks that a program which only reads ships nothing that writes. */
import * as core from '@x/cose-core';
import * as cwt from '@x/cwt';
import { bundleEach, READABLE, type Bundle, type Check } from './bundle.ts';

const READER = /^(verify|decrypt|decode|open|createCwtVerifier)/;
const WRITER = /^(create(?!Registry|CwtVerifier)|add|edit|wrap|encode)/;
const PACKAGES = { '@x/cose-core': Object.keys(core), '@x/cwt': Object.keys(cwt) };

/** A function or class that each writing module cannot do without. */
const WRITING_PARTS = [
  'Encoder',
  'diagnose',
  'toHeaderMap',
  'startWriting',
  'signLayer',
  'conveyContentKey',
  'toClaims',
];

const namesLike = (pattern: RegExp): [string, string[]][] =>
  Object.entries(PACKAGES).map(([from, names]) => [
    from,
    names.filter((name) => pattern.test(name)),
  ]);

const WRITING_CODE = [...WRITING_PARTS, ...namesLike(WRITER).flatMap(([, names]) => names)];

function writingCodeIn({ code }: Bundle): string[] {
  return WRITING_CODE.filter((name) =>
    new RegExp(`function ${name}\\d?\\(|\\b${name}\\d?=class`).test(code),
  );
}

/** One check for each reader, and one that writing code is recognised where it does belong. */
export async function checkReaders(): Promise<Check[]> {
  const readers = namesLike(READER).flatMap(([from, names]) =>
    names.map((name) => ({ name, imports: { [from]: [name] } })),
  );
  const writers = { ...Object.fromEntries(namesLike(WRITER)), '@x/cbor-canonical': ['diagnose'] };
  const recognised = (await bundleEach([{ imports: writers }], READABLE)).flatMap(writingCodeIn);
  return [
    ...(await bundleEach(readers, READABLE)).map((bundle) => {
      const found = writingCodeIn(bundle);
      const faults = found.length > 0 ? [`pulls in ${found.join(', ')}`] : [];
      return { name: `${bundle.name} alone`, faults };
    }),
    {
      name: 'writing code is recognised in the writers',
      faults: WRITING_CODE.filter((name) => !recognised.includes(name)).map(
        (name) => `${name} is not in their bundle`,
      ),
    },
  ];
}
