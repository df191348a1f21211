import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { issue, issueCa, NOW, pemOf } from '@x/test-fixtures/certificates';
import { expectFailure, ok, save } from '../shell.ts';

const pairOn = (namedCurve) => generateKeyPairSync('ec', { namedCurve });
const privatePem = ({ privateKey }) => privateKey.export({ type: 'sec1', format: 'pem' });
const input = 'hi';

test.each([
  ['--alg ESB512', 'brainpoolP512r1'],
  ['--crv brainpoolP256r1', 'brainpoolP256r1'],
  ['--alg ECDH-ES+A128KW --crv brainpoolP384r1', 'brainpoolP384r1'],
])('"key generate %s" makes a key that OpenSSL reads', async (flags, namedCurve) => {
  const { stdout } = await ok(`key generate ${flags} --to pem`);
  expect(createPrivateKey(stdout).asymmetricKeyDetails).toEqual({ namedCurve });
});

test.each([
  ['sign -k key', 'verify -k key', 'ESB384 (-267)'],
  ['sign -k key --alg ES384', 'verify -k key --alg ES384', 'ES384 (-35)'],
  ['encrypt -k key', 'decrypt -k key', 'brainpoolP384r1'],
  ['encrypt -k key --sender-key key', 'decrypt -k key --sender-key key', 'ECDH-SS'],
])('"%s" takes a PEM key', async (write, read, shown) => {
  save({ key: privatePem(pairOn('brainpoolP384r1')) });
  const { bytes } = await ok(write, { input });
  expect((await ok(read, { input: bytes })).stdout).toBe(input);
  expect((await ok('inspect', { input: bytes })).stdout).toContain(shown);
});

test('a chain on brainpool curves is sent and trusted', async () => {
  const root = issueCa('Root', undefined, { pair: pairOn('brainpoolP384r1') });
  const other = issueCa('Root', undefined, { pair: pairOn('brainpoolP384r1') });
  const leaf = issue('Leaf', root, { pair: pairOn('brainpoolP256r1') });
  save({ key: privatePem(leaf.pair), leaf: pemOf(leaf), root: pemOf(root), other: pemOf(other) });
  const { bytes } = await ok('sign -k key --alg ES256 --x5chain leaf', { input });
  const verify = `verify --now ${NOW.toISOString()} --trust`;
  expect((await ok(`${verify} root`, { input: bytes })).stdout).toBe(input);
  await expectFailure(`${verify} other`, 1, /does not verify/, { input: bytes });
});

test.each([-265, -70000])("a program's own plugin %i for such keys keeps them", async (id) => {
  save({
    key: Buffer.from('a5010220190100214101224102234103', 'hex'),
    'own.mjs': `export const OWN = {
      kind: 'signature', id: ${id}, name: 'OWN', keys: [{ kty: 2, crv: 256 }],
      sign: () => Uint8Array.of(7), verify: (key, data, signature) => signature[0] === 7,
    };`,
  });
  const { bytes } = await ok('sign -k key --plugin own.mjs', { input });
  expect((await ok('verify -k key --plugin own.mjs', { input: bytes })).stdout).toBe(input);
});
