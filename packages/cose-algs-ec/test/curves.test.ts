import { verify } from 'node:crypto';
import { jubjub } from '@noble/curves/misc.js';
import { p256, p521 } from '@noble/curves/nist.js';
import { expect, test } from '@jest/globals';
import { ecdsaOnCurve } from '../src/curves/node.ts';

const plugin = (scheme) =>
  ecdsaOnCurve({
    id: -70000,
    name: 'MINE',
    hash: 'SHA-256',
    curve: { name: 'mine', crv: -70000, oid: '2.999.1', scheme },
  });

test('a curve that node:crypto does not know runs on noble', () => {
  const algorithm = plugin(p256);
  const key = algorithm.generateKey();
  const [x, y] = [-2, -3].map((label) => Buffer.from(key.bytes(label)).toString('base64url'));
  const theirs = {
    key: { kty: 'EC', crv: 'P-256', x, y },
    format: 'jwk',
    dsaEncoding: 'ieee-p1363',
  };
  const data = Uint8Array.of(1);
  expect(verify('sha256', data, theirs, algorithm.sign(key, data))).toBe(true);
});

test.each([[undefined], [p256.Point], [p521], [jubjub]])('scheme %# is refused', (scheme) => {
  expect(() => plugin(scheme)).toThrow(expect.objectContaining({ code: 'ERR_PLUGIN_INVALID' }));
});
