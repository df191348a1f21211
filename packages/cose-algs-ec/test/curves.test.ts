import { verify } from 'node:crypto';
import { jubjub } from '@noble/curves/misc.js';
import { p256, p521 } from '@noble/curves/nist.js';
import { expect, test } from '@jest/globals';
import * as cose from '@x/cose';
import { curveExtension, ecdsaOnCurve } from '../src/curves/node.ts';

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

test('so does ECDH on it', async () => {
  const extend = curveExtension([{ name: 'mine', crv: -70000, oid: '2.999.1', scheme: p256 }]);
  const algorithm = extend(cose.ECDH_ES_A128KW);
  const registry = cose.createRegistry(algorithm, cose.A128GCM);
  const key = await cose.generateKey(algorithm, { crv: 'mine' });
  const message = await cose.createEncrypt(Uint8Array.of(1), [{ key }], { registry, alg: 1 });
  // The same numbers under the name of P-256 go to node:crypto.
  const renamed = (parameters) => new Map(parameters).set(-1, 1);
  const sender = cose.decodeUnverified(message).layers[0].unprotectedHeaders.get(-1);
  const set = new Map([[-1, renamed(sender)]]);
  const onP256 = cose.editUnprotectedHeaders(message, { target: [0], set });
  const own = new cose.CoseKey(renamed(key.labels().map((label) => [label, key.get(label)])));
  expect((await cose.decryptEncrypt(onP256, own, { registry })).payload).toEqual(Uint8Array.of(1));
});

test.each([[undefined], [p256.Point], [p521], [jubjub]])('scheme %# is refused', (scheme) => {
  expect(() => plugin(scheme)).toThrow(expect.objectContaining({ code: 'ERR_PLUGIN_INVALID' }));
});
