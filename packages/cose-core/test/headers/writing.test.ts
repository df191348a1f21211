import { describe, expect, test } from '@jest/globals';
import { decodeUnverified, editUnprotectedHeaders, getHeader } from '../../src/index.ts';
import { map } from '../builder.ts';
import { expectCode, SIGN1, text } from '../fixtures.ts';

const leaf = Uint8Array.of(0x30, 0x81, 3, 0xfb, 0xff, 0xfe);
const root = Uint8Array.of(0x30, 0x81, 1, 7);
const pem = (der, name = 'CERTIFICATE') =>
  `-----BEGIN ${name}-----\r\n${Buffer.from(der).toString('base64')}\r\n-----END ${name}-----\r\n`;
const written = async (options) => decodeUnverified(await SIGN1.write(options));

describe.each([
  ['x5chain', 33],
  ['x5bag', 32],
])('%s', (name, label) => {
  test.each([
    ['an array of one', [leaf], leaf],
    ['an array of two', [leaf, root], [leaf, root]],
    ['PEM text', pem(leaf), leaf],
    ["a PEM file's bytes", text(pem(leaf) + pem(root)), [leaf, root]],
    ['PEM in UTF-16', Buffer.from(`\ufeff${pem(leaf)}`, 'utf16le'), leaf],
    ['PEM beside DER', [text(`0 comment\n${pem(leaf)}`), root], [leaf, root]],
    ['PEM that holds the key too', pem(root, 'PRIVATE KEY') + pem(leaf), leaf],
  ])('from %s is written as RFC 9360 has it', async (_, given, expected) => {
    const edited = editUnprotectedHeaders(await SIGN1.write({}), { set: { [name]: given } });
    for (const headers of [
      (await written({ protectedHeaders: { [name]: given } })).protectedHeaders,
      (await written({ unprotectedHeaders: map(label, given) })).unprotectedHeaders,
      decodeUnverified(edited).unprotectedHeaders,
    ]) {
      expect(headers.get(label)).toEqual(expected);
    }
  });

  test.each([
    ['an empty array', []],
    ['no bytes', new Uint8Array(0)],
    ['a missing member', [leaf, undefined]],
    ["JOSE's base64", ['MIIBszCC']],
    ['base64 as bytes', text('MIIBszCC')],
    ['a private key', text(pem(root, 'PRIVATE KEY'))],
    ['PEM that is cut short', pem(leaf).slice(0, 36)],
  ])('refuses %s', async (_, given) => {
    await expectCode(SIGN1.write({ protectedHeaders: { [name]: given } }), 'ERR_HEADER_INVALID');
  });
});

test.each([{ x5t: 'aGFzaA' }, { x5t: root }, { x5t: [-16, 'ab'] }, { x5u: text('https://a') }])(
  '%j is refused',
  async (protectedHeaders) => {
    await expectCode(SIGN1.write({ protectedHeaders }), 'ERR_HEADER_INVALID');
  },
);

describe('a name stands for its label', () => {
  test('in crit and understoodLabels', async () => {
    const crit = ['alg', 'x5t', '-70000', 'own'];
    const protectedHeaders = { crit, x5t: [-16, root], [-70000]: 1, own: 2 };
    const message = await SIGN1.write({ protectedHeaders });
    const read = await SIGN1.read(message, { understoodLabels: ['x5t', -70000, 'own'] });
    expect(read.protectedHeaders.get(2)).toEqual([1, 34, -70000, 'own']);
    const understoodLabels = ['x5u', -70000, 'own'];
    await expectCode(SIGN1.read(message, { understoodLabels }), 'ERR_CRIT_NOT_UNDERSTOOD');
  });

  test('in remove', async () => {
    const message = await SIGN1.write({ unprotectedHeaders: { kid: 'a', [-70000]: 1, own: 2 } });
    const edited = editUnprotectedHeaders(message, { remove: ['kid', '-70000'] });
    expect(decodeUnverified(edited).unprotectedHeaders).toEqual(map('own', 2));
  });

  test('in getHeader, where nothing unprotected displaces a protected value', async () => {
    const unprotectedHeaders = map('typ', 'added', 35, 'https://a');
    const headers = await written({ protectedHeaders: { typ: 'a/b' }, unprotectedHeaders });
    expect([getHeader(headers, 'typ'), getHeader(headers, 'x5u')]).toEqual(['a/b', 'https://a']);
  });

  test('unless the bucket has a text label of that spelling', async () => {
    const message = await SIGN1.write({
      protectedHeaders: map(2, ['x5u'], 'x5u', 1, 35, 'https://a'),
      unprotectedHeaders: map('kid', 2, 4, root),
    });
    const headers = decodeUnverified(message);
    expect(['crit', 'x5u', 'kid'].map((name) => getHeader(headers, name))).toEqual([['x5u'], 1, 2]);
    const edited = editUnprotectedHeaders(message, { remove: ['kid'] });
    expect(decodeUnverified(edited).unprotectedHeaders).toEqual(map(4, root));
  });
});
