import { createPrivateKey, createPublicKey, generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import {
  CURVES,
  der,
  findPemBlocks,
  fromBase64,
  toHex,
  toPkcs8,
  toSpki,
} from '@x/cose-core/toolkit';
import { hex } from './fixtures.ts';

test.each([
  ['2.999.3', '0603883703'], // X.690 section 8.19.5
  ['1.2.840.113549.1.1.1', '06092a864886f70d010101'],
  ['1.3.132.0.34', '06052b81040022'],
])('the object identifier %s', (dotted, encoded) => {
  expect(toHex(der.oid(dotted))).toBe(encoded);
});

test.each([
  ['', '020100'],
  ['0000', '020100'],
  ['007f', '02017f'],
  ['80', '02020080'],
])('the INTEGER of the bytes "%s"', (bytes, encoded) => {
  expect(toHex(der.integer(hex(bytes)))).toBe(encoded);
});

test.each([
  [0, '0400'],
  [127, '047f'],
  [128, '048180'],
  [255, '0481ff'],
  [256, '04820100'],
  [65_536, '0483010000'],
])('a length of %i is as short as it can be', (length, head) => {
  expect(toHex(der.octetString(new Uint8Array(length)))).toBe(head + '00'.repeat(length));
});

test.each(CURVES)('keys on $name are written as OpenSSL writes them', (curve) => {
  const encodings = {
    publicKeyEncoding: { format: 'der', type: 'spki' },
    privateKeyEncoding: { format: 'der', type: 'pkcs8' },
  };
  const { publicKey, privateKey } = /^(X|Ed)/.test(curve.name)
    ? generateKeyPairSync(curve.name.toLowerCase(), encodings)
    : generateKeyPairSync('ec', { namedCurve: curve.name, ...encodings });
  const secret = createPrivateKey({ key: privateKey, format: 'der', type: 'pkcs8' });
  const { x, y } = createPublicKey(secret).export({ format: 'jwk' });
  const d = fromBase64(secret.export({ format: 'jwk' }).d);
  const point = y ? Uint8Array.of(4, ...fromBase64(x), ...fromBase64(y)) : fromBase64(x);
  expect(d).toHaveLength(curve.size);
  expect(toHex(toSpki(curve, point))).toBe(toHex(publicKey));
  expect(toHex(toPkcs8(curve, d, point))).toBe(toHex(privateKey));
});

const block = (label, body) => `-----BEGIN ${label}-----${body}-----END ${label}-----`;

test('PEM blocks are found by their label, with their places', () => {
  const wanted = block('X509 CRL', '\n+/8=\n');
  const text = `note\n${block('CERTIFICATE', 'AA')}\n${wanted}\nmore`;
  const [found, ...others] = findPemBlocks(text, 'X509 CRL');
  expect(others).toEqual([]);
  expect(text.slice(found.start, found.end)).toBe(wanted);
  expect(fromBase64(found.body)).toEqual(hex('fbff'));
});

test.each([
  '-----BEGIN A-----AA\n',
  '-----BEGIN A-----AA-----END B-----',
  '-----BEGIN A-----A-A-----END A-----',
  '-----BEGIN A-----AA-----END A',
])('a damaged PEM block has no body, and hides no other: %j', (damaged) => {
  const blocks = findPemBlocks(damaged + block('A', 'BB'), 'A');
  expect(blocks.map(({ body }) => body)).toEqual([undefined, 'BB']);
});
