import { describe, expect, test } from '@jest/globals';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { decode, encode } from '@x/cbor-canonical';
import { A128GCM } from '@x/cose-algs-aes/noble';
import { createEncrypt, createRegistry, decryptEncrypt } from '@x/cose-core';
import {
  CRV,
  ENGINES,
  expectCode,
  heldKey,
  hex,
  keyOf,
  NOBLE,
  parameters,
  publicOf,
  toHex,
  utf8,
} from '../fixtures.ts';

// RFC 9052 appendices C.7.2, C.3.1 and C.3.4.
const meriadoc = keyOf('P-256', {
  kid: utf8('meriadoc.brandybuck@buckland.example'),
  x: '65eda5a12577c2bae829437fe338701a10aaa375e1bb5b5de108de439c08551d',
  y: '1e52ed75701163f7f9e40ddf9f341b3dc9ba860af7e0ca7ca7e9eecd0084d19c',
  d: 'aff907c99f9ad3aae6c4cdf21122bce2bd68b5283e6907154ad911840fa208cf',
});
const PEREGRIN = {
  x: '98f50a4ff6c05861c8860d13a638ea56c3f5ad7590bbfbf054e1c7b4d91d6280',
  y: 'f01400b089867804b8e9fc96c3932161f1934f4223069170d924b7e03bf822bb',
  d: '02d1f7e6f26c43d4868d87ceb2353161740aacf1f7163647984b522a848df1c3',
};
const peregrin = keyOf('P-256', { ...PEREGRIN, kid: utf8('peregrin.took@tuckborough.example') });
const C_3_1 = hex(
  'd8608443a10101a1054cc9cf4df2fe6c632bf788641358247adbe2709ca818fb415f1e5df66f4e1a51053ba6' +
    'd65a1a0c52a357da7a644b8070a151b0818344a1013818a220a40102200121582098f50a4ff6c05861c8860d' +
    '13a638ea56c3f5ad7590bbfbf054e1c7b4d91d628022f50458246d65726961646f632e6272616e6479627563' +
    '6b406275636b6c616e642e6578616d706c6540',
);
const C_3_4 = hex(
  'd8608443a10101a1054c02d1f7e6f26c43d4868d87ce582464f84d913ba60a76070a9a48f26e97e863e28529' +
    'd8f5335e5f0165eee976b4a5f6c6f09d818344a101381fa3225821706572656772696e2e746f6f6b40747563' +
    '6b626f726f7567682e6578616d706c650458246d65726961646f632e6272616e64796275636b406275636b6c' +
    '616e642e6578616d706c6535420101581841e0d76f579dbd0d936a662d54d8582037de2e366fde1c62',
);
const CONTENT = utf8('This is the content.');

// RFC 7748 section 6: Alice's private key, Bob's public key and their secret.
const RFC7748 = [
  [
    'X25519',
    '77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a',
    'de9edb7d7b7dc1b4d35b61c2ece435373f8343c85b78674dadfc7e146f882b4f',
    '4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742',
  ],
  [
    'X448',
    '9a8f4925d1519f5775cf46b04b5800d4ee9ee8bae8bc5565d498c28dd9c9baf574a9419744897391006382a6f127ab1d9ac2d8c0a598726b',
    '3eb7a829b0cd20f5bcfc0b599b6feccf6da4627107bdb0d4f345b43027d8b972fc3e34fb4232a13ca706dcb57aec3dae07bdc1c67bf33609',
    '07fff4181ac6cc95ec1c16a94a0f74d12da232ce40a77552281d282bb60c0b56fd2464c335543936521c24403085d59a449a5037514a879d',
  ],
];

function layerWith(entries = [], more = {}) {
  const headers = new Map(entries);
  return {
    headers,
    target: { id: 1, keyLength: 16 },
    protectedBytes: new Uint8Array(0),
    getHeader: (label) => headers.get(label),
    setHeader: (label, value) => headers.set(label, value),
    randomBytes: (length) => crypto.getRandomValues(new Uint8Array(length)),
    ...more,
  };
}

const recipientHeaders = (message) => decode(message.subarray(2))[3][0][1];

