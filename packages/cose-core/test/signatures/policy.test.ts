import { describe, expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { addSigner, CoseKey, createSign, openMessage } from '@x/cose-core';
import { build, fieldsOf, map, signer } from '../builder.ts';
import { AAD, ALICE, BOB, CAROL, concat, EMPTY, expectCode, expectOpens } from '../fixtures.ts';
import { expectOwnsBuffer, hex, PAYLOAD, registry, registryWith } from '../fixtures.ts';
import { SIGN, SIGN1, text, times, TYPES } from '../fixtures.ts';

const [alice, bob, carol] = [ALICE, BOB, CAROL].map((pair) => pair.public());
const check = (layers, keys, options) => SIGN.read(build('sign', { layers }), options, keys);
const forged = signer(BOB, { payload: EMPTY });
const unregistered = signer(BOB, { own: map(1, -999) });

test('by default one signature is enough, and the result says what became of each', async () => {
  const good = signer(ALICE, { unprotected: map(4, text('a')) });
  const result = await expectOpens(check([unregistered, forged, good, signer(BOB)], [bob, alice]));
  expect(result.signatures).toMatchObject([
    { verified: false, alg: -999, error: { code: 'ERR_ALG_NOT_REGISTERED' } },
    { verified: false, error: { code: 'ERR_SIGNATURE_INVALID' } },
    { verified: true, kid: text('a') },
    { verified: true },
  ]);
  expect(result.signatures.map(({ key }) => [alice, bob].indexOf(key))).toEqual([-1, -1, 0, 1]);
  expect(result).toMatchObject({ alg: -7, kid: text('a') });
  expect(result.key).toBe(alice);
});

test('where none verifies, a bad signature is reported before a missing key', () => {
  const elsewhere = signer(CAROL, { unprotected: map(4, text('c')) });
  const keys = [ALICE.public({ kid: 'a' }), BOB.public({ kid: 'b' })];
  return expectCode(check([elsewhere, forged], keys), 'ERR_SIGNATURE_INVALID');
});

test('"all" needs every signature', async () => {
  const all = (...layers) => check([signer(ALICE), ...layers], [alice, bob], { policy: 'all' });
  await expectOpens(all(signer(BOB)));
  await expectCode(all(forged), 'ERR_SIGNATURE_INVALID');
  await expectCode(all(signer(CAROL)), 'ERR_SIGNATURE_INVALID');
  await expectCode(all(unregistered), 'ERR_ALG_NOT_REGISTERED');
});

describe('a count', () => {
  test('is met by that many keys, and not by fewer', async () => {
    const layers = [signer(ALICE), forged, signer(CAROL)];
    await expectOpens(check(layers, [alice, bob, carol], { policy: 2 }));
    await expectCode(check(layers, [alice, bob, carol], { policy: 3 }), 'ERR_SIGNATURE_POLICY');
  });

  const keyWith = (...entries) => new CoseKey(new Map([...ALICE.header, ...map(...entries)]));
  test.each([
    ['under two kids', ALICE.public({ kid: 'b' })],
    ['as a private key', ALICE.private({ kid: 'b' })],
    ['with a compressed point', keyWith(2, text('b'), -3, ALICE.point[64] % 2 === 1)],
    ['with a leading zero', keyWith(2, text('b'), -2, concat([0], ALICE.header.get(-2)))],
    ['without its public value', new CoseKey(map(1, 2, 2, text('b'), -1, 1, -4, ALICE.d))],
  ])('is not met by one key %s', (_, again) => {
    const layers = ['a', 'b'].map((kid) => signer(ALICE, { unprotected: map(4, text(kid)) }));
    const registry = registryWith({ ...SIGN.plugin, verifyChunks: () => true });
    const call = check(layers, [ALICE.public({ kid: 'a' }), again], { policy: 2, registry });
    return expectCode(call, 'ERR_SIGNATURE_POLICY');
  });

  test('tells RSA keys apart by their modulus', async () => {
    const registry = registryWith({ ...SIGN.plugin, keys: [{ kty: 3 }], verifyChunks: () => true });
    const layers = ['a', 'b'].map((kid) => signer(ALICE, { unprotected: map(4, text(kid)) }));
    const rsa = (kid, n, e) => new CoseKey(map(1, 3, 2, text(kid), -1, hex(n), -2, hex(e)));
    const beside = (key) => check(layers, [rsa('a', 'c1', '03'), key], { policy: 2, registry });
    await expectOpens(beside(rsa('b', 'c3', '03')));
    await expectCode(beside(rsa('b', 'c1', '05')), 'ERR_SIGNATURE_POLICY');
  });

  test('above 1 is not met by a COSE_Sign1', async () => {
    for (const policy of ['any', 'all', 1])
      await expectOpens(SIGN1.read(build('sign1'), { policy }));
    await expectCode(SIGN1.read(build('sign1'), { policy: 2 }), 'ERR_SIGNATURE_POLICY');
  });

  test.each(TYPES)('above 1 is not escaped by sending openMessage a $type', ({ type, key }) =>
    expectCode(openMessage(build(type), key(), { registry, policy: 2 }), 'ERR_SIGNATURE_POLICY'),
  );
});

test.each([0, -1, 1.5, NaN, '2', 'ALL', null])('the policy %p is refused', (policy) =>
  expectCode(check([signer(ALICE)], alice, { policy }), 'ERR_INVALID_ARGUMENT'),
);

test("a signer's crit counts where that signer is used", async () => {
  const critical = signer(ALICE, { own: map(1, -7, 2, [99], 99, 0) });
  await expectCode(check([critical], alice), 'ERR_CRIT_NOT_UNDERSTOOD');
  await expectOpens(check([critical], alice, { understoodLabels: [99] }));
  const knowing = registryWith({ ...SIGN.plugin, understoodLabels: [99] });
  await expectOpens(check([critical], alice, { registry: knowing }));
  const { signatures } = await check([critical, signer(ALICE)], alice);
  expect(signatures.map(({ verified }) => verified)).toEqual([false, true]);
  const loose = signer(ALICE, { unprotected: map(2, [1]) });
  await expectCode(check([loose], alice), 'ERR_CRIT_INVALID');
});

test("a signer's protected bucket h'a0' counts as empty", () =>
  expectOpens(
    check([signer(ALICE, { own: map(), unprotected: map(1, -7) }).with(0, hex('a0'))], alice),
  ));

test.each([
  ['no signers', []],
  ['a signer that is no array', [signer(ALICE), 0]],
  ['a signer with four fields', [[...signer(ALICE), []]]],
  ['a null signature', [signer(ALICE), signer(ALICE).with(2, null)]],
])('a message with %s is malformed', (_, layers) =>
  expectCode(check(layers, alice), 'ERR_MESSAGE_MALFORMED'),
);

test('one key finds its signature behind more than the operations would reach', async () => {
  const others = times(100, (i) => forged.with(1, map(4, text(`other ${i}`))));
  const layers = [...others, signer(ALICE, { unprotected: map(4, text('a')) })];
  for (const keys of [ALICE.public({ kid: 'a' }), [ALICE.public({ kid: 'a' })]]) {
    const { signatures } = await check(layers, keys, { limits: { maxOperations: 1 } });
    expect(signatures.map(({ verified }) => verified)).toEqual(times(101, (i) => i === 100));
  }
});

test('each signer is written with its own headers', async () => {
  const signers = [
    { key: ALICE.private({ kid: 'a' }), protectedHeaders: { 99: 0 } },
    { key: BOB.private(), alg: 'twin', unprotectedHeaders: { 98: 0 } },
  ];
  const options = { registry: registryWith({ ...SIGN.plugin, id: 'twin' }), alg: -7 };
  const message = await createSign(PAYLOAD, signers, options);
  expect(fieldsOf(message)[0]).toEqual(EMPTY);
  expect(fieldsOf(message)[3].map((layer) => layer.slice(0, 2))).toEqual([
    [encode(map(1, -7, 99, 0)), map(4, text('a'))],
    [encode(map(1, 'twin')), map(98, 0)],
  ]);
  await expectOpens(SIGN.read(message, { ...options, policy: 2 }, [alice, bob]));
});

test.each([[[]], [undefined], [{ key: alice }], [[null]], [[{ key: alice }, 'key']]])(
  'the signers %p are refused',
  (signers) => expectCode(createSign(PAYLOAD, signers, { registry }), 'ERR_INVALID_ARGUMENT'),
);

describe('addSigner', () => {
  const add = (message, options) =>
    addSigner(message, { key: BOB.private() }, { registry, ...options });

  test.each([[[]], [[55799, 61, 98]]])('keeps the tags %j and all signed bytes', async (tags) => {
    const message = build('sign', { protectedBytes: hex('bf 1803 00 ff'), aad: AAD, tags });
    const signed = await add(message, { externalAad: AAD });
    expectOwnsBuffer(signed);
    expect(signed.subarray(0, 12)).toEqual(message.subarray(0, 12));
    await expectOpens(SIGN.read(signed, { externalAad: AAD, policy: 2 }, [alice, bob]));
  });

  test('needs a detached payload, and leaves it detached', async () => {
    const message = build('sign', { detached: true });
    await expectCode(add(message), 'ERR_PAYLOAD_MISSING');
    const options = { detachedPayload: PAYLOAD };
    await expectOpens(
      SIGN.read(await add(message, options), { ...options, policy: 2 }, [alice, bob]),
    );
  });

  test('takes no other type', () => expectCode(add(build('sign1')), 'ERR_MESSAGE_TYPE'));
});
