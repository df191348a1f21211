import { expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { decodeUnverified, editUnprotectedHeaders } from '@x/cose-core';
import { build, fieldsOf } from '../builder.ts';
import { expectCode, hex, MAC0 } from '../fixtures.ts';

const protectedOf = async (protectedHeaders) => fieldsOf(await MAC0.write({ protectedHeaders }))[0];

test('cwtClaims takes claims by name', async () => {
  const cwtClaims = { iss: 'a', iat: new Date(5000), [-70000]: { at: new Date(5000) }, b: [1] };
  expect(await protectedOf({ cwtClaims })).toEqual(
    hex('a2 0105 0f a4 016161 0605 3a0001116f a1626174c105 6162 8101'),
  );
});

test('an edit takes them too', () => {
  const edited = editUnprotectedHeaders(build('mac0'), { set: { cwtClaims: { sub: 'a' } } });
  expect(decodeUnverified(edited).unprotectedHeaders.get(15)).toEqual(new Map([[2, 'a']]));
});

test('the keys of a Map are labels as they stand', async () => {
  const cwtClaims = new Map([['iss', 'a']]);
  expect(await protectedOf({ cwtClaims })).toEqual(hex('a2 0105 0f a1 63697373 6161'));
});

const circular = {};
circular.self = circular;

test.each([
  ['bytes', { cwtClaims: encode(new Map([[1, 'a']])) }, /not its encoding/],
  ['bytes by label', new Map([[15, hex('a0')]]), /not its encoding/],
  ['JSON text', { cwtClaims: '{"iss":"a"}' }, /not its encoding/],
  ['an array', { cwtClaims: [[1, 'a']] }, /Map or an object/],
  ['a function', { cwtClaims: { iss: () => 'a' } }, /"iss" holds a value that has no CBOR form/],
  ['an invalid date', { cwtClaims: { exp: new Date(NaN) } }, /no CBOR form/],
  ['a cycle', { cwtClaims: { circular } }, /circular/],
  ['a cnf by name', { cwtClaims: { cnf: { kid: hex('01') } } }, /by label/],
])('cwtClaims refuses %s', (_, protectedHeaders, message) =>
  expectCode(MAC0.write({ protectedHeaders }), 'ERR_HEADER_INVALID', message),
);
