import { expect, test } from '@jest/globals';
import { importKey, keyToJwk } from '@x/cose-key';
import { b64, ED25519, expectRefusal, hex, MERIADOC, PRIVATE, toHex } from '../examples.ts';

/** A DER element of under 128 bytes, in hex. */
const tlv = (tag, ...parts) =>
  `${tag}${(parts.join('').length / 2).toString(16).padStart(2, '0')}${parts.join('')}`;
const [x, y, d] = [MERIADOC.x, MERIADOC.y, MERIADOC.d].map(toHex);
const EC = '06072a8648ce3d0201';
const P256 = '06082a8648ce3d030107';
const ED = '300506032b6570';
const spki = (point, unused = '00') => tlv('30', tlv('30', EC, P256), tlv('03', unused, point));
const sec1 = (version, ...rest) => tlv('30', tlv('02', version), tlv('04', d), ...rest);
const pkcs8 = (version, algorithm, key, ...rest) =>
  tlv('30', tlv('02', version), algorithm, tlv('04', key), ...rest);
const seed = tlv('04', toHex(ED25519.d));

test('PKCS #8 version 2 is read, with its attributes and public key', async () => {
  const der = pkcs8('01', ED, seed, 'a000', tlv('81', '00', toHex(ED25519.x)));
  expect(keyToJwk(await importKey(hex(der)), PRIVATE)).toMatchObject({
    x: b64(ED25519.x),
    d: b64(ED25519.d),
  });
});

test.each([
  ['trailing bytes', `${spki(`04${x}${y}`)}00`, /well-formed/],
  ['an indefinite length', `3080${spki(`04${x}${y}`).slice(4)}0000`, /well-formed/],
  ['a length that is not minimal', `3081${spki(`04${x}${y}`).slice(2)}`, /well-formed/],
  ['a length with a leading zero', `30820080${'00'.repeat(128)}`, /well-formed/],
  ['a length of four gigabytes', '3084ffffffff00', /well-formed/],
  ['unused bits', spki(`04${x}${y}`, '01'), /well-formed/],
  ['a hybrid point', spki(`06${x}${y}`), /no compressed or uncompressed/],
  ['the point at infinity', spki('00'), /no compressed or uncompressed/],
  ['a point that is cut short', spki(`04${x}`), /no compressed or uncompressed/],
  ['a point off the curve', spki(`04${y}${x}`), /not on P-256/],
  ['SEC 1 of version 2', sec1('02', tlv('a0', P256)), /well-formed/],
  ['SEC 1 without a curve', sec1('01'), /no curve/],
  [
    'two curves',
    pkcs8('00', tlv('30', EC, '06052b8104000a'), sec1('01', tlv('a0', P256))),
    /two different/,
  ],
  ['PKCS #8 of version 3', pkcs8('02', ED, seed), /well-formed/],
  [
    "PKCS #8 with another key's public part",
    pkcs8('01', ED, seed, tlv('81', '00', x)),
    /does not belong/,
  ],
  ['PKCS #1 of version 3', tlv('30', '020102'.repeat(9)), /well-formed/],
  ['a negative modulus', tlv('30', '0201c1', '020103'), /well-formed/],
])('DER with %s is refused', (_, der, message) =>
  expectRefusal(() => importKey(hex(der)), 'ERR_KEY_INVALID', message),
);
