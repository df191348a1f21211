import { expect, test } from '@jest/globals';
import { FILES, pageAt, read } from './pages.ts';

const codesIn = (text) => text.match(/(?<=')ERR_\w+(?=')/g) ?? [];

/** `CoseErrorCode`, and the `CborErrorCode` that it includes. */
const declared = ['cose-core/src/errors.ts', 'cbor-canonical/src/error.ts'].flatMap((path) =>
  codesIn(/type \w+ErrorCode =[^;]+/.exec(read(`packages/${path}`))[0]),
);

const rows = pageAt('docs/errors.md').tables.flat();

test('the page lists each declared code once, and no other', () => {
  const listed = rows.map(([code]) => code.replaceAll('`', ''));
  expect(new Set(listed)).toEqual(new Set(declared));
  expect(listed).toHaveLength(declared.length);
});

test('each code has a cause and a way out', () => {
  expect(rows.filter(([, cause, wayOut]) => !cause || !wayOut)).toEqual([]);
});

test('each code is raised somewhere in the packages', () => {
  // Comments, unions of types and comparisons name a code without raising it, as the kit's checks do.
  const mentions = /\/\*[^]*?\*\/|^\s*\/\/.*|(\||[!=]==|case) 'ERR_\w+'/gm;
  const raised = FILES.filter((path) =>
    /^packages\/(?!cose-plugin-kit|cose-cli|cose-inspect)[^/]+\/src\//.test(path),
  )
    .map((path) => read(path).replace(mentions, ''))
    .flatMap(codesIn);
  expect(declared.filter((code) => !raised.includes(code))).toEqual([]);
});

test('no page names a code that does not exist', () => {
  const named = FILES.filter((path) => path.endsWith('.md')).flatMap(
    (path) => read(path).match(/(?<=`)ERR_\w+(?=`)/g) ?? [],
  );
  expect(named.filter((code) => !declared.includes(code))).toEqual([]);
});
