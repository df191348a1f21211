import { describe, expect, test } from '@jest/globals';
import { importKey, keyToJwk, withParameters } from '@x/cose-key';
import * as jsms from '../../src/index.ts';
import { platform } from '../../src/platform/portable.ts';
import {
  ecPair,
  edit,
  expectCode,
  expectPayload,
  flip,
  parse,
  payload,
  rsaPair,
  secret,
} from '../fixtures.ts';

const [alice, bob, mallory] = [ecPair(), rsaPair(), ecPair()];
const shared = secret(16, 'shared').key;
const sign = (...pairs) =>
  jsms.createSignedData(
    payload,
    pairs.map(({ key }) => ({ key })),
  );

describe('the key of a signature', () => {
  test('is never the one that the message carries', async () => {
    const forged = await sign(mallory);
    for (const keys of [[], undefined, () => undefined, alice.pub]) {
      await expectCode(jsms.verifySignedData(forged, keys), 'ERR_KEY_NOT_FOUND');
    }
    const renamed = edit(forged, (json) => (json.signatures[0].key = alice.stated));
    await expectCode(jsms.verifySignedData(renamed, alice.pub), 'ERR_SIGNATURE_INVALID');
  });

  test('is found among others without spending operations on them', async () => {
    const keys = [shared, bob.pub, mallory.pub, alice.pub];
    const result = await jsms.verifySignedData(await sign(alice), keys, {
      limits: { maxOperations: 1 },
    });
    expect(result.key).toBe(alice.pub);
  });

  test('is found past a key that does not show its public value', async () => {
    const parameters = { name: 'ECDSA', namedCurve: 'P-256' };
    const { privateKey } = await crypto.subtle.generateKey(parameters, false, ['sign']);
    await expectPayload(
      jsms.verifySignedData(await sign(alice), [await importKey(privateKey), alice.pub]),
    );
  });

  test.each([alice, bob])("is found by URI through the caller's function (%#)", async (pair) => {
    const uri = 'xmpp:juliet@example.com';
    const published = jsms.encodePublicKey(pair.key);
    expect(parse(published)).toEqual(pair.stated);
    expect(keyToJwk(jsms.decodePublicKey(published))).toEqual(
      pair.publicKey.export({ format: 'jwk' }),
    );
    const resolver = (hint) => (hint.uri === uri ? jsms.decodePublicKey(published) : undefined);
    const at = (where) =>
      jsms.createSignedData(payload, [{ key: pair.key, reference: { uri: where } }]);
    await expectPayload(jsms.verifySignedData(await at(uri), resolver));
    await expectCode(jsms.verifySignedData(await at('xmpp:other'), resolver), 'ERR_KEY_NOT_FOUND');
  });

  test.each([
    ['{"type":"ecdh","x":"AQ","y":0}', 'ERR_KEY_INVALID'],
    ['{"type":"ecdh","x":"AQ","y":2}', 'ERR_MESSAGE_MALFORMED'],
    ['{"uri":"xmpp:other"}', 'ERR_KEY_UNSUPPORTED'],
    ['{}', 'ERR_MESSAGE_MALFORMED'],
  ])('is not read from %s', (json, code) => {
    expect(() => jsms.decodePublicKey(json)).toThrow(expect.objectContaining({ code }));
  });
});

describe('several signatures', () => {
  test('need one valid by default, and the result says which', async () => {
    const made = edit(
      await sign(mallory, alice, bob),
      (json) => (json.signatures[0].signatureAlgorithm = 'future'),
    );
    const { signatures, alg } = await jsms.verifySignedData(made, bob.pub);
    expect(signatures.map(({ verified }) => verified)).toEqual([false, false, true]);
    expect(alg).toBe('rsa');
  });

  test('must all be valid under "all"', async () => {
    const [made, keys] = [await sign(alice, bob), [alice.pub, bob.pub]];
    await expectPayload(jsms.verifySignedData(made, keys, { policy: 'all' }));
    const changed = edit(
      made,
      (json) => (json.signatures[1].signature = flip(json.signatures[1].signature)),
    );
    await expectCode(
      jsms.verifySignedData(changed, keys, { policy: 'all' }),
      'ERR_SIGNATURE_INVALID',
    );
    const none = edit(made, (json) => (json.signatures = []));
    await expectCode(jsms.verifySignedData(none, keys, { policy: 'all' }), 'ERR_MESSAGE_MALFORMED');
  });

  test('count a key once', async () => {
    const keys = [alice.pub, alice.key, bob.pub];
    await expectPayload(jsms.verifySignedData(await sign(alice, bob), keys, { policy: 2 }));
    await expectCode(
      jsms.verifySignedData(await sign(alice, alice), keys, { policy: 2 }),
      'ERR_SIGNATURE_POLICY',
    );
    await expectCode(
      jsms.verifySignedData(await sign(alice), keys, { policy: 0 }),
      'ERR_INVALID_ARGUMENT',
    );
  });

  test('are held to the limits', async () => {
    const changed = edit(await sign(alice, alice, alice), (json) => (json.content = ''));
    const verify = (limits) => jsms.verifySignedData(changed, alice.pub, { limits });
    await expectCode(verify({ maxLayers: 2 }), 'ERR_LIMIT_LAYERS');
    await expectCode(verify({ maxOperations: 2 }), 'ERR_LIMIT_OPERATIONS');
  });
});

