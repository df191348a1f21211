import { generateKeyPairSync, sign, verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { ENGINES, keyOf } from './fixtures.ts';

// The IANA registry of COSE algorithms.
const REGISTRY = {
  ES256: -7,
  ES384: -35,
  ES512: -36,
  ESP256: -9,
  ESP384: -51,
  ESP512: -52,
  ES256K: -47,
  EdDSA: -8,
  Ed25519: -19,
  Ed448: -53,
  'ECDH-ES + HKDF-256': -25,
  'ECDH-ES + HKDF-512': -26,
  'ECDH-SS + HKDF-256': -27,
  'ECDH-SS + HKDF-512': -28,
  'ECDH-ES + A128KW': -29,
  'ECDH-ES + A192KW': -30,
  'ECDH-ES + A256KW': -31,
  'ECDH-SS + A128KW': -32,
  'ECDH-SS + A192KW': -33,
  'ECDH-SS + A256KW': -34,
};

const SIGNATURES = [
  ['ES256', 'P-256', 'sha256'],
  ['ES256', 'P-521', 'sha256'],
  ['ES384', 'P-384', 'sha384'],
  ['ES512', 'P-521', 'sha512'],
  ['ES512', 'P-384', 'sha512'],
  ['ESP256', 'P-256', 'sha256'],
  ['ESP384', 'P-384', 'sha384'],
  ['ESP512', 'P-521', 'sha512'],
  ['ES256K', 'secp256k1', 'sha256'],
  ['EdDSA', 'Ed25519', null],
  ['EdDSA', 'Ed448', null],
];

describe.each(ENGINES)('%s', (engineName, engine) => {
  const isWeb = engineName === 'webcrypto';

  test('exports the registered algorithms and nothing else', () => {
    const expected = Object.entries(REGISTRY)
      .filter(([name]) => !(isWeb && name === 'ES256K'))
      .map(([name, id]) => [name.replace(/\W+/g, '_'), [name, id, !isWeb]]);
    const actual = Object.entries(engine).map(([exported, plugin]) => [
      exported,
      [plugin.name, plugin.id, 'generateKey' in plugin],
    ]);
    expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(expected));
  });

  test.each(SIGNATURES.filter(([name]) => name in engine))(
    '%s on %s crosses with node:crypto, short and long',
    async (name, curve, hash) => {
      const { privateKey } = hash
        ? generateKeyPairSync('ec', { namedCurve: curve })
        : generateKeyPairSync(curve.toLowerCase());
      const { x, y, d } = privateKey.export({ format: 'jwk' });
      const bytes = (text) => text && Buffer.from(text, 'base64url');
      const key = keyOf(curve, { x: bytes(x), y: bytes(y), d: bytes(d) });
      const theirs = { key: privateKey, dsaEncoding: 'ieee-p1363' };
      for (const length of [0, 5000]) {
        const data = Uint8Array.from({ length }, (_, i) => i);
        const chunks = [data.subarray(0, 7), data.subarray(7)];
        const ours = await engine[name].signChunks(key, chunks);
        expect(verify(hash, data, theirs, ours)).toBe(true);
        expect([Buffer.isBuffer(ours), ours.buffer.byteLength]).toEqual([false, ours.length]);
        expect(await engine[name].verifyChunks(key, chunks, sign(hash, data, theirs))).toBe(true);
        expect(await engine[name].verifyChunks(key, [...chunks, Uint8Array.of(0)], ours)).toBe(
          false,
        );
        expect(await engine[name].verifyChunks(key, chunks, new Uint8Array(ours.length))).toBe(
          false,
        );
      }
    },
  );
});
