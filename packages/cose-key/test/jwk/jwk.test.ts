import { describe, expect, test } from '@jest/globals';
import { createRegistry } from '@x/cose-core';
import {
  decodeKey,
  encodeKey,
  importKey,
  keyFromJwk,
  keySetToJwks,
  keyToJwk,
  withParameters,
} from '@x/cose-key';
import {
  b64,
  BILBO,
  coseKey,
  EC_JWK,
  EC_PRIVATE_JWK,
  ED25519,
  expectRefusal,
  hex,
  MERIADOC,
  OCT_JWK,
  OUR_SECRET,
  PRIVATE,
  privateOf,
  RSA_JWK,
  RSA_PRIVATE_JWK,
  TOY_TYPE,
  utf8,
} from '../examples.ts';

const throughJson = (key, options?) =>
  keyFromJwk(JSON.parse(JSON.stringify(keyToJwk(key, PRIVATE))), options);

test.each([
  [
    { ...EC_PRIVATE_JWK, kid: 'a', alg: 'ES256', key_ops: ['sign', 'verify'] },
    { ...privateOf(MERIADOC), 2: utf8('a'), 3: -7, 4: [1, 2] },
  ],
  // RFC 8037 appendix A.2
  [
    { kty: 'OKP', crv: 'Ed25519', x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo' },
    { 1: 1, '-1': 6, '-2': ED25519.x },
  ],
  [
    { ...OCT_JWK, alg: 'HS256', key_ops: ['sign', 'verify', 'deriveBits', 'x'] },
    { 1: 4, 3: 5, 4: [9, 10, 8, 'x'], '-1': OUR_SECRET },
  ],
  [
    RSA_PRIVATE_JWK,
    {
      1: 3,
      '-1': hex('c1'),
      '-2': hex('010001'),
      '-3': hex('01'),
      '-4': hex('02'),
      '-5': hex('03'),
      '-6': hex('04'),
      '-7': hex('05'),
      '-8': hex('06'),
    },
  ],
])('JWK %# and its COSE_Key translate both ways', (jwk, members) => {
  expect(encodeKey(keyFromJwk(jwk), PRIVATE)).toEqual(coseKey(members));
  expect(keyToJwk(decodeKey(coseKey(members)), PRIVATE)).toEqual(jwk);
});

test('private members leave only when includePrivate is true', async () => {
  const keys = [keyFromJwk(EC_PRIVATE_JWK), keyFromJwk(RSA_PRIVATE_JWK)];
  expect(keySetToJwks(keys)).toEqual({ keys: [EC_JWK, RSA_JWK] });
  expect(keySetToJwks(keys, { includePrivate: 'false' })).toEqual({ keys: [EC_JWK, RSA_JWK] });
  expect(keySetToJwks(keys, PRIVATE)).toEqual({ keys: [EC_PRIVATE_JWK, RSA_PRIVATE_JWK] });
  await expectRefusal(() => keyToJwk(keyFromJwk(OCT_JWK)), 'ERR_KEY_NO_PUBLIC_FORM');
});

describe('alg', () => {
  test.each([
    ['ECDH-ES', -25],
    ['ECDH-ES+A256KW', -31],
    ['A128CBC-HS256', 'A128CBC-HS256'],
    ['-9', -9],
    ['10', 10],
  ])('%s is %s, and back', (alg, id) => {
    expect(keyFromJwk({ ...EC_JWK, alg }).alg).toBe(id);
    expect(keyToJwk(withParameters(keyFromJwk(EC_JWK), { alg: id })).alg).toBe(alg);
  });

  test('a text identifier that would come back as another algorithm is not written', () =>
    expectRefusal(
      () => keyToJwk(withParameters(keyFromJwk(EC_JWK), { alg: 'ES256' })),
      'ERR_KEY_UNSUPPORTED',
    ));
});

test('a binary kid and a Base IV survive JSON', () => {
  const key = withParameters(keyFromJwk(OCT_JWK), { kid: hex('ff00'), baseIv: hex('0102') });
  expect(keyToJwk(key, PRIVATE)).toEqual({
    ...OCT_JWK,
    kid: '_wA',
    cose_kid: '_wA',
    cose_base_iv: 'AQI',
  });
  expect(encodeKey(throughJson(key), PRIVATE)).toEqual(encodeKey(key, PRIVATE));
  const withByteOrderMark = withParameters(key, { kid: hex('efbbbf61') });
  expect(throughJson(withByteOrderMark).kid).toEqual(hex('efbbbf61'));
});

test('an operation that does not apply to a key does not become one that does', () => {
  const key = withParameters(keyFromJwk(OCT_JWK), { keyOps: [1, 1] });
  expect(throughJson(key).keyOps).toEqual(['1']);
});

test.each([
  [EC_JWK, { use: 'sig' }, [2]],
  [EC_PRIVATE_JWK, { use: 'sig' }, [1, 2]],
  [OCT_JWK, { use: 'sig' }, [9, 10]],
  [EC_JWK, { use: 'enc' }, []],
  [RSA_JWK, { use: 'enc' }, [3, 5]],
  [EC_PRIVATE_JWK, { use: 'enc' }, [3, 4, 5, 6, 7, 8]],
  [EC_JWK, { use: 'enc', key_ops: ['verify'] }, []],
  [EC_PRIVATE_JWK, { use: 'sig', key_ops: ['sign'] }, [1]],
  [EC_JWK, { use: 'tls' }, ['tls']],
])('use narrows key_ops (%#)', (jwk, members, keyOps) => {
  expect(keyFromJwk({ ...jwk, ...members }).keyOps).toEqual(keyOps);
});

test.each([
  ['kty', undefined],
  ['kty', { ...EC_JWK, kty: 2 }],
  ['crv', { ...EC_JWK, crv: undefined }],
  ['x', { ...EC_JWK, x: undefined }],
  ['x', { ...EC_JWK, x: b64(BILBO.y) }],
  ['x', { kty: 'OKP', crv: 'Ed25519', x: b64(ED25519.x.subarray(1)) }],
  ['y', { ...EC_JWK, y: 'a+b/' }],
  ['y', { ...EC_JWK, y: undefined }],
  ['d', { ...EC_JWK, d: null }],
  ['k', { kty: 'oct', k: '' }],
  ['e', { ...RSA_JWK, e: undefined }],
  ['kid', { ...EC_JWK, kid: 7 }],
  ['alg', { ...EC_JWK, alg: ['ES256'] }],
  ['alg', { ...EC_JWK, alg: '__proto__' }],
  ['use', { ...EC_JWK, use: null }],
  ['key_ops', { ...EC_JWK, key_ops: 'verify' }],
  ['key_ops', { ...EC_JWK, key_ops: [2] }],
])('a bad %s is refused by name (%#)', (member, jwk) =>
  expectRefusal(() => keyFromJwk(jwk), 'ERR_KEY_INVALID', new RegExp(`'s ${member} `)),
);

test.each([
  ['kty', { kty: 'AKP' }],
  ['crv', { ...EC_JWK, crv: 'P-192' }],
  ['crv', { ...EC_JWK, crv: 'Ed25519' }],
  ['oth', { ...RSA_PRIVATE_JWK, oth: [] }],
])('an unsupported %s is refused by name (%#)', (member, jwk) =>
  expectRefusal(() => keyFromJwk(jwk), 'ERR_KEY_UNSUPPORTED', new RegExp(`'s ${member} `)),
);

describe('a key type from a registry', () => {
  const noJwk = { ...TOY_TYPE, id: 5, jwk: undefined };
  const registry = createRegistry(noJwk, TOY_TYPE, {
    kind: 'signature',
    id: -48,
    name: 'ML-DSA-44',
    keys: [{ kty: TOY_TYPE.id }],
  });
  const jwk = { kty: 'TOY', pub: 'AQ', priv: 'Ag', alg: 'ML-DSA-44' };

  test('is read by its members and its algorithm by name, and written without the registry', async () => {
    const key = await importKey(jwk, { registry });
    expect(key).toMatchObject({ kty: TOY_TYPE.id, alg: -48, type: 'private' });
    expect(keyToJwk(key, PRIVATE)).toEqual(jwk);
    expect(keyToJwk(key)).toEqual({ kty: 'TOY', pub: 'AQ', alg: 'ML-DSA-44' });
  });

  test('is checked by its plugin', () =>
    expectRefusal(
      () => keyFromJwk({ kty: 'TOY' }, { registry }),
      'ERR_KEY_INVALID',
      /pub is missing/,
    ));

  test('is not written if it has no JWK form', () =>
    expectRefusal(
      () => keyToJwk(decodeKey(coseKey({ 1: 5, '-1': hex('01') }), { registry })),
      'ERR_KEY_UNSUPPORTED',
      /no JWK form/,
    ));
});