describe('maxKeyTrials', () => {
  const limits = { maxKeyTrials: 4 };
  const wrong = (count) => Array.from({ length: count }, () => secret().key);

  test.each([
    ['a MAC key', shared],
    ['a wrapping key', [{ key: shared }]],
  ])('bounds the search for %s', async (_, to) => {
    const message = await jsms.createAuthenticatedData(payload, to);
    const verify = (keys) => jsms.verifyAuthenticatedData(message, keys, { limits });
    await expectCode(verify(wrong(4)), 'ERR_MAC_INVALID');
    await expectCode(verify(wrong(5)), 'ERR_LIMIT_KEY_TRIALS');
  });

  test('keeps copies of a genuine recipient from multiplying the work on forged content', async () => {
    const message = await jsms.createEncryptedData(new Uint8Array(3 * 16_384), [{ key: shared }]);
    const decrypt = (count) => {
      const forged = edit(message, (json) => {
        json.mac = flip(json.mac);
        json.keys = Array(count).fill(json.keys[0]);
      });
      return jsms.decryptEncryptedData(forged, shared, { limits });
    };
    await expectCode(decrypt(1), 'ERR_DECRYPTION_FAILED');
    await expectCode(decrypt(2), 'ERR_LIMIT_KEY_TRIALS');
  });
});

describe('several recipients', () => {
  const recipients = [{ key: alice.pub, reference: 'id' }, { key: bob.pub }, { key: shared }];

  test.each([
    ['agreement', alice.key],
    ['transport', bob.key],
    ['encryption', shared],
  ])('each open the message (%s), past a method that is unknown', async (type, key) => {
    const made = edit(await jsms.createEncryptedData(payload, recipients), (json) =>
      json.keys.unshift({ type: 'password', algorithm: 'x', encryptedKey: '' }),
    );
    const result = await jsms.decryptEncryptedData(made, [
      mallory.key,
      secret(16, 'other').key,
      key,
    ]);
    expect(result).toMatchObject({
      payload,
      recipient: { type },
      senderAuthenticated: key === shared,
    });
    expect(result.key).toBe(key);
  });

  test('leave out other keys, and keys that may not unwrap', async () => {
    const made = await jsms.createEncryptedData(payload, recipients);
    await expectCode(jsms.decryptEncryptedData(made, mallory.key), 'ERR_KEY_NOT_FOUND');
    await expectCode(jsms.decryptEncryptedData(made, bob.pub), 'ERR_KEY_MISMATCH');
    const wrapping = withParameters(shared, { keyOps: ['wrapKey'] });
    await expectCode(jsms.decryptEncryptedData(made, wrapping), 'ERR_KEY_MISMATCH');
  });
});

describe.each([
  ['signed', jsms.createSignedData, jsms.verifySignedData, alice.key, 'ERR_SIGNATURE_INVALID'],
  [
    'authenticated',
    jsms.createAuthenticatedData,
    jsms.verifyAuthenticatedData,
    shared,
    'ERR_MAC_INVALID',
  ],
  [
    'encrypted',
    jsms.createEncryptedData,
    jsms.decryptEncryptedData,
    shared,
    'ERR_DECRYPTION_FAILED',
  ],
])('%s content', (type, create, open, key, refusal) => {
  test.each(['long', 'compact', 'base64url'])(
    'is embedded or detached, never both (%s)',
    async (form) => {
      const made = await create(payload, [{ key }], { form, detached: true });
      const { message = made, ciphertext: detachedPayload = payload } = made;
      await expectPayload(open(message, key, { detachedPayload }));
      await expectCode(open(message, key), 'ERR_PAYLOAD_MISSING');
      await expectCode(
        open(message, key, { detachedPayload: detachedPayload.subarray(1) }),
        refusal,
      );
      const embedded = await create(payload, [{ key }], { form });
      await expectCode(open(embedded, key, { detachedPayload }), 'ERR_PAYLOAD_NOT_DETACHED');
    },
  );

  test('may be empty', async () => {
    expect((await open(await create(new Uint8Array(0), [{ key }]), key)).payload).toHaveLength(0);
  });

  test('is not read as another type', async () => {
    const other = type === 'signed' ? jsms.createAuthenticatedData(payload, shared) : sign(alice);
    await expectCode(open(await other, key), 'ERR_MESSAGE_TYPE');
  });

  test('is not written from bad arguments', async () => {
    for (const given of [
      ['text', [{ key }]],
      [payload, []],
      [payload, [key]],
      [payload, [{ key }], { form: 'short' }],
    ]) {
      await expectCode(create(...given), 'ERR_INVALID_ARGUMENT');
    }
    await expectCode(
      create(payload, [{ key }], { alg: 'none', digest: 'none' }),
      'ERR_ALG_NOT_REGISTERED',
    );
    await expectCode(
      create(payload, [{ key }], { limits: { maxMessageBytes: 50 } }),
      'ERR_LIMIT_MESSAGE_SIZE',
    );
  });
});

test('without node:crypto, what needs it is refused by name', () => {
  expect(() => platform.agreeDh()).toThrow(
    expect.objectContaining({ code: 'ERR_UNSUPPORTED', message: expect.stringContaining('dh-es') }),
  );
});
