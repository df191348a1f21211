import { brainpoolP256r1 } from '@noble/curves/misc.js';
import { describe, expect, test } from '@jest/globals';
import * as cose from '@x/cose';
import * as web from '@x/cose-algs-ec/webcrypto';
import { checkPlugin } from '@x/cose-plugin-kit';
import { withBrainpool } from '../src/index.ts';
import { CURVES, ENGINES, expectRefusal, PAYLOAD } from './fixtures.ts';

const unbound = async (algorithm, crv) =>
  cose.withParameters(await cose.generateKey(algorithm, { crv }), { alg: null });
const changed = (key, label, value) =>
  new cose.CoseKey(new Map(key.labels().map((each) => [each, key.get(each)])).set(label, value));
const bytesOf = (number) => Buffer.from(number.toString(16).padStart(64, '0'), 'hex');

describe.each(ENGINES)('%s', (_, engine) => {
  const registry = engine.withBrainpool(cose.createFullRegistry());
  const ES256 = registry.algorithms.get(-7);
  const newKey = (crv = 'brainpoolP256r1') => unbound(ES256, crv);
  const encrypt = (to) => cose.createEncrypt(PAYLOAD, [to], { registry, alg: cose.A128GCM });

  test('has the identifiers of the registry', () => {
    const { withBrainpool: _extension, ...plugins } = engine;
    expect(
      Object.values(plugins).map(({ name, id, keys }) => [name, id, keys.map(({ crv }) => crv)]),
    ).toEqual([
      ['ESB256', -265, [256]],
      ['ESB384', -267, [258]],
      ['ESB512', -268, [259]],
    ]);
  });

  test("ESB256 passes the plugin kit's checks", () =>
    expect(checkPlugin(engine.ESB256)).resolves.toBeUndefined());

  test.each(CURVES)(
    '%s signs under its own algorithm, and no other tied one',
    async (name, _crv, own) => {
      const key = await newKey(name);
      const message = await cose.createSign1(PAYLOAD, key, { registry, alg: engine[own] });
      expect(
        (await cose.verifySign1(message, cose.toPublicKey(key), { registry })).payload,
      ).toEqual(PAYLOAD);
      for (const alg of [-9, -51, -52, -47, -265, -267, -268].filter(
        (id) => id !== engine[own].id,
      )) {
        await expectRefusal(
          () => cose.createSign1(PAYLOAD, key, { registry, alg }),
          'ERR_KEY_MISMATCH',
          name,
        );
      }
    },
  );

  test('one message has signers on both families, which the full registry alone refuses', async () => {
    const keys = [await newKey('P-256'), await newKey()];
    const message = await cose.createSign(
      PAYLOAD,
      keys.map((key) => ({ key, alg: -7 })),
      { registry },
    );
    expect((await cose.verifySign(message, keys, { registry, policy: 'all' })).payload).toEqual(
      PAYLOAD,
    );
    const without = { registry: cose.createFullRegistry() };
    await expectRefusal(() => cose.verifySign(message, keys[1], without), 'ERR_KEY_MISMATCH');
  });

  test('S may be high, and r and s must be in range', async () => {
    const key = await newKey();
    const signature = await ES256.sign(key, PAYLOAD);
    const { ORDER } = brainpoolP256r1.Point.Fn;
    const s = BigInt(`0x${Buffer.from(signature.subarray(32)).toString('hex')}`);
    const verify = (other) =>
      ES256.verify(key, PAYLOAD, Buffer.concat([signature.subarray(0, 32), bytesOf(other)]));
    expect([s, ORDER - s, 0n, ORDER, s + 1n].map(verify)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(ES256.verify(key, PAYLOAD, new Uint8Array(64))).toBe(false);
    expect(ES256.verify(key, PAYLOAD, signature.subarray(1))).toBe(false);
  });

  test('a point off the curve is refused in a key, and in a message', async () => {
    const key = await newKey();
    const moved = changed(cose.toPublicKey(key), -3, new Uint8Array(32).fill(1));
    await expectRefusal(
      () => ES256.verify(moved, PAYLOAD, new Uint8Array(64).fill(1)),
      'ERR_KEY_INVALID',
    );
    await expectRefusal(
      () => ES256.sign(changed(key, -4, new Uint8Array(32).fill(0xff)), PAYLOAD),
      'ERR_KEY_INVALID',
    );
    const message = await encrypt({ key, alg: -25 });
    const from = (sender) => {
      const set = new Map([
        [-1, new Map(sender.labels().map((label) => [label, sender.get(label)]))],
      ]);
      return cose.decryptEncrypt(cose.editUnprotectedHeaders(message, { target: [0], set }), key, {
        registry,
      });
    };
    await expectRefusal(() => from(moved), 'ERR_KEY_INVALID');
    for (const crv of ['P-256', 'brainpoolP384r1']) {
      await expectRefusal(
        async () => from(cose.toPublicKey(await newKey(crv))),
        'ERR_KEY_MISMATCH',
      );
    }
  });

  test.each([-25, -26, -27, -28, -29, -30, -31, -32, -33, -34])(
    'ECDH %i is read by the other engine, on both families',
    async (alg) => {
      const [, other] = ENGINES.find(([, each]) => each !== engine);
      const reader = other.withBrainpool(cose.createFullRegistry());
      for (const crv of ['brainpoolP256r1', 'P-256']) {
        const [key, sender] = [await newKey(crv), await newKey(crv)];
        const senderKey = registry.algorithms.get(alg).chooseSenderKeys && sender;
        const message = await encrypt({
          key: cose.toPublicKey(key),
          alg,
          senderKey,
          compressPoints: alg % 2 === 0,
        });
        const senderKeys = senderKey && cose.toPublicKey(sender);
        expect(
          (await cose.decryptEncrypt(message, key, { registry: reader, senderKeys })).payload,
        ).toEqual(PAYLOAD);
      }
    },
  );

  test('signatures have declared lengths', async () => {
    expect(engine.ESB512.signatureLengths()).toEqual([128]);
    expect(ES256.signatureLengths()).toEqual([64, 96, 132, 128]);
    expect(ES256.signatureLengths(await newKey('brainpoolP384r1'))).toEqual([96]);
    expect(ES256.signatureLengths(await newKey('P-521'))).toEqual([132]);
    expect({ ...ES256, id: -70000 }.signatureLengths()).toBeUndefined();
  });
});

describe('withBrainpool', () => {
  test('adds three algorithms to a copy, once, and keeps a plugin that has their identifier', () => {
    const own = { ...cose.ES256, id: -265 };
    const given = cose.createRegistry(cose.ES256, cose.ESP256, cose.AKP, own);
    const { algorithms, keyTypes } = withBrainpool(withBrainpool(given));
    expect([...algorithms.keys()]).toEqual([-7, -9, -265, -267, -268]);
    expect(algorithms.get(-7).keys.map(({ crv }) => crv)).toEqual([1, 2, 3, 256, 258, 259]);
    expect(algorithms.get(-9)).toBe(cose.ESP256);
    expect(algorithms.get(-265)).toBe(own);
    expect([...keyTypes.values()]).toEqual([cose.AKP]);
    expect([given.algorithms.size, cose.ES256.keys.length]).toEqual([3, 3]);
  });

  test.each(['P-256', 'BP-256'])(
    'makes one plugin, on WebCrypto too, that serves tokens on %s',
    async (crv) => {
      const algorithm = withBrainpool(web.ES256);
      const key = await cose.generateKey(algorithm, { crv });
      const token = await cose.createCwtIssuer({ algorithm, key, expiresIn: 60 })({ sub: 'a' });
      const verify = cose.createCwtVerifier({
        algorithms: [algorithm],
        keys: cose.toPublicKey(key),
      });
      expect((await verify(token)).claims.sub).toBe('a');
    },
  );

  test('keeps what a program has replaced in a plugin', async () => {
    const checkKey = (key) => {
      if (key.kid) throw new cose.CoseError('ERR_KEY_INVALID', 'withdrawn');
    };
    const strict = { ...cose.ES256, verify: () => false, verifyChunks: undefined, checkKey };
    const registry = withBrainpool(cose.createRegistry(strict));
    const key = await cose.generateKey(cose.ES256);
    const message = await cose.createSign1(PAYLOAD, key, { registry });
    await expectRefusal(
      () => cose.verifySign1(message, key, { registry }),
      'ERR_SIGNATURE_INVALID',
    );
    const named = await cose.generateKey(registry.algorithms.get(-7), { crv: 256, kid: 'a' });
    await expectRefusal(() => cose.createSign1(PAYLOAD, named, { registry }), 'ERR_KEY_INVALID');
  });

  test.each([
    [undefined],
    [cose.ESP256],
    [cose.A128KW],
    [[cose.ES256]],
    [cose.createFullRegistry],
    ['ES256'],
  ])('refuses argument %#', (given) =>
    expectRefusal(() => withBrainpool(given), 'ERR_INVALID_ARGUMENT', /registry/),
  );
});
