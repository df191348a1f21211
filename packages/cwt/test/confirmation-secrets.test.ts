import { expect, test } from '@jest/globals';
import { decode } from '@x/cbor-canonical';
import { encodeKey, keyToJwk } from '@x/cose-key';
import { encodeClaims } from '../src/index.ts';
import { hex, publicKey, signingKey } from './tokens.ts';

const ALL = { includePrivate: true };

test.each([
  ['a private JWK', keyToJwk(signingKey, ALL)],
  ['a private EC2 key as a Map', decode(encodeKey(signingKey, ALL))],
  ['a private OKP key as an object', { 1: 1, [-4]: Uint8Array.of(1) }],
  ['a private RSA key as an object', { 1: 3, [-3]: Uint8Array.of(1) }],
])('%s is not written into cnf', (_, key) => {
  expect(() => encodeClaims({ cnf: { key } })).toThrow(
    expect.objectContaining({ code: 'ERR_CWT_CLAIM_INVALID', claim: 'cnf' }),
  );
});

test('a public key as a Map is written into cnf', () => {
  const key = encodeKey(publicKey);
  expect(hex(encodeClaims({ cnf: { key: decode(key) } }))).toBe(`a108a101${hex(key)}`);
});

test('label -4 is no private part in a key of another type', () => {
  expect(hex(encodeClaims({ cnf: { key: { 1: 99, [-4]: 0 } } }))).toBe('a108a101a20118632300');
});
