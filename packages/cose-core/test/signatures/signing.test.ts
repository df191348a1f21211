import { describe, expect, jest, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { verifySignature } from '@x/cose-core';
import { es256, fieldsOf, map } from '../builder.ts';
import { ALICE, BOB, EMPTY, expectCode, expectOpens, PAYLOAD, registry } from '../fixtures.ts';
import { registryWith, SIGN, SIGN1, text } from '../fixtures.ts';

const kms = { alg: -7, sign: async (data) => es256(decode(data)) };

describe.each([SIGN1, SIGN])('an external signer of a $type', ({ write, read, plugin }) => {
  test.each([
    [{}, undefined],
    [{ kid: 'é' }, text('é')],
    [{ kid: text('a'), publicKey: ALICE.public({ kid: 'b' }) }, text('a')],
    [{ alg: plugin, publicKey: ALICE.public({ kid: 'b' }) }, text('b')],
    [{ alg: undefined }, undefined],
  ])('signs, and is named by its kid (%#)', async (members, kid) => {
    const result = await expectOpens(read(await write({}, { ...kms, ...members })));
    expect(result.kid).toEqual(kid);
  });

  test('must have a registered algorithm, which no option overrides', async () => {
    await expectCode(write({}, { ...kms, alg: -999 }), 'ERR_ALG_NOT_REGISTERED');
    await expectCode(write({ alg: -7 }, { ...kms, alg: -35 }), 'ERR_KEY_MISMATCH');
  });

  test('is held to its public key', async () => {
    await expectCode(write({}, { ...kms, publicKey: BOB.public() }), 'ERR_SIGNATURE_INVALID');
    const publicKey = ALICE.public({ alg: -35 });
    await expectCode(write({}, { ...kms, publicKey }), 'ERR_KEY_MISMATCH');
    const verifyChunks = () => Promise.reject(new Error('broken'));
    const options = { registry: registryWith({ ...plugin, verifyChunks }) };
    await expectCode(write(options, { ...kms, publicKey: ALICE.public() }), 'ERR_ALG_FAILED');
  });

  test('with a kid or public key of the wrong type is refused before it signs', async () => {
    const sign = jest.fn();
    await expectCode(write({}, { alg: -7, sign, kid: 7 }), 'ERR_INVALID_ARGUMENT');
    await expectCode(write({}, { alg: -7, sign, publicKey: {} }), 'ERR_INVALID_ARGUMENT');
    expect(sign).not.toHaveBeenCalled();
  });

  test('that fails, or gives no bytes, writes nothing', async () => {
    const cause = new Error('throttled');
    const failing = { alg: -7, sign: () => Promise.reject(cause) };
    expect((await expectCode(write({}, failing), 'ERR_ALG_FAILED')).cause).toBe(cause);
    for (const signature of [EMPTY, undefined, 'c2ln', new ArrayBuffer(64)]) {
      await expectCode(write({}, { alg: -7, sign: () => signature }), 'ERR_ALG_FAILED');
    }
  });
});

test('an external signer is called as a method, with the whole Sig_structure', async () => {
  const signer = {
    alg: -7,
    signature: new Uint8Array(64).fill(7),
    sign(data) {
      expect(data).toEqual(encode(['Signature1', encode(map(1, -7)), EMPTY, PAYLOAD]));
      return this.signature;
    },
  };
  expect(fieldsOf(await SIGN1.write({}, signer))[3]).toEqual(signer.signature);
});

describe('verifySignature', () => {
  const [data, signature] = [encode('challenge'), es256('challenge')];

  test('resolves for a valid signature over bare bytes, with or without chunks', async () => {
    const whole = registryWith({ ...SIGN1.plugin, verifyChunks: undefined });
    for (const options of [{ registry }, { registry: whole, alg: -7 }]) {
      expect(await verifySignature(data, signature, ALICE.public(), options)).toBeUndefined();
    }
  });

  test.each([
    ['ERR_SIGNATURE_INVALID', PAYLOAD, signature, ALICE.public(), {}],
    ['ERR_SIGNATURE_INVALID', data, signature, BOB.public(), {}],
    ['ERR_KEY_MISMATCH', data, signature, ALICE.public({ ops: [1] }), {}],
    ['ERR_KEY_MISMATCH', data, signature, ALICE.public({ alg: -35 }), { alg: -7 }],
    ['ERR_ALG_WRONG_KIND', data, signature, ALICE.public(), { alg: 5 }],
    ['ERR_INVALID_ARGUMENT', 'challenge', signature, ALICE.public(), {}],
    ['ERR_INVALID_ARGUMENT', data, 'signature', ALICE.public(), {}],
    ['ERR_INVALID_ARGUMENT', data, signature, [ALICE.public()], {}],
  ])('rejects with %s (%#)', (code, bytes, given, key, options) =>
    expectCode(verifySignature(bytes, given, key, { registry, ...options }), code),
  );
});
