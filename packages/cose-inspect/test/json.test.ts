import { expect, test } from '@jest/globals';
import { decode, diagnose, encode } from '@x/cbor-canonical';
import { readClaims, readDate, readLabel, readValue, valueToJson } from '../src/index.ts';
import { claimsToJson } from '../src/json/claims.ts';
import { parseDate } from '../src/json/dates.ts';

const refusal = (says) =>
  expect.objectContaining({ code: 'ERR_INVALID_ARGUMENT', message: expect.stringMatching(says) });

test.each([
  ['{"iss":"a","-70000":{"1":2,"x":[]}}', '{1: "a", -70000: {1: 2, "x": []}}'],
  ['{"x":{"iss":1}}', '{"x": {"iss": 1}}'],
  ['{"$text:7":1,"$text:iss":2,"$text:$bytes":3}', '{"7": 1, "iss": 2, "$bytes": 3}'],
  ['{"$text:$text:a":1,"__proto__":2}', '{"$text:a": 1, "__proto__": 2}'],
  ['{"x":{"$bytes":"00ff"}}', `{"x": h'00ff'}`],
  ['{"x":{"$int":"-18446744073709551616"}}', '{"x": -18446744073709551616}'],
  ['{"x":[{"$float":"1"},{"$float":"NaN"},{"$float":"-0"},1.5]}', '{"x": [1.0, NaN, -0.0, 1.5]}'],
  [
    '{"x":[{"$simple":23},{"$simple":99},{"$tag":[32,"a"]}]}',
    '{"x": [undefined, simple(99), 32("a")]}',
  ],
  ['{"x":{"$map":[[true,1]]}}', '{"x": {true: 1}}'],
])('the claims %s are %s, in both directions', (json, notation) => {
  const bytes = encode(readClaims(json));
  expect(diagnose(bytes)).toBe(notation);
  expect(JSON.stringify(claimsToJson(decode(bytes)))).toBe(json);
});

test('an integer beyond 2^53 stays exact', () => {
  expect([...readClaims('{"x": 9007199254740993, "y": "9007199254740993"}').values()]).toEqual([
    9007199254740993n,
    '9007199254740993',
  ]);
});

test.each([
  ['{"a":1,"\\u0061":2}', /"a" twice/],
  ['{"exp":1,"4":2}', /given twice/],
  ['{"cti":"0b71"}', /\$bytes/],
  ['{"x":{"$bytes":"0"}}', /\$bytes takes hex/],
  ['{\n"a":1,\n}', /line 3/],
  ['{"a":1e999}', /too large/],
  ['[]', /one JSON object/],
  [`{"a":${'['.repeat(100)}${']'.repeat(100)}}`, /nests over/],
  [Uint8Array.of(0x22, 0xe9, 0x22), /save it as UTF-8/],
])('claims %# are refused with their cause', (json, says) => {
  expect(() => readClaims(json)).toThrow(refusal(says));
});

test.each([
  ['2015-10-05T17:09:04Z', 1444064944],
  ['2015-10-05 19:09:04+0200', 1444064944],
  ['2015-10-05t12:09:04,5-05', 1444064944.5],
  ['2015-10-05', 1444003200],
  ['1444064944', 1444064944],
])('the date %s is %d', (text, seconds) => {
  expect(parseDate(text, 'exp')).toBe(seconds);
});

test.each([
  ['2015-10-05T17:09:04', /no time zone/],
  ['05/10/2015', /is no date/],
  ['2015-02-30', /is no date/],
  ['2015-13-01', /is no date/],
])('the date %s is refused', (text, says) => {
  expect(() => parseDate(text, 'exp')).toThrow(refusal(says));
});

test('a typed time is a Date, unless it is beyond the range of one', () => {
  expect(readDate('1444064944').toISOString()).toBe('2015-10-05T17:09:04.000Z');
  expect(() => readDate('1444064944000000')).toThrow(refusal(/^the time is out of range/));
});

test.each([
  ['x5chain', 'header', 33],
  ['exp', 'claim', 4],
  ['exp', 'header', 'exp'],
  ['kid', undefined, 'kid'],
  ['-7', undefined, -7],
  ['$text:4', 'claim', '4'],
])('%s, as the label of a %s, is %p', (text, of, label) => {
  expect(readLabel(text, of)).toBe(label);
});

test.each([
  [undefined, '{"7": 1}'],
  [{ integerKeys: true }, '{7: 1}'],
])('under %p, digits as a member name give %s', (options, notation) => {
  const value = readValue('{"7":1}', options);
  expect(diagnose(encode(value))).toBe(notation);
  expect(valueToJson(value, options)).toEqual({ 7: 1 });
});
