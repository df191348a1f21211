import { describe, expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { CoseKey, createRegistry } from '@x/cose-core';
import {
  decodeKey,
  encodeKey,
  encodeKeySet,
  importKey,
  importKeySet,
  keyFromJwk,
  keyToDer,
  keyToJwk,
  keyToPem,
  keyThumbprint,
} from '@x/cose-key';
import {
  b64,
  BILBO,
  coseKey,
  ED25519,
  ELEVEN,
  expectRefusal,
  hex,
  mapOf,
  MERIADOC,
  OUR_SECRET,
  PEREGRIN,
  PRIVATE,
  privateOf,
  publicOf,
  toHex,
  TOY_TYPE,
  utf8,
} from './examples.ts';

describe('the key sets of RFC 9052 appendix C.7', () => {
  const ec = [MERIADOC, ELEVEN, BILBO, PEREGRIN];
  const secret = (kid, k) => mapOf({ 1: 4, 2: utf8(kid), '-1': k });
  const publicSet = encode(ec.map((key) => mapOf({ ...publicOf(key), 2: utf8(key.kid) })));
  const privateSet = encode([
    ...ec.map((key) => mapOf({ ...privateOf(key), 2: utf8(key.kid) })),
    secret('our-secret', OUR_SECRET),
    secret('our-secret2', hex('849b5786457c1491be3a76dcea6c4271')),
    secret('018c0ae5-4d9b-471b-bfd6-eef314bc7037', OUR_SECRET),
  ]);

  test('the private set is read whole and written in the 816 bytes that the RFC states', async () => {
    const { keys, skipped } = await importKeySet(privateSet);
    expect(skipped).toEqual([]);
    expect(encodeKeySet(keys, PRIVATE)).toEqual(privateSet);
    expect(privateSet).toHaveLength(816);
  });

  test('the private EC keys export as the public set of 481 bytes', async () => {
    const { keys } = await importKeySet(privateSet);
    expect(encodeKeySet(keys.slice(0, 4))).toEqual(publicSet);
    expect(publicSet).toHaveLength(481);
    await expectRefusal(() => encodeKeySet(keys), 'ERR_KEY_NO_PUBLIC_FORM', /includePrivate/);
  });
});

describe('a coordinate without its leading zero', () => {
  const short = { ...BILBO, x: BILBO.x.subarray(1), d: BILBO.d.subarray(1) };
  const jwkOf = ({ x, y, d }) => ({ kty: 'EC', crv: 'P-521', x: b64(x), y: b64(y), d: b64(d) });
  const head = '3081ee020100301006072a8648ce3d020106052b810400230481d63081d30201010442';
  const pkcs8 = `${head}${toHex(BILBO.d)}a181890381860004${toHex(BILBO.x)}${toHex(BILBO.y)}`;

  test.each([
    ['COSE_Key', () => decodeKey(coseKey(privateOf(short)))],
    ['JWK', () => keyFromJwk(jwkOf(short))],
    ['Map', () => importKey(mapOf(privateOf(short)))],
    ['SEC 1', () => importKey(hex(`304f0201010441${toHex(short.d)}a00706052b81040023`))],
    ['the constructor', () => new CoseKey(mapOf(privateOf(short)))],
    [
      'a JWK with a sign byte too many',
      () => keyFromJwk(jwkOf({ ...BILBO, y: Uint8Array.of(0, ...BILBO.y) })),
    ],
  ])('from %s is written at full width in every form', async (_, read) => {
    const key = await read();
    expect(encodeKey(key, PRIVATE)).toEqual(coseKey(privateOf(BILBO)));
    expect(encodeKey(key)).toEqual(coseKey(publicOf(BILBO)));
    expect(keyToJwk(key, PRIVATE)).toEqual(jwkOf(BILBO));
    expect(toHex(keyToDer(key, PRIVATE))).toBe(pkcs8);
    expect(toHex(keyToDer(key))).toMatch(new RegExp(`0004${toHex(BILBO.x)}${toHex(BILBO.y)}$`));
    const digest = await crypto.subtle.digest('SHA-256', coseKey(publicOf(BILBO)));
    expect(toHex(await keyThumbprint(key))).toBe(toHex(new Uint8Array(digest)));
  });
});

describe('decodeKey', () => {
  const ec = publicOf(MERIADOC);
  const rsa = { 1: 3, '-1': hex('c1'), '-2': hex('03') };

  test('keeps unknown labels, and shares no memory with its input', () => {
    const bytes = encode(
      mapOf(ec)
        .set('note', [hex('0102')])
        .set(-70000, 1),
    );
    const expected = bytes.slice();
    const key = decodeKey(bytes);
    bytes.fill(0);
    expect(encodeKey(key)).toEqual(expected);
  });

  test('reads a text kid as UTF-8 and writes bytes', () => {
    expect(decode(encodeKey(decodeKey(coseKey({ ...ec, 2: 'é' })))).get(2)).toEqual(hex('c3a9'));
  });

  test('writes RSA integers without leading zeros', () => {
    expect(encodeKey(decodeKey(coseKey({ ...rsa, '-1': hex('00c1') })))).toEqual(coseKey(rsa));
  });

  test.each([
    ['no kty', { '-1': OUR_SECRET }, /kty/],
    ['no crv', { 1: 2, '-2': MERIADOC.x }, /crv/],
    ['an OKP curve in an EC2 key', { ...ec, '-1': 6 }, /Ed25519/],
    ['no x', { 1: 2, '-1': 1, '-3': MERIADOC.y }, /x \(label -2\)/],
    ['no y', { 1: 2, '-1': 1, '-2': MERIADOC.x }, /y \(label -3\)/],
    ['an empty x', { ...ec, '-2': hex('') }, /empty/],
    ['an x of another curve', { ...ec, '-2': BILBO.y }, /66 bytes/],
    ['an undefined d', { ...ec, '-4': undefined }, /d \(label -4\)/],
    ['an undefined alg', { ...ec, 3: undefined }, /undefined/],
    ['an integer kid', { ...ec, 2: 7 }, /kid/],
    ['key_ops that is no array', { ...ec, 4: 1 }, /key_ops/],
    ['a Base IV that is text', { ...ec, 5: 'iv' }, /Base IV/],
    [
      'a short OKP x, which is no integer to pad',
      { 1: 1, '-1': 6, '-2': ED25519.x.subarray(1) },
      /31 bytes/,
    ],
    ['an empty k', { 1: 4, '-1': hex('') }, /k \(label -1\)/],
    ['an RSA exponent of zero', { ...rsa, '-2': hex('00') }, /zero/],
    ['RSA primes without d', { ...rsa, '-4': hex('05'), '-5': hex('07') }, /all of/],
  ])('refuses %s as invalid', (_, members, message) =>
    expectRefusal(() => decodeKey(coseKey(members)), 'ERR_KEY_INVALID', message),
  );

  test.each([
    ['kty as text', { ...ec, 1: 'EC2' }, /the text "EC2"/],
    ['crv as text', { ...ec, '-1': 'P-256' }, /the text "P-256"/],
    ['an unknown kty', { ...ec, 1: 99 }, /key type 99.*registry/],
    ['an unknown curve', { ...ec, '-1': 256 }, /brainpoolP256r1.*cose-algs-brainpool/],
    ['a multi-prime RSA key', { ...rsa, '-9': [] }, /more than two primes/],
  ])('refuses %s as unsupported', (_, members, message) =>
    expectRefusal(() => decodeKey(coseKey(members)), 'ERR_KEY_UNSUPPORTED', message),
  );

  test('refuses what is no single well-formed map', async () => {
    await expectRefusal(() => decodeKey(encode([mapOf(ec)])), 'ERR_KEY_INVALID', /importKeySet/);
    await expectRefusal(() => decodeKey(hex('a1f93c0004')), 'ERR_KEY_INVALID', /labels$/);
    await expectRefusal(() => decodeKey(hex('a201040104')), 'ERR_CBOR_DUPLICATE_KEY');
    await expectRefusal(() => decodeKey('a10104'), 'ERR_INVALID_ARGUMENT');
  });
});

describe('with a registry', () => {
  const hash = { kind: 'hash', id: -16, name: 'SHA-256' };
  const brainpool = { kind: 'signature', id: -265, name: 'ESB256', keys: [{ kty: 2, crv: 256 }] };
  const registry = createRegistry(TOY_TYPE, hash, brainpool);
  const toy = { 1: TOY_TYPE.id, '-1': hex('01'), '-2': hex('02') };

  test('a key of a plugin type exports without the registry, and keeps its secret', async () => {
    const key = decodeKey(coseKey(toy), { registry });
    expect(encodeKey(key)).toEqual(coseKey({ 1: TOY_TYPE.id, '-1': hex('01') }));
    expect(encodeKey(key, PRIVATE)).toEqual(coseKey(toy));
    await expectRefusal(() => keyToPem(key), 'ERR_KEY_UNSUPPORTED', /DER/);
  });

  test("the plugin's check decides, and only a CoseError comes out of it", async () => {
    const read = (members) => () => decodeKey(coseKey(members), { registry });
    await expectRefusal(read({ 1: TOY_TYPE.id }), 'ERR_KEY_INVALID', /pub is missing/);
    const error = await expectRefusal(read({ ...toy, '-1': OUR_SECRET }), 'ERR_KEY_INVALID');
    expect(error.cause).toBeInstanceOf(RangeError);
  });

  test('a curve that a registered algorithm takes is read, and no other', async () => {
    const members = { ...publicOf(MERIADOC), '-1': 256 };
    const key = await importKey(coseKey(members), { registry });
    expect(encodeKey(key)).toEqual(coseKey(members));
    await expectRefusal(() => keyToJwk(key), 'ERR_KEY_UNSUPPORTED', /curve 256/);
    await expectRefusal(
      () => decodeKey(coseKey({ ...members, '-1': 257 }), { registry }),
      'ERR_KEY_UNSUPPORTED',
    );
  });

  test('a key whose secret labels are unknown is not exported', () =>
    expectRefusal(() => encodeKey(new CoseKey(mapOf(toy))), 'ERR_KEY_UNSUPPORTED'));
});

test('a key set is an array of at least one key', async () => {
  await expectRefusal(() => encodeKeySet([]), 'ERR_INVALID_ARGUMENT', /empty/);
  await expectRefusal(() => encodeKeySet({}), 'ERR_INVALID_ARGUMENT', /array/);
  await expectRefusal(() => encodeKeySet([{ kty: 'oct' }]), 'ERR_INVALID_ARGUMENT', /CoseKey/);
});
