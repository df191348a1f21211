import { afterEach, jest, test } from '@jest/globals';
import { symmetricKey } from '@x/cose-core/toolkit';
import { webKeyWrap } from '../../src/engines/webcrypto/key-wrap.ts';
import { ECDH_ES_HKDF_256, Ed448 } from '../../src/webcrypto.ts';
import { expectCode, heldKey, keyOf, parameters } from '../fixtures.ts';

afterEach(() => {
  jest.restoreAllMocks();
});

const refuse = (method, name) =>
  jest.spyOn(crypto.subtle, method).mockRejectedValue(new DOMException('refused', name));

test('reports a curve that the platform lacks', async () => {
  refuse('importKey', 'NotSupportedError');
  refuse('generateKey', 'NotSupportedError');
  await expectCode(
    () => Ed448.sign(keyOf('Ed448', { d: '07'.repeat(57) }), new Uint8Array(1)),
    'ERR_UNSUPPORTED',
  );
  await expectCode(
    () => ECDH_ES_HKDF_256.send(keyOf('X448', { x: '07'.repeat(56) }), {}),
    'ERR_UNSUPPORTED',
  );
});

test('reports that the platform lacks AES-192, not that the key failed to unwrap', async () => {
  refuse('importKey', 'OperationError');
  await expectCode(
    () => webKeyWrap.open(symmetricKey(new Uint8Array(24)), new Uint8Array(24)),
    'ERR_UNSUPPORTED',
  );
});

test('refuses a CryptoKey that may not derive bits', async () => {
  const { key } = await heldKey('X25519', 'X25519', ['deriveKey']);
  const layer = {
    target: { id: 1, keyLength: 16 },
    protectedBytes: new Uint8Array(0),
    getHeader: (label) => (label === -1 ? parameters('X25519', { x: key.get(-2) }) : undefined),
  };
  await expectCode(() => ECDH_ES_HKDF_256.receive(key, layer), 'ERR_KEY_MISMATCH');
});
