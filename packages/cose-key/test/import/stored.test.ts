import { expect, test } from '@jest/globals';
import { CborTag } from '@x/cbor-canonical';
import { importKey, importKeySet, keyFromPoint, keyToJwk } from '@x/cose-key';

const hex = (text) => Buffer.from(text, 'hex');
const JWK = {
  kty: 'EC',
  x: 'GhKoUUd6o5c2297ME3H1jjOUbTMy7tDg8EPNpqrIqGs',
  y: 'Rg6dsvv8IoQGO6PMFJrVfM3dkWotgulY3XGwqdxPz7M',
  crv: 'P-256',
};
const [X, Y] = [JWK.x, JWK.y].map((each) => Buffer.from(each, 'base64url').toString('hex'));
const COSE_KEY = hex(`a401022001215820${X}225820${Y}`);
const SPKI = hex(`3059301306072a8648ce3d020106082a8648ce3d03010703420004${X}${Y}`);
// RFC 8032 section 7.1, test 1.
const ED25519 = hex('d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a');

const spellings = (bytes) => [
  bytes.toString('hex'),
  `0x${bytes.toString('hex').toUpperCase()}\n`,
  `\\x${bytes.toString('hex')}`,
  bytes.toString('base64'),
  bytes.toString('base64url'),
  Buffer.from(bytes.toString('base64')),
  bytes.toJSON(),
  JSON.stringify(bytes),
];
const refusal = (call) =>
  call.then(
    () => undefined,
    (error) => error,
  );

test.each([
  ['a COSE_Key', spellings(COSE_KEY)],
  ['DER', spellings(SPKI)],
  ['tag 24', [new CborTag(24, COSE_KEY), ...spellings(Buffer.concat([hex('d818584b'), COSE_KEY]))]],
  ["a vault's JWK", [{ ...JWK, kty: 'EC-HSM' }]],
])('%s is read however it is stored', async (_, inputs) => {
  for (const input of inputs) {
    expect(keyToJwk(await importKey(input))).toEqual(JWK);
    expect((await importKeySet([input])).keys).toHaveLength(1);
  }
});

test('a Buffer from JSON holds only bytes', async () => {
  const data = [...COSE_KEY].with(-1, COSE_KEY.at(-1) + 256);
  expect((await refusal(importKey({ type: 'Buffer', data }))).code).toBe('ERR_KEY_INVALID');
});

test('what may be a public key is never sent to keyFromSecret', async () => {
  const points = [ED25519, hex(`04${X}${Y}`), hex(`03${X}`)];
  const others = [hex(X + Y), Buffer.alloc(256, 0xc1), COSE_KEY.subarray(0, 20)];
  const anyStart = Array.from({ length: 256 }, (_, first) => Buffer.from(ED25519.with(0, first)));
  for (const input of [...[...points, ...others].flatMap(spellings), ...anyStart]) {
    expect((await refusal(importKey(input))).message).not.toContain('keyFromSecret');
  }
  for (const input of points.flatMap(spellings)) {
    expect(await refusal(importKey(input))).toMatchObject({
      code: 'ERR_KEY_INVALID',
      message: expect.stringContaining('keyFromPoint'),
    });
  }
  expect((await refusal(importKey(Buffer.alloc(16, 1)))).message).toContain('keyFromSecret');
});

test('a key that extensions follow is sent to decodeFirst', async () => {
  const bytes = Buffer.concat([COSE_KEY, hex('a16365787401')]);
  for (const input of [bytes, ...spellings(bytes)]) {
    expect(await refusal(importKey(input))).toMatchObject({
      code: 'ERR_CBOR_TRAILING_BYTES',
      message: expect.stringContaining('decodeFirst'),
    });
  }
});

test('keyFromPoint takes a curve by name or number, and a point in either form', async () => {
  expect(keyToJwk(await keyFromPoint(hex(`04${X}${Y}`), 'P-256'))).toEqual(JWK);
  expect(keyToJwk(await keyFromPoint(hex(`03${X}`), 1))).toEqual(JWK);
  expect(keyToJwk(await keyFromPoint(ED25519, 'Ed25519', { kid: 'a' }))).toEqual({
    kty: 'OKP',
    crv: 'Ed25519',
    x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo',
    kid: 'a',
  });
});

test.each([
  ['a point off the curve', hex(`04${X}${X}`), 'P-256', 'ERR_KEY_INVALID'],
  ["another curve's point", hex(`04${X}${Y}`), 'P-384', 'ERR_KEY_INVALID'],
  ['an EC point as Ed25519', hex(`03${X}`), 'Ed25519', 'ERR_KEY_INVALID'],
  ['no curve', ED25519, undefined, 'ERR_KEY_UNSUPPORTED'],
  ['a curve that is not registered', hex(`03${X}`), 'brainpoolP256r1', 'ERR_KEY_UNSUPPORTED'],
  ['text', X, 'Ed25519', 'ERR_INVALID_ARGUMENT'],
])('keyFromPoint refuses %s', async (_, point, crv, code) => {
  expect((await refusal(keyFromPoint(point, crv))).code).toBe(code);
});
