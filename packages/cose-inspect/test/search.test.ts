import { expect, test } from '@jest/globals';
import { CborTag, decode, encode } from '@x/cbor-canonical';
import { createFullRegistry } from '@x/cose';
import { describeDocument, findMessages, unwrapInput } from '@x/cose-inspect';
import { vector } from '@x/test-fixtures/vectors';

const registry = createFullRegistry();
const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));
const message = (name) => hex(vector('rfc9052', name).message);
const map = (...entries) => new Map(entries);
const sign1 = message('C.2.1');
const found = (value, limits) => findMessages(encode(value), { registry, limits });

const linesOf = ({ name, value, note, children = [] }) => [
  [name, value, note].filter(Boolean).join(' | '),
  ...children.flatMap(linesOf),
];
const shown = (value) => linesOf(describeDocument(encode(value), { registry }).tree).join('\n');

test.each([
  ['C.1.1', 'sign'],
  ['C.2.1', 'sign1'],
  ['C.3.1', 'encrypt'],
  ['C.4.1', 'encrypt0'],
  ['C.5.1', 'mac'],
  ['C.6.1', 'mac0'],
])('RFC 9052 %s is found once, with or without its tag', (name, type) => {
  const tagged = decode(message(name));
  for (const item of [tagged, tagged.value]) {
    const bytes = encode(item);
    for (const document of [
      [1, item],
      map(['a', map([7, bytes])]),
      new CborTag(107, [new CborTag(24, bytes)]),
      [encode([encode(bytes)])],
    ]) {
      expect(found(document)).toMatchObject([{ number: 1, type, bytes }]);
    }
  }
});

test('numbers follow the document, through headers and payloads', () => {
  const outer = [hex('a10126'), map([394, [sign1]]), encode([sign1]), hex('00')];
  expect(found(map(['a', outer], ['b', sign1])).map(({ path }) => path)).toEqual([
    'a',
    'a.unprotected[394][0]',
    'a.payload[0]',
    'b',
  ]);
});

test('a sequence is searched, and a line end after a message makes none', () => {
  expect(findMessages(Buffer.concat([sign1, sign1]))).toHaveLength(2);
  expect(() => findMessages(Buffer.concat([sign1, hex('0a')]))).toThrow(
    expect.objectContaining({ code: 'ERR_CBOR_TRAILING_BYTES' }),
  );
});

test('arrays that only begin like a message are none', () => {
  const none = hex('');
  expect(
    found([
      [none, map(), none, none],
      [hex('01'), map([1, -7]), none, none],
      [hex('a10126'), map(), 'text', none],
      [hex('a10126'), map(), none],
      [hex('a10126'), map(), none, none, none, none],
    ]),
  ).toEqual([]);
});

test('the fields of a message without their array are none', () => {
  expect(found([sign1.subarray(2)])).toEqual([]);
});

test('a limit refuses the search, and never changes a number', () => {
  const code = (expected) => expect.objectContaining({ code: expected });
  expect(found([sign1, sign1], { maxLayers: 2 })).toHaveLength(2);
  expect(() => found([sign1, sign1], { maxLayers: 1 })).toThrow(code('ERR_LIMIT_LAYERS'));
  expect(() => found([sign1, sign1], { maxItems: 20 })).toThrow(code('ERR_LIMIT_ITEMS'));
});

test('a path cannot act on a terminal', () => {
  expect(found(map(['\u001b[2J\u009b', sign1]))[0].path).toMatch(/^[ -~]+$/);
});

test('a key is named wherever it is, and its secrets are not shown', () => {
  const key = map([1, 2], [4, [1]], [-1, 1], [-2, hex('aa')], [-4, hex('5ec2e7')]);
  for (const document of [[key], map(['deviceKey', new CborTag(24, encode(key))])]) {
    const text = shown(document);
    expect(text).toMatch(/EC2[^]*sign \(1\)[^]*P-256[^]*x \(-2\)[^]*d \(-4\) \| not shown/);
    expect(text).not.toContain('5ec2e7');
  }
});

test("the key in a passkey's authenticator data is opened", () => {
  const key = encode(map([1, 1], [-1, 6], [-2, new Uint8Array(32)]));
  const authData = hex(
    `${'00'.repeat(32)}41${'00'.repeat(20)}0001ff${Buffer.from(key).toString('hex')}`,
  );
  expect(shown(map(['authData', authData]))).toMatch(/credential public key[^]*Ed25519/);
});

test('the claims of attestations are named, in submodules and without a message too', () => {
  const claims = map([266, map(['boot', map([2399, [map([5, hex('01')])]])])], [312, map()]);
  const signed = [hex('a10126'), map([270, hex('')]), encode(claims), hex('00')];
  const names = /submods[^]*psa-software-components[^]*signer-id[^]*catu/;
  expect(shown(signed)).toMatch(names);
  expect(shown(signed)).toContain('3161-ctt (270)');
  expect(shown(new CborTag(601, claims))).toMatch(names);
});

test.each([
  ['HC1:BB8', 'AB'],
  ['HC1:%69 VD92EX0', 'Hello!!'],
  ['HC1:UJCLQE7W581\n', 'base-45'],
  ['NZCP:/1/MZXW6YTBOI', 'foobar'],
  ['NZCP:/1/MZXW6YQ=', 'foob'],
])('%s has the value of RFC 9285 or RFC 4648', (text, value) => {
  expect(Buffer.from(unwrapInput(text).bytes).toString()).toBe(value);
});

test.each(['HC1:GGW', 'HC1:BB8B', 'HC1:bb8', 'NZCP:/1/MZXW6YTB1'])('%s is refused', (text) => {
  expect(() => unwrapInput(text)).toThrow(
    expect.objectContaining({ code: 'ERR_MESSAGE_MALFORMED' }),
  );
});
