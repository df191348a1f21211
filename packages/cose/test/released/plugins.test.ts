// What a released program may do with a stock plugin.
import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import * as cose from '@x/cose';

/** The methods of the release. A later method is left out on purpose: no wrapper replaces it. */
const METHODS = `sign signChunks verify verifyChunks mac macChunks encrypt decrypt wrap unwrap send
  receive chooseSenderKeys digest createHasher checkKey generateKey check`.split(/\s+/);
const ENTRIES = `aes aes/noble aes/webcrypto chacha chacha/noble ec ec/noble ec/webcrypto hmac
  hmac/noble hmac/webcrypto pq rsa rsa/webcrypto`.split(/\s+/);

const full = cose.createFullRegistry();
const PLUGINS = [];
for (const entry of ENTRIES) {
  for (const [name, plugin] of Object.entries(await import(`@x/cose-algs-${entry}`))) {
    if (full.algorithms.has(plugin.id) && plugin.kind !== 'keyType') {
      PLUGINS.push({ entry, name, plugin });
    }
  }
}
const ofKind = (kind) =>
  PLUGINS.filter(({ plugin }) => plugin.kind === kind && plugin.id !== cose.HSS_LMS.id);

const rsaKey = await cose.importKey(generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey);
const keyFor = ({ id, keys }) =>
  keys[0].kty === 3 ? rsaKey : cose.generateKey(full.algorithms.get(id));
const small = Uint8Array.of(1, 2, 3);
// A faster path may be taken for large payloads alone.
const large = new Uint8Array(300_000);

describe('on Node, without await', () => {
  const isSynchronous = ({ entry }) => !entry.endsWith('/webcrypto');

  test.each(ofKind('signature').filter(isSynchronous))(
    '$name of $entry signs and verifies',
    async ({ plugin }) => {
      const key = await keyFor(plugin);
      for (const data of [small, large]) {
        const signature = plugin.sign(key, data);
        expect(ArrayBuffer.isView(signature)).toBe(true);
        expect(plugin.verify(key, data, signature)).toBe(true);
        expect(plugin.verify(key, data.subarray(1), signature)).toBe(false);
      }
    },
  );

  test.each(ofKind('mac').filter(isSynchronous))('$name of $entry MACs', async ({ plugin }) => {
    const key = await keyFor(plugin);
    for (const data of [small, large]) expect(plugin.mac(key, data).length).toBe(plugin.tagLength);
  });
});

/** A copy of a plugin whose released methods note their calls. */
function wrap(plugin) {
  const calls = new Set();
  const wrapped = { ...plugin };
  for (const name of METHODS.filter((each) => plugin[each])) {
    wrapped[name] = (...args) => {
      calls.add(name);
      return plugin[name](...args);
    };
  }
  /** Runs work, which must call one of these methods. */
  async function expectCall(names, work) {
    calls.clear();
    const result = await work();
    expect([...calls]).toContainEqual(expect.stringMatching(`^(${names})$`));
    if (plugin.checkKey) expect(calls).toContain('checkKey');
    return result;
  }
  return { wrapped, calls, expectCall };
}

