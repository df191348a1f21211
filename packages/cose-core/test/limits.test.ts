import { describe, expect, jest, test } from '@jest/globals';
import { createEncrypt, createSign } from '@x/cose-core';
import { createBudget } from '@x/cose-core/toolkit';
import { bucket, build, kdf, map, signer, wrapped } from './builder.ts';
import { ALICE, BOB, EMPTY, ENCRYPT, expectCode, expectOpens, filled, KEK } from './fixtures.ts';
import { MAC, MAC0, PAYLOAD, registry, registryWith, SECRET, secretKey } from './fixtures.ts';
import { SIGN, SIGN1, times, TYPES } from './fixtures.ts';

const kek = secretKey(KEK);
const nest = (depth) => (depth === 0 ? 0 : [nest(depth - 1)]);

/** The call passes where the limit is `needed`, and not where it is one less. */
async function expectBoundary(call, name, needed, code) {
  await call({ limits: { [name]: needed } });
  await expectCode(call({ limits: { [name]: needed - 1 } }), code);
}

test('the defaults are the documented ones, and each can be set alone', () => {
  const defaults = {
    maxMessageBytes: 256 * 2 ** 20,
    maxDepth: 64,
    maxItems: 1_000_000,
    maxLayers: 1024,
    maxRecipientDepth: 4,
    maxCwtNesting: 4,
    maxOperations: 64,
    maxKeyTrials: 65_536,
    minRsaBits: 2048,
    maxRsaBits: 16_384,
  };
  const given = { maxLayers: 0, maxItems: Infinity };
  expect(createBudget({ ...given, maxDepth: undefined }).limits).toEqual({ ...defaults, ...given });
  expect(createBudget().limits).toEqual(defaults);
});

test.each([
  { maxlayers: 1 },
  { toString: 1 },
  { maxItems: NaN },
  { maxItems: -1 },
  { maxItems: '9' },
  { minRsaBits: null },
])('the limits %p are refused', (limits) =>
  expectCode(SIGN1.read(build('sign1'), { limits }), 'ERR_INVALID_ARGUMENT'),
);

describe.each(TYPES)('a $type', ({ type, read, key, wrongKey, plugin }) => {
  test('is held to maxMessageBytes', () => {
    const message = build(type);
    const call = (options) => read(message, options);
    return expectBoundary(call, 'maxMessageBytes', message.length, 'ERR_LIMIT_MESSAGE_SIZE');
  });

  test('is held to a depth of 64, in either bucket', async () => {
    // The tag, the array and the map are three levels; a protected bucket begins anew.
    await expectOpens(
      read(build(type, { unprotected: map(99, nest(61)), headers: map(98, nest(63)) })),
    );
    await expectCode(read(build(type, { unprotected: map(99, nest(62)) })), 'ERR_LIMIT_DEPTH');
    await expectCode(read(build(type, { headers: map(98, nest(64)) })), 'ERR_LIMIT_DEPTH');
    await expectOpens(
      read(build(type, { headers: map(98, nest(64)) }), { limits: { maxDepth: 65 } }),
    );
  });

  test('shares maxItems with its protected buckets', () => {
    const items = { sign1: 9, sign: 13, mac0: 9, mac: 16, encrypt0: 10, encrypt: 17 }[type];
    return expectBoundary(
      (options) => read(build(type), options),
      'maxItems',
      items,
      'ERR_LIMIT_ITEMS',
    );
  });

  test('counts each key that is tried, and none that does not fit', async () => {
    const keys = [key({ alg: -999 }), wrongKey(), wrongKey(), key()];
    const call = (options) => read(build(type), options, keys);
    await expectBoundary(call, 'maxKeyTrials', 3, 'ERR_LIMIT_KEY_TRIALS');
    if (plugin.kind === 'signature')
      await expectBoundary(call, 'maxOperations', 3, 'ERR_LIMIT_OPERATIONS');
    else await expectOpens(call({ limits: { maxOperations: 0 } }));
  });

  test("shows its limits to the plugin's check of a key", async () => {
    const checkKey = jest.fn();
    const options = {
      registry: registryWith({ ...plugin, checkKey }),
      limits: { minRsaBits: 3072 },
    };
    await read(build(type), options);
    expect(checkKey.mock.calls[0][1]).toMatchObject({ minRsaBits: 3072, maxRsaBits: 16_384 });
  });
});

test('a thousand bad signatures cost 64 verifications', async () => {
  const verifyChunks = jest.fn(() => false);
  const layers = Array(1000).fill(signer(BOB));
  const options = { registry: registryWith({ ...SIGN.plugin, verifyChunks }) };
  await expectCode(SIGN.read(build('sign', { layers }), options), 'ERR_LIMIT_OPERATIONS');
  expect(verifyChunks).toHaveBeenCalledTimes(64);
});

