import { describe, expect, test } from '@jest/globals';
import { CoseKey, createRegistry, createSign1, verifySign1 } from '@x/cose-core';
import { encodeKey, generateKey, importKey, keyToJwk } from '@x/cose-key';
import { checkPlugin, pluginChecks } from '@x/cose-plugin-kit';
import { BIP340, BIP340_KEY } from '../src/index.ts';

const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));
const parametersOf = (pub, priv?) =>
  new Map([[1, 'BIP340'], [-1, hex(pub)], ...(priv ? [[-2, hex(priv)]] : [])]);
const keyOf = (pub) => new CoseKey(parametersOf(pub), { keyType: BIP340_KEY });

// Values from the test vectors of BIP-340: numbers 0, 1 and 5.
const PUB_0 = 'f9308a019258c31049344f85f89d5229b531c845836f99b08601f113bce036f9';
const PUB_1 = 'dff1d77f2a671c5f36183726db2341be58feae1da2deced843240f7b502ba659';
const OFF_CURVE = 'eefdea4cdb677750a420fee807eacf21eb9898ae79b9768766e4faa04a2d4a34';
const vectors = [
  {
    key: keyOf(PUB_0),
    data: new Uint8Array(32),
    signature: hex(
      'e907831f80848d1069a5371b402410364bdf1c5f8307b0084c55f1ce2dca821525f66a4a85ea8b71e482a74f382d2ce5ebeee8fdb2172f477df4900d310536c0',
    ),
  },
  {
    key: keyOf(PUB_1),
    data: hex('243f6a8885a308d313198a2e03707344a4093822299f31d0082efa98ec4e6c89'),
    signature: hex(
      '6896bd60eeae296db48a229ff71dfe071bde413e6d43f917dc8dcf8c78de33418906d11ac976abccb20b091292bff4ea897efcb639ea871cfa95f6de339e4b0a',
    ),
  },
];

describe('BIP340', () => {
  test.each(pluginChecks(BIP340, { vectors }))('$name', async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });
});

describe('BIP340_KEY', () => {
  test('passes the kit', async () => {
    const checked = checkPlugin(BIP340_KEY, {
      keys: [await generateKey(BIP340), await generateKey(BIP340)],
      vectors: [
        { parameters: parametersOf(PUB_0, '03'.padStart(64, '0')) },
        { parameters: parametersOf(PUB_0, '00'.repeat(32)), valid: false },
        { parameters: parametersOf(`00${PUB_0}`), valid: false },
        { parameters: parametersOf(OFF_CURVE), valid: false },
      ],
    });
    await expect(checked).resolves.toBeUndefined();
  });

  test('travels as a JWK and as a COSE_Key, without its secret unless asked', async () => {
    const registry = createRegistry(BIP340, BIP340_KEY);
    const key = await generateKey(BIP340);
    expect(keyToJwk(key)).not.toHaveProperty('priv');
    const signer = await importKey(keyToJwk(key, { includePrivate: true }), { registry });
    const verifier = await importKey(encodeKey(key), { registry });
    expect(verifier.type).toBe('public');
    const message = await createSign1(hex('010203'), signer, { registry });
    const { alg } = await verifySign1(message, verifier, { registry });
    expect(alg).toBe(-70340);
  });
});