describe.each(ENGINES)('%s', (engineName, engine) => {
  const registry = createRegistry(Object.values(engine), A128GCM);
  const { ECDH_ES_HKDF_256: ES, ECDH_SS_HKDF_256: SS } = engine;
  const seal = (recipient) =>
    createEncrypt(CONTENT, [{ key: publicOf(meriadoc), ...recipient }], { registry });
  const open = (message, senderKeys?) =>
    decryptEncrypt(message, meriadoc, { registry, senderKeys });

  test('reads RFC 9052 C.3.1, whose sender is anyone', async () => {
    const { payload, senderAuthenticated } = await open(C_3_1);
    expect([toHex(payload), senderAuthenticated]).toEqual([toHex(CONTENT), false]);
  });

  test('reads RFC 9052 C.3.4, picking the sender by its kid', async () => {
    const options = { registry, externalAad: hex('0011bbcc22dd44ee55ff660077') };
    const result = await decryptEncrypt(C_3_4, meriadoc, {
      ...options,
      senderKeys: [meriadoc, peregrin],
    });
    expect([toHex(result.payload), result.senderAuthenticated]).toEqual([toHex(CONTENT), true]);
    expect(result.senderKey).toBe(peregrin);
    await expectCode(() => decryptEncrypt(C_3_4, meriadoc, options), 'ERR_SENDER_KEY_UNTRUSTED');
  });

  test('wraps the key of RFC 9052 C.3.4', async () => {
    const layer = layerWith([[-22, hex('0101')]], {
      protectedBytes: hex('a101381f'),
      senderKey: peregrin,
    });
    const wrapped = await engine.ECDH_SS_A128KW.wrap(
      meriadoc,
      hex('b2353161740aacf1f7163647984b522a'),
      layer,
    );
    expect(toHex(wrapped)).toBe(toHex(C_3_4.slice(-24)));
    expect([...layer.headers.keys()]).toEqual([-22, -3]);
  });

  test.each(RFC7748)(
    'derives from the %s secret of RFC 7748, with any salt and a long context',
    async (curve, d, x, secret) => {
      const privateInfo = new Uint8Array(2000);
      const blank = [null, null, null];
      const info = encode([7, blank, blank, [640, new Uint8Array(0)], privateInfo]);
      for (const [algorithm, hash, salt] of [
        [ES, sha256, undefined],
        [ES, sha256, hex('')],
        [engine.ECDH_ES_HKDF_512, sha512, hex('0102')],
      ]) {
        const layer = layerWith(
          [
            [-1, parameters(curve, { x })],
            [-20, salt],
          ],
          { target: { id: 7, keyLength: 80 }, kdfContext: { privateInfo } },
        );
        expect(toHex(await algorithm.receive(keyOf(curve, { d }), layer))).toBe(
          toHex(hkdf(hash, hex(secret), salt, info, 80)),
        );
      }
    },
  );

  test.each(['P-256', 'P-384', 'P-521', 'X25519', 'X448'])(
    'exchanges keys with noble on %s, compressed or not',
    async (curve) => {
      const key = await NOBLE.ECDH_ES_HKDF_256.generateKey(
        ES.keys.find(({ crv }) => crv === CRV[curve]),
      );
      for (const [from, to, compressPoints] of [
        [ES, NOBLE.ECDH_ES_HKDF_256, false],
        [NOBLE.ECDH_ES_HKDF_256, ES, true],
      ]) {
        const layer = layerWith([], { compressPoints });
        const sent = await from.send(publicOf(key), layer);
        expect(layer.headers.get(-1).has(-4)).toBe(false);
        expect(toHex(await to.receive(key, layer))).toBe(toHex(sent));
      }
    },
  );

  test.each([128, 192, 256])(
    'wraps with AES-%i what noble unwraps, and refuses a changed key',
    async (bits) => {
      const name = `ECDH_ES_A${bits}KW`;
      const layer = layerWith();
      const wrapped = await engine[name].wrap(meriadoc, hex(PEREGRIN.x), layer);
      expect(toHex(await NOBLE[name].unwrap(meriadoc, wrapped, layer))).toBe(PEREGRIN.x);
      expect(toHex(await engine[name].unwrap(meriadoc, wrapped, layer))).toBe(PEREGRIN.x);
      expect(await engine[name].unwrap(meriadoc, wrapped.slice(24), layer)).toBeUndefined();
      const message = await seal({ alg: engine[name].id });
      message[message.length - 1] ^= 1;
      await expectCode(() => open(message), 'ERR_DECRYPTION_FAILED');
      await expectCode(
        () => engine[name].wrap(meriadoc, new Uint8Array(20), layerWith()),
        'ERR_KEY_MISMATCH',
      );
    },
  );

  test.each([
    ['missing', undefined, 'ERR_HEADER_INVALID'],
    ['no map', hex('00'), 'ERR_HEADER_INVALID'],
    ['off the curve', parameters('P-256', { x: PEREGRIN.x, y: PEREGRIN.x }), 'ERR_KEY_INVALID'],
    ['an x with no y', parameters('P-256', { x: '01', y: true }), 'ERR_KEY_INVALID'],
    ['only a private part', parameters('P-256', { d: PEREGRIN.d }), 'ERR_KEY_INVALID'],
    ['on another curve', parameters('X25519', { x: PEREGRIN.x }), 'ERR_KEY_MISMATCH'],
    ['of the wrong kty', parameters('P-256', PEREGRIN).set(1, 1), 'ERR_KEY_MISMATCH'],
    ['for another algorithm', parameters('P-256', { ...PEREGRIN, alg: -7 }), 'ERR_KEY_MISMATCH'],
  ])('refuses an ephemeral key that is %s', async (_, header, code) => {
    await expectCode(() => ES.receive(meriadoc, layerWith([[-1, header]])), code);
  });

  test.each(RFC7748)('refuses %s points of low order', async (curve, d) => {
    const padded = (start) => start.padEnd(d.length, '0');
    const more =
      curve === 'X25519'
        ? [
            'e0eb7a7c3b41b8ae1656e3faf19fc46ada098deb9c32b1fd866205165f49b800',
            `ec${'ff'.repeat(30)}7f`,
            `ed${'ff'.repeat(30)}7f`,
            `${'00'.repeat(31)}80`,
          ]
        : [`fe${'ff'.repeat(27)}`.repeat(2)];
    for (const x of [padded('00'), padded('01'), ...more]) {
      await expectCode(
        () => ES.receive(keyOf(curve, { d }), layerWith([[-1, parameters(curve, { x })]])),
        'ERR_KEY_INVALID',
      );
      await expectCode(() => ES.send(keyOf(curve, { x }), layerWith()), 'ERR_KEY_INVALID');
    }
  });

  test('gives each static-static message a nonce, and names the sender by its kid', async () => {
    const first = recipientHeaders(await seal({ alg: SS.id, senderKey: peregrin }));
    const second = recipientHeaders(await seal({ alg: SS.id, senderKey: peregrin }));
    expect([toHex(first.get(-3)), first.has(-2)]).toEqual([toHex(peregrin.kid), false]);
    expect(toHex(first.get(-22))).not.toBe(toHex(second.get(-22)));
  });

  test("keeps the caller's name for the sender", async () => {
    const message = await seal({
      alg: SS.id,
      senderKey: peregrin,
      unprotectedHeaders: new Map([[-3, hex('07')]]),
    });
    expect(toHex(recipientHeaders(message).get(-3))).toBe('07');
  });

  test.each([false, true])(
    'trusts an embedded sender only if it is listed (compressed: %s)',
    async (compressPoints) => {
      const message = await seal({
        alg: SS.id,
        senderKey: keyOf('P-256', { d: PEREGRIN.d }),
        compressPoints,
      });
      const expected = parameters('P-256', { x: PEREGRIN.x, y: compressPoints || PEREGRIN.y });
      expect(toHex(encode(recipientHeaders(message).get(-2)))).toBe(toHex(encode(expected)));
      for (const sender of [publicOf(peregrin), publicOf(peregrin, { y: true })]) {
        expect((await open(message, [meriadoc, sender])).senderKey).toBe(sender);
      }
      for (const other of [meriadoc, publicOf(peregrin, { y: false })]) {
        await expectCode(() => open(message, [other]), 'ERR_SENDER_KEY_UNTRUSTED');
      }
    },
  );

  test('reads a text static key id as UTF-8, and refuses any other type', async () => {
    const choose = (kid) => SS.chooseSenderKeys(layerWith([[-3, kid]]), [meriadoc, peregrin]);
    expect(choose('peregrin.took@tuckborough.example')).toEqual([peregrin]);
    expect(choose('nobody')).toEqual([]);
    await expectCode(() => choose(7), 'ERR_HEADER_INVALID');
  });

  test('refuses a sender on another curve', async () => {
    await expectCode(
      () => seal({ alg: SS.id, senderKey: keyOf('P-384', { d: '07' }) }),
      'ERR_KEY_MISMATCH',
    );
  });

  test.each([
    ['P-256', 'ECDH'],
    ['X25519', 'X25519'],
  ])('agrees with a non-extractable %s key, except on noble', async (curve, name) => {
    const { key } = await heldKey(curve, name, ['deriveBits']);
    const layer = layerWith();
    const sent = toHex(await ES.send(key, layer));
    expect(await ES.receive(key, layer).then(toHex, ({ code }) => code)).toBe(
      engineName === 'noble' ? 'ERR_KEY_NOT_EXTRACTABLE' : sent,
    );
  });
});

test.each(ENGINES.filter(([name]) => name !== 'webcrypto'))(
  '%s draws the ephemeral key of RFC 9052 C.3.1 after one that is out of range',
  async (_, engine) => {
    const draws = ['ff'.repeat(32), PEREGRIN.d];
    const layer = layerWith([], {
      protectedBytes: hex('a1013818'),
      compressPoints: true,
      randomBytes: () => hex(draws.shift()),
    });
    expect(toHex(await engine.ECDH_ES_HKDF_256.send(meriadoc, layer))).toBe(
      '56074d506729ca40c4b4fe50c6439893',
    );
    expect(toHex(encode(layer.headers.get(-1)))).toBe(
      toHex(encode(recipientHeaders(C_3_1).get(-1))),
    );
  },
);
