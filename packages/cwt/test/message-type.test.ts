import { expect, test } from '@jest/globals';
import { A128GCM, A128KW, A256GCM } from '@x/cose-algs-aes';
import { ECDH_SS_HKDF_256, ES256 } from '@x/cose-algs-ec';
import { direct_HKDF_SHA_256, HMAC_256_256 } from '@x/cose-algs-hmac';
import { createRegistry, decodeUnverified, direct } from '@x/cose-core';
import { generateKey, keyFromJwk, keyFromSecret, keyToJwk, toPublicKey } from '@x/cose-key';
import { createCwt, wrapCwt } from '../src/index.ts';
import { outcome, tokenOf } from './tokens.ts';

const ALL = { includePrivate: true };
const withoutAlg = (key) => keyFromJwk({ ...keyToJwk(key, ALL), alg: undefined });
const kek = keyFromSecret(new Uint8Array(16).fill(1));
const typeOf = async (key, options) => decodeUnverified(await createCwt({}, key, options)).type;

test.each([A128KW, direct_HKDF_SHA_256])(
  'a key for $name does not choose between a MAC and encryption',
  async (conveying) => {
    const registry = createRegistry(conveying, A256GCM, HMAC_256_256);
    const recipients = [{ key: kek }];
    expect(await outcome(createCwt({}, recipients, { registry }))).toBe('ERR_ALG_AMBIGUOUS');
    const wrapping = wrapCwt(await tokenOf([]), recipients, { registry });
    expect(await outcome(wrapping)).toBe('ERR_ALG_AMBIGUOUS');
    expect(await typeOf(recipients, { registry, type: 'encrypt' })).toBe('encrypt');
    expect(await typeOf(recipients, { registry, alg: HMAC_256_256 })).toBe('mac');
  },
);

test('a key that can only be used directly does choose', async () => {
  const registry = createRegistry(direct, A256GCM, HMAC_256_256);
  expect(await typeOf([{ key: kek }], { registry })).toBe('mac');
});

test('an entry with a senderKey is no signer', async () => {
  const registry = createRegistry(ES256, ECDH_SS_HKDF_256, A128GCM);
  const [alice, bob] = await Promise.all(
    [0, 1].map(() => generateKey(ECDH_SS_HKDF_256).then(withoutAlg)),
  );

  const recipients = [{ key: toPublicKey(bob), senderKey: alice }];
  expect(await typeOf(recipients, { registry })).toBe('encrypt');
});