test('running out of operations undoes no policy that is met, and meets none', async () => {
  const message = build('sign', { layers: [signer(ALICE), signer(ALICE)] });
  const limits = { maxOperations: 1 };
  const { signatures } = await SIGN.read(message, { limits });
  expect(signatures[1]).toMatchObject({ verified: false, error: { code: 'ERR_LIMIT_OPERATIONS' } });
  for (const policy of ['all', 2]) {
    await expectCode(SIGN.read(message, { limits, policy }), 'ERR_LIMIT_OPERATIONS');
  }
});

test('1,024 signatures are read, and 1,025 are not', async () => {
  const padding = signer(BOB, { own: map(1, -999) });
  const having = (count) =>
    build('sign', { layers: Array(count).fill(padding).with(0, signer(ALICE)) });
  await expectOpens(SIGN.read(having(1024)));
  await expectCode(SIGN.read(having(1025)), 'ERR_LIMIT_LAYERS');
});

describe.each([MAC, ENCRYPT])('the recipients of a $type', ({ type, read, plugin }) => {
  const chain = (depth, key = SECRET) =>
    depth === 1 ? wrapped(KEK, key) : [...wrapped(KEK, key), [chain(depth - 1, KEK)]];

  test('nest four deep, and each counts as a layer', async () => {
    const call = (depth) => (options) =>
      read(build(type, { layers: [chain(depth)] }), options, kek);
    await expectOpens(call(4)());
    await expectCode(call(5)(), 'ERR_LIMIT_RECIPIENT_DEPTH');
    await expectBoundary(call(5), 'maxRecipientDepth', 5, 'ERR_LIMIT_RECIPIENT_DEPTH');
    await expectBoundary(call(3), 'maxLayers', 3, 'ERR_LIMIT_LAYERS');
  });

  test('share maxKeyTrials, which ends the call', () => {
    const layers = [wrapped(SECRET), wrapped(SECRET), wrapped(KEK)];
    const call = (options) =>
      read(build(type, { layers }), options, [secretKey(filled(16, 1)), kek]);
    return expectBoundary(call, 'maxKeyTrials', 6, 'ERR_LIMIT_KEY_TRIALS');
  });

  test('cannot each cost a pass over a large payload by repeating one wrapped key', async () => {
    const name = type === 'mac' ? 'macChunks' : 'decrypt';
    const spy = jest.fn(() => undefined);
    const message = build(type, { detached: true, layers: Array(1024).fill(wrapped(KEK)) });
    const options = {
      registry: registryWith({ ...plugin, [name]: spy }),
      detachedPayload: new Uint8Array(2 ** 26),
    };
    await expectCode(read(message, options, kek), 'ERR_LIMIT_KEY_TRIALS');
    expect(spy).toHaveBeenCalledTimes(16);
  });

  test('count by their size', () => {
    const [own, salt] = [bucket(map(1, -10, 99, filled(600, 0))), filled(32_200, 1)];
    const secret = kdf(KEK, plugin.id, plugin.keyLength, own, { salt });
    const message = build(type, { secret, layers: [[own, map(-20, salt), EMPTY]] });
    const call = (options) => read(message, options, [secretKey(), kek]);
    return expectBoundary(call, 'maxKeyTrials', 4, 'ERR_LIMIT_KEY_TRIALS');
  });
});

test.each(TYPES.slice(2))('only a key that fails on a $type counts by its size', async (row) => {
  const large = filled(16_384, 0);
  const message = build(row.type, { payload: large, headers: map(99, large) });
  await expectOpens(row.read(message, { limits: { maxKeyTrials: 1 } }), large);
  const call = (options) => row.read(message, options, [row.wrongKey(), row.key()]);
  await expectBoundary(call, 'maxKeyTrials', 4, 'ERR_LIMIT_KEY_TRIALS');
});

test('a kid finds its key among thousands in one trial', () => {
  const keys = times(2000, (i) => secretKey(i === 1234 ? SECRET : KEK, { kid: `key ${i}` }));
  return expectOpens(
    MAC0.read(build('mac0', { kid: 'key 1234' }), { limits: { maxKeyTrials: 1 } }, keys),
  );
});

test('writers keep to the number and the depth of layers', async () => {
  const signers = [{ key: ALICE.private() }, { key: BOB.private() }];
  const sign = (options) => createSign(PAYLOAD, signers, { registry, ...options });
  await expectBoundary(sign, 'maxLayers', 2, 'ERR_LIMIT_LAYERS');
  const recipients = [{ alg: -3, recipients: [{ alg: -3, key: kek }] }];
  const encrypt = (options) => createEncrypt(PAYLOAD, recipients, { registry, ...options });
  await expectBoundary(encrypt, 'maxLayers', 2, 'ERR_LIMIT_LAYERS');
  await expectBoundary(encrypt, 'maxRecipientDepth', 2, 'ERR_LIMIT_RECIPIENT_DEPTH');
  recipients[0].recipients = recipients;
  await expectCode(encrypt(), 'ERR_LIMIT_RECIPIENT_DEPTH');
});
