import { expect, test } from '@jest/globals';
import { CoseError } from '@x/cose-core';
import { createBudget, JsonNumber, parseJson } from '@x/cose-core/toolkit';

const refusals = {
  syntax: (at) => new CoseError('ERR_INVALID_ARGUMENT', `syntax at ${at}`),
  duplicate: (name) => new CoseError('ERR_INVALID_ARGUMENT', `${name} twice`),
};
const parse = (text, limits) => parseJson(text, createBudget(limits), refusals);
const refusal = (members) => expect.objectContaining(members);

test('every kind of value is read, and no digit is lost', () => {
  const text = String.raw` {"__proto__": [true, false, null, [], {}], "a\"\\": 9007199254740993e-0} `;
  expect(parse(text)).toStrictEqual(
    new Map([
      ['__proto__', [true, false, null, [], new Map()]],
      ['a"\\', new JsonNumber('9007199254740993e-0')],
    ]),
  );
});

test.each([
  ['', 'syntax at 0'],
  ['01', 'syntax at 1'],
  ['[1,]', 'syntax at 3'],
  ['[1', 'syntax at 2'],
  ['{a:1}', 'syntax at 1'],
  ['{"a" 1}', 'syntax at 5'],
  ['"open', 'syntax at 0'],
  [String.raw`"\x"`, 'syntax at 0'],
  [String.raw`{"a":1,"\u0061":2}`, 'a twice'],
])('%j is refused: %s', (text, message) => {
  expect(() => parse(text)).toThrow(refusal({ code: 'ERR_INVALID_ARGUMENT', message }));
});

test.each([
  ['depth', '[[[]]]', { maxDepth: 2 }, 'ERR_LIMIT_DEPTH'],
  ['items', '[1,2]', { maxItems: 2 }, 'ERR_LIMIT_ITEMS'],
  ['long names', `{"a":1,"${'b'.repeat(2 ** 14)}":1}`, { maxItems: 100 }, 'ERR_LIMIT_ITEMS'],
  ['the stack', '['.repeat(100_000), { maxDepth: 1e6 }, 'ERR_LIMIT_DEPTH'],
])('a text is limited by %s', (_, text, limits, code) => {
  expect(() => parse(text, limits)).toThrow(refusal({ code }));
});
