import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { p256 } from '@noble/curves/nist.js';
import { createCwt, createRegistry, ES256, verifyCwt } from '@x/cose';
import { kmsSigner } from '../src/kms-signer.ts';

const registry = createRegistry(ES256);

function createKms() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const d = Buffer.from(privateKey.export({ format: 'jwk' }).d, 'base64url');
  return {
    getPublicKey: async () => publicKey.export({ type: 'spki', format: 'der' }),
    signDigest: async (_, digest) => p256.sign(digest, d, { prehash: false, format: 'der' }),
  };
}

test("a token that the service signs verifies, and names the service's key", async () => {
  const signer = await kmsSigner(createKms(), 'release-key');
  const token = await createCwt({ sub: 'build-7' }, signer, { registry });
  const { claims, kid } = await verifyCwt(token, signer.publicKey, { registry });
  expect([claims.sub, new TextDecoder().decode(kid)]).toEqual(['build-7', 'release-key']);
});

test('no token comes of a service that signs with another key', async () => {
  const signer = await kmsSigner({ ...createKms(), signDigest: createKms().signDigest }, 'key');
  await expect(createCwt({}, signer, { registry })).rejects.toMatchObject({
    code: 'ERR_SIGNATURE_INVALID',
  });
});