describe('the core calls the replaced methods', () => {
  const toSigners = (key) => [{ key }];
  const toDirect = (key) => [{ key, alg: cose.direct }];
  const FORMS = {
    signature: [
      'sign|signChunks',
      'verify|verifyChunks',
      cose.createSign1,
      cose.createSign,
      toSigners,
    ],
    mac: ['mac|macChunks', 'mac|macChunks|verify', cose.createMac0, cose.createMac, toDirect],
    encryption: ['encrypt', 'decrypt', cose.createEncrypt0, cose.createEncrypt, toDirect],
  };

  test.each(Object.keys(FORMS).flatMap(ofKind))('of $name of $entry', async ({ plugin }) => {
    const [writing, reading, single, several, to] = FORMS[plugin.kind];
    const { wrapped, expectCall } = wrap(plugin);
    const key = await keyFor(plugin);
    const registry = cose.createRegistry(wrapped, cose.direct, cose.AKP);
    // CCM with a nonce of 13 bytes takes less than 64 KiB.
    const long = plugin.nonceLength === 13 ? large.subarray(0, 65_535) : large;
    for (const [write, read] of [
      [() => single(long, key, { registry }), cose.openMessage],
      [() => several(small, to(key), { registry }), cose.openMessage],
      [() => cose.createCwt({ sub: 'alice' }, key, { registry }), cose.verifyCwt],
    ]) {
      const message = await expectCall(writing, write);
      await expectCall(reading, () => read(message, key, { registry }));
    }
  });

  test('of a signature algorithm, for countersignatures and bare signatures', async () => {
    const { wrapped, expectCall } = wrap(cose.ES256);
    const options = { registry: cose.createRegistry(wrapped) };
    const key = await keyFor(cose.ES256);
    const message = await cose.createSign(small, [{ key }], options);
    await expectCall('sign|signChunks', () => cose.addSigner(message, { key }, options));
    const countersigned = await expectCall('sign|signChunks', () =>
      cose.addCountersignature(message, key, options),
    );
    await expectCall('verify|verifyChunks', () =>
      cose.verifyCountersignatures(countersigned, key, options),
    );
    await expectCall('verify|verifyChunks', () =>
      cose.verifySignature(small, cose.ES256.sign(key, small), key, options),
    );
  });

  test.each(ofKind('recipient'))('of $name of $entry', async ({ plugin }) => {
    const { wrapped, calls, expectCall } = wrap(plugin);
    const registry = cose.createRegistry(wrapped, cose.A128GCM);
    const key = await keyFor(plugin);
    const senderKey = plugin.chooseSenderKeys && (await keyFor(plugin));
    const message = await expectCall('wrap|send', () =>
      cose.createEncrypt(small, [{ key, senderKey, alg: plugin.id }], { registry }),
    );
    const { payload } = await expectCall('unwrap|receive', () =>
      cose.decryptEncrypt(message, key, { registry, senderKeys: senderKey }),
    );
    expect([...payload]).toEqual([...small]);
    expect(calls.has('chooseSenderKeys')).toBe(senderKey !== undefined);
  });

  test.each(ofKind('hash'))('of $name of $entry', async ({ plugin }) => {
    const { wrapped, expectCall } = wrap(plugin);
    const key = await keyFor(cose.ES256);
    const options = { registry: cose.createRegistry(wrapped, cose.ES256), hash: plugin.id };
    for (const content of [small, large, [small, large]]) {
      const message = await expectCall('digest|createHasher', () =>
        cose.createHashEnvelope(content, key, options),
      );
      await expectCall('digest|createHasher', () =>
        cose.verifyHashEnvelope(message, content, key, options),
      );
    }
  });

  test.each(PLUGINS.filter(({ plugin }) => plugin.generateKey && plugin.keys[0].kty !== 3))(
    'of $name of $entry, to make a key',
    async ({ plugin }) => {
      const { wrapped, calls } = wrap(plugin);
      await cose.generateKey(wrapped);
      expect(calls).toContain('generateKey');
    },
  );

  test('of a key type', async () => {
    const { wrapped, expectCall } = wrap(cose.AKP);
    const encoded = cose.encodeKey(await keyFor(cose.ML_DSA_44));
    const registry = cose.createRegistry(wrapped, cose.ML_DSA_44);
    await expectCall('check', () => cose.decodeKey(encoded, { registry }));
  });

  test('and takes their verdict', async () => {
    const key = await keyFor(cose.ES256);
    const message = await cose.createSign1(small, key, { registry: full });
    const refusing = { ...cose.ES256, verify: () => false, verifyChunks: () => false };
    await expect(
      cose.verifySign1(message, key, { registry: cose.createRegistry(refusing) }),
    ).rejects.toMatchObject({ code: 'ERR_SIGNATURE_INVALID' });
  });
});
