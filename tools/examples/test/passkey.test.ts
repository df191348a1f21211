import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { encodeKey, importKey } from '@x/cose';
import { readCredential, verifyAssertion } from '../src/passkey.ts';

const sha256 = (data) => createHash('sha256').update(data).digest();
const expected = { challenge: 'c2lnbi1pbg', origin: 'https://shop.example', rpId: 'shop.example' };
const head = (flags) => Buffer.concat([sha256(expected.rpId), Uint8Array.of(flags, 0, 0, 0, 1)]);

describe.each([
  ['ES256', -7, 'sha256', generateKeyPairSync('ec', { namedCurve: 'P-256' })],
  ['EdDSA', -8, null, generateKeyPairSync('ed25519')],
  ['RS256', -257, 'sha256', generateKeyPairSync('rsa', { modulusLength: 2048 })],
])('a passkey with %s', (_, alg, hash, { publicKey, privateKey }) => {
  const register = async () =>
    readCredential(
      Buffer.concat([
        head(0xc1),
        new Uint8Array(16),
        Uint8Array.of(0, 3, 7, 8, 9),
        encodeKey(await importKey(publicKey, { alg })),
        encode(new Map([['credProtect', 2]])),
      ]),
    );

  function signIn(flags = 0x01, type = 'webauthn.get') {
    const { challenge, origin } = expected;
    const clientDataJSON = Buffer.from(JSON.stringify({ type, challenge, origin }));
    const authenticatorData = head(flags);
    const signed = Buffer.concat([authenticatorData, sha256(clientDataJSON)]);
    return { authenticatorData, clientDataJSON, signature: sign(hash, signed, privateKey) };
  }

  test('is read from before the extensions, and signs in', async () => {
    const { id, key } = await register();
    expect(id).toStrictEqual(Uint8Array.of(7, 8, 9));
    await expect(verifyAssertion(signIn(), key, expected)).resolves.toBeUndefined();
  });

  test('is refused with changed data, for another purpose, or without its user', async () => {
    const { key } = await register();
    const changed = { ...signIn(), authenticatorData: head(0x05) };
    await expect(verifyAssertion(changed, key, expected)).rejects.toMatchObject({
      code: 'ERR_SIGNATURE_INVALID',
    });
    for (const name of Object.keys(expected)) {
      const elsewhere = { ...expected, [name]: 'other' };
      await expect(verifyAssertion(signIn(), key, elsewhere)).rejects.toThrow('another');
    }
    const created = signIn(0x01, 'webauthn.create');
    await expect(verifyAssertion(created, key, expected)).rejects.toThrow('another');
    await expect(verifyAssertion(signIn(0), key, expected)).rejects.toThrow('not present');
  });
});

test("a sign-in's authenticator data has no credential", () => {
  expect(() => readCredential(head(0x01))).toThrow('no credential');
});
