import { describe, expect, jest, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { A128KW } from '@x/cose-algs-aes';
import { ECDH_SS_HKDF_256 } from '@x/cose-algs-ec';
import { direct_HKDF_SHA_256 } from '@x/cose-algs-hmac';
import { CoseKey, createRegistry } from '@x/cose-core';
import { bucket, build, kdf, map, wrap, wrapped } from '../builder.ts';
import { AAD, ALICE, BOB, CAROL, EMPTY, ENCRYPT, expectCode, expectOpens } from '../fixtures.ts';
import { filled, hex, IV, KEK, MAC, registryWith, SECRET, secretKey, text } from '../fixtures.ts';

describe.each([MAC, ENCRYPT])('the recipients of a $type', ({ type, read, plugin, failure }) => {
  const kek = secretKey(KEK);
  const OTHER = filled(16, 9);
  const DIRECT = [EMPTY, map(1, -6), EMPTY];
  const open = (layers, keys = kek, options, secret) =>
    read(build(type, { layers, secret }), options, keys);
  /** A message whose one recipient derives the content key from `secret`. */
  const derived = (secret, own, unprotected, context) =>
    build(type, {
      secret: kdf(secret, plugin.id, plugin.keyLength, bucket(own), context),
      layers: [[bucket(own), unprotected, EMPTY]],
    });

  test("the caller's is found among others, and reported", async () => {
    const unknown = [hex('a1011903e7'), map(), null, [DIRECT]];
    const mine = wrapped(KEK, SECRET, 4, text('me'));
    const result = await expectOpens(open([unknown, wrapped(OTHER), wrapped(KEK, OTHER), mine]));
    expect(result.key).toBe(kek);
    expect(result).toMatchObject({ senderAuthenticated: true, senderKey: undefined });
    expect(result.recipient).toEqual({
      protectedHeaders: map(),
      unprotectedHeaders: mine[1],
      alg: -3,
      kid: text('me'),
    });
  });

  test.each([
    ['another wrapping key', [wrapped(OTHER)], failure],
    ['another content key', [wrapped(KEK, OTHER)], failure],
    ['a missing alg', [wrapped(KEK).with(1, map())], 'ERR_ALG_MISSING'],
    ['an unregistered alg', [wrapped(KEK).with(1, map(1, -4))], 'ERR_ALG_NOT_REGISTERED'],
    ['a content alg', [wrapped(KEK).with(1, map(1, 1))], 'ERR_ALG_WRONG_KIND'],
    ['an unprotected crit', [wrapped(KEK, SECRET, 2, [1])], 'ERR_CRIT_INVALID'],
    ['protected headers', [wrapped(KEK).with(0, hex('a10300'))], 'ERR_RECIPIENT_INVALID'],
    ['an empty ciphertext', [wrapped(KEK).with(2, EMPTY)], 'ERR_RECIPIENT_INVALID'],
    ['a null ciphertext', [wrapped(KEK).with(2, null)], 'ERR_RECIPIENT_INVALID'],
    ['no recipient at all', [], 'ERR_MESSAGE_MALFORMED'],
    ['an empty further layer', [[...wrapped(KEK), []]], 'ERR_MESSAGE_MALFORMED'],
    ['a fifth field', [[...wrapped(KEK), [DIRECT], [DIRECT]]], 'ERR_MESSAGE_MALFORMED'],
    ['a malformed neighbour', [wrapped(KEK), 'recipient'], 'ERR_MESSAGE_MALFORMED'],
  ])('key wrap with %s is refused', (_, layers, code) => expectCode(open(layers), code));

  test("key wrap takes h'a0' for empty, and is exempt from requireProtectedAlg", () =>
    expectOpens(open([wrapped(KEK).with(0, hex('a0'))], kek, { requireProtectedAlg: true })));

  test('a wrapping key is held to its alg, key_ops and length', async () => {
    await expectOpens(open([wrapped(KEK)], secretKey(KEK, { alg: -3, ops: [6] })));
    for (const extra of [{ alg: -6 }, { alg: plugin.id }, { ops: [3, 5, 7] }]) {
      await expectCode(open([wrapped(KEK)], secretKey(KEK, extra)), 'ERR_KEY_MISMATCH');
    }
    await expectCode(open([wrapped(KEK)], secretKey(filled(32, 1))), 'ERR_KEY_MISMATCH');
  });

  test('an unwrapped key that is too short is not used', async () => {
    const secret = SECRET.subarray(0, 8);
    const registry = registryWith({ ...A128KW, unwrap: () => secret });
    const call = open([wrapped(KEK)], kek, { registry }, type === 'mac' ? secret : SECRET);
    await expectCode(call, failure);
  });

  test.each([
    ['beside another, first', [DIRECT, wrapped(KEK)]],
    ['beside another, last', [wrapped(KEK), DIRECT]],
    ['beside itself', [DIRECT, DIRECT]],
    ['with a KDF, beside another', [wrapped(KEK), [encode(map(1, -10)), map(), EMPTY]]],
    ['by agreement, beside another', [wrapped(KEK), [encode(map(1, -25)), map(), EMPTY]]],
    ['beside another further down', [wrapped(KEK), [...wrapped(OTHER), [DIRECT, DIRECT]]]],
    ['with protected headers', [[encode(map(1, -6)), map(), EMPTY]]],
    ['with a ciphertext', [DIRECT.with(2, IV)]],
    ['with a null ciphertext', [DIRECT.with(2, null)]],
    ['with recipients', [[...DIRECT, [wrapped(KEK)]]]],
  ])('a direct one %s is refused', (_, layers) =>
    expectCode(open(layers, [kek, secretKey()]), 'ERR_RECIPIENT_INVALID'),
  );

  test('direct must be registered to be used, but not to be refused beside another', async () => {
    const options = { registry: createRegistry(plugin, A128KW) };
    await expectCode(open([DIRECT], secretKey(), options), 'ERR_ALG_NOT_REGISTERED');
    await expectCode(open([wrapped(KEK), DIRECT], kek, options), 'ERR_RECIPIENT_INVALID');
    await expectOpens(open([DIRECT], secretKey(SECRET, { alg: -6 })));
  });

  describe('with a KDF', () => {
    const own = map(1, -10);
    const [u, v] = [
      [text('u'), 7, text('uo')],
      [text('v'), IV, text('vo')],
    ];
    const party = ([identity, nonce, other]) => ({ identity, nonce, other });
    const sent = map(-21, u[0], -22, u[1], -23, u[2], -24, v[0], -25, v[1], -26, v[2]);
    const known = { partyU: party(u), partyV: party(v) };

    test('are read with a salt, or with neither salt nor nonce', async () => {
      await expectOpens(read(derived(KEK, own, map(-20, IV), { salt: IV }), {}, kek));
      await expectOpens(read(derived(KEK, own, map()), {}, secretKey(KEK, { ops: [8] })));
      await expectCode(read(derived(KEK, own, map(-20, IV)), {}, kek), failure);
      const unwrapping = secretKey(KEK, { ops: [4, 6] });
      await expectCode(read(derived(KEK, own, map()), {}, unwrapping), 'ERR_KEY_MISMATCH');
    });

    test('take the parties from headers, from the caller, or from both', async () => {
      await expectOpens(read(derived(KEK, own, sent, { u, v }), {}, kek));
      await expectOpens(read(derived(KEK, own, map(), { u, v }), { kdfContext: known }, kek));
      const kdfContext = { ...known, partyU: { nonce: 7n } };
      await expectOpens(read(derived(KEK, own, sent, { u, v }), { kdfContext }, kek));
      await expectCode(read(derived(KEK, own, map()), { kdfContext: known }, kek), failure);
    });

    test.each([
      [{ partyU: { identity: AAD } }, 'ERR_KDF_CONTEXT_MISMATCH'],
      [{ partyU: { nonce: 8 } }, 'ERR_KDF_CONTEXT_MISMATCH'],
      [{ partyV: { nonce: 7 } }, 'ERR_KDF_CONTEXT_MISMATCH'],
      [{ partyV: { identity: 'v' } }, 'ERR_INVALID_ARGUMENT'],
      [{ publicOther: 'text' }, 'ERR_INVALID_ARGUMENT'],
    ])('refuse a context unlike the headers (%#)', (kdfContext, code) =>
      expectCode(read(derived(KEK, own, sent, { u, v }), { kdfContext }, kek), code),
    );

    test('bind the other public and the private information', async () => {
      const message = derived(KEK, own, map(), { other: [AAD], hidden: [IV] });
      await expectOpens(read(message, { kdfContext: { publicOther: AAD, privateInfo: IV } }, kek));
      await expectCode(read(message, { kdfContext: { publicOther: AAD } }, kek), failure);
    });

    test.each([
      [-20, 'salt'],
      [-21, 1],
      [-22, 'nonce'],
      [-25, 1.5],
      [-26, null],
    ])('refuse header %i as %p', (label, value) =>
      expectCode(read(derived(KEK, own, map(label, value)), {}, kek), 'ERR_HEADER_INVALID'),
    );

    test('follow the rules for crit and a protected alg', async () => {
      const critical = (label) => derived(KEK, map(1, -10, 2, [label], label, EMPTY), map());
      await expectOpens(read(critical(-20), {}, kek));
      await expectCode(read(critical(99), {}, kek), 'ERR_CRIT_NOT_UNDERSTOOD');
      await expectOpens(read(critical(99), { understoodLabels: [99] }, kek));
      const loose = derived(KEK, map(), own);
      await expectOpens(read(loose, {}, kek));
      await expectCode(read(loose, { requireProtectedAlg: true }, kek), 'ERR_ALG_NOT_PROTECTED');
    });

    test('refuse a derived key of the wrong length', () => {
      const registry = registryWith({ ...direct_HKDF_SHA_256, receive: () => filled(17, 1) });
      return expectCode(read(derived(KEK, own, map()), { registry }, kek), 'ERR_ALG_FAILED');
    });
  });

  describe('with key agreement', () => {
    const fromAlice = (alg, ...headers) => derived(ALICE.agree(BOB), map(1, alg), map(...headers));
    const bob = BOB.private();

    test('an ephemeral sender is not authenticated, even beside senderKeys', async () => {
      const message = fromAlice(-25, -1, ALICE.header);
      const result = await expectOpens(read(message, { senderKeys: ALICE.public() }, bob));
      expect(result).toMatchObject({ senderAuthenticated: false, senderKey: undefined });
      await expectCode(read(message, {}, BOB.public()), 'ERR_KEY_MISMATCH', /private/);
      await expectCode(read(fromAlice(-25), {}, bob), 'ERR_HEADER_INVALID');
    });

    test('a static key in the message counts only if it is among senderKeys', async () => {
      const message = fromAlice(-27, -2, ALICE.header);
      const senderKeys = [CAROL.public(), ALICE.public({ ops: [] })];
      const result = await expectOpens(read(message, { senderKeys }, bob));
      expect(result.senderAuthenticated).toBe(true);
      expect(result.senderKey).toBe(senderKeys[1]);
      const unfit = [ALICE.public({ alg: -7 }), ALICE.public({ ops: [7] })];
      for (const untrusted of [undefined, [], CAROL.public(), unfit]) {
        await expectCode(read(message, { senderKeys: untrusted }, bob), 'ERR_SENDER_KEY_UNTRUSTED');
      }
    });

    test('a plugin cannot bring a sender key of its own', () => {
      const registry = registryWith({
        ...ECDH_SS_HKDF_256,
        chooseSenderKeys: () => [ALICE.public()],
      });
      const call = read(fromAlice(-27), { registry, senderKeys: CAROL.public() }, bob);
      return expectCode(call, 'ERR_SENDER_KEY_UNTRUSTED');
    });

    test('each sender key that is tried is one operation', async () => {
      const senderKeys = [CAROL.public(), ALICE.public()];
      const within = (maxOperations) =>
        read(fromAlice(-27), { senderKeys, limits: { maxOperations } }, bob);
      expect((await within(2)).senderKey).toBe(senderKeys[1]);
      await expectCode(within(1), 'ERR_LIMIT_OPERATIONS');
    });

    test('under a key wrap, the innermost recipient speaks for the sender', async () => {
      const own = encode(map(1, -25));
      const inner = [own, map(-1, ALICE.header), EMPTY];
      const layers = [[...wrapped(kdf(ALICE.agree(BOB), -3, 16, own)), [inner]]];
      const result = await expectOpens(open(layers, bob));
      expect(result).toMatchObject({ senderAuthenticated: false, recipient: { alg: -25 } });
      expect(result.key).toBe(bob);
    });
  });

  test('nested key wraps lead from the innermost key to the content', async () => {
    const layers = [[...wrapped(OTHER), [wrapped(filled(16, 3), OTHER), wrapped(KEK, OTHER)]]];
    expect((await expectOpens(open(layers))).key).toBe(kek);
    await expectCode(open(layers, secretKey(OTHER)), failure);
    await expectOpens(open([[...wrapped(KEK), [DIRECT]]]));
    const agreeing = [encode(map(1, -29)), map(), wrap(KEK, SECRET), [DIRECT]];
    await expectCode(open([agreeing]), 'ERR_RECIPIENT_INVALID');
  });

  test.each([
    ['nothing', () => undefined],
    ['an error', () => Promise.reject(new Error('bad padding'))],
    ['a short key', () => IV],
  ])('a key transport that gives %s goes on under a random key', async (_, unwrap) => {
    const transport = { ...A128KW, method: 'keyTransport', keys: [{ kty: 3 }], unwrap };
    const name = type === 'mac' ? 'macChunks' : 'decrypt';
    const spy = jest.fn(plugin[name]);
    const options = { registry: registryWith(transport, { ...plugin, [name]: spy }) };
    const key = new CoseKey(map(1, 3, -3, IV));
    const { cause } = await expectCode(open([wrapped(KEK)], key, options), failure);
    await expectCode(open([wrapped(KEK)], key, options), failure);
    const [one, two] = spy.mock.calls.map(([decoy]) => decoy.bytes(-1));
    expect([cause, one.length]).toEqual([undefined, plugin.keyLength]);
    expect(one).not.toEqual(two);
  });
});
