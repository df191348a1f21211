// Under Jest's jsdom a Buffer is of another realm, and noble knows bytes by the name of their class.
import { describe, expect, test } from '@jest/globals';
import * as cose from '@x/cose';
import { WITH_BRAINPOOL } from '@x/runtimes/engines';
import { runInNewContext } from 'node:vm';

const ForeignBuffer = runInNewContext('(class Buffer extends Uint8Array {})');
const foreign = (bytes) => ForeignBuffer.from(bytes);
const filled = (length) => new Uint8Array(length).fill(7);
const DATA = filled(40);

const slow = /^(PS|RS)\d|RSAES|HSS/;

describe.each(Object.entries(WITH_BRAINPOOL))('on the %s engine', (_, registry) => {
  const ofKind = (kind) =>
    [...registry.algorithms.values()].filter((each) => each.kind === kind && !slow.test(each.name));

  test.each(ofKind('signature'))('$name signs and verifies', async (plugin) => {
    const key = await cose.generateKey(plugin);
    const signature = await plugin.sign(key, foreign(DATA));
    expect(await plugin.verify(key, foreign(DATA), foreign(signature))).toBe(true);
  });

  test.each(ofKind('mac'))('$name gives the same tag', async (plugin) => {
    const key = cose.keyFromSecret(foreign(filled(plugin.keyLength)));
    expect([...(await plugin.mac(key, foreign(DATA)))]).toEqual([...(await plugin.mac(key, DATA))]);
  });

  test.each(ofKind('encryption'))(
    '$name gives the same ciphertext, and opens it',
    async (plugin) => {
      const key = await cose.generateKey(plugin);
      const nonce = filled(plugin.nonceLength);
      const sealed = await plugin.encrypt(key, nonce, DATA, DATA);
      const [iv, data] = [foreign(nonce), foreign(DATA)];
      expect([...(await plugin.encrypt(key, iv, data, data))]).toEqual([...sealed]);
      expect([...(await plugin.decrypt(key, iv, foreign(sealed), data))]).toEqual([...DATA]);
    },
  );

  test.each(ofKind('hash'))('$name hashes chunks into an envelope', async (hash) => {
    expect([...(await hash.digest(foreign(DATA)))]).toEqual([...(await hash.digest(DATA))]);
    const key = await cose.generateKey(cose.ES256);
    const message = await cose.createHashEnvelope([foreign(DATA)], key, { registry, hash });
    const { payload } = await cose.verifyHashEnvelope(message, DATA, key, { registry });
    expect([...payload]).toEqual([...(await hash.digest(DATA))]);
  });

  test.each(ofKind('recipient'))('$name takes a salt, a context and random bytes', async (alg) => {
    const { A128GCM } = cose;
    const key = await cose.generateKey(alg.method === 'direct' ? A128GCM : alg);
    const senderKey = alg.chooseSenderKeys && (await cose.generateKey(alg));
    const options = {
      registry,
      externalAad: foreign(DATA),
      kdfContext: { privateInfo: foreign(DATA), partyU: { identity: foreign(DATA) } },
    };
    const recipient = { key, alg, senderKey, unprotectedHeaders: { salt: foreign(DATA) } };
    const { message, ciphertext } = await cose.createEncrypt(foreign(DATA), [recipient], {
      ...options,
      alg: A128GCM,
      detached: true,
      iv: foreign(filled(12)),
      randomBytes: (length) => foreign(crypto.getRandomValues(new Uint8Array(length))),
    });
    const reading = { ...options, senderKeys: senderKey, detachedPayload: foreign(ciphertext) };
    expect([...(await cose.decryptEncrypt(foreign(message), key, reading)).payload]).toEqual([
      ...DATA,
    ]);
  });

  test.each([
    ['sign1', cose.ES256],
    ['mac0', cose.HMAC_256_256],
  ])('a %s is streamed', async (type, algorithm) => {
    const key = await cose.generateKey(algorithm);
    const payload = () => ({ stream: [foreign(DATA)], length: DATA.length });
    const message = await cose.createStreamed(payload(), { type, key }, { registry });
    expect((await cose.verifyStreamed(foreign(message), payload(), key, { registry })).type).toBe(
      type,
    );
  });
});

test('a payload in shared memory is returned as a copy, which a Response takes', async () => {
  const options = { registry: cose.createRegistry(cose.HMAC_256_256) };
  const key = await cose.generateKey(cose.HMAC_256_256);
  const message = await cose.createMac0(DATA, key, options);
  const shared = new Uint8Array(new SharedArrayBuffer(message.length));
  shared.set(message);
  const { payload } = await cose.verifyMac0(shared, key, options);
  shared.fill(0);
  expect([...new Uint8Array(await new Response(payload).arrayBuffer())]).toEqual([...DATA]);
});
