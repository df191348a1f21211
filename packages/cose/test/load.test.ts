// Signatures on Node go to the thread pool while calls overlap. None of that may show in a result.
import { setImmediate as nextRound } from 'node:timers/promises';
import { describe, expect, jest, test } from '@jest/globals';
import * as cose from '@x/cose';
import { withBrainpool } from '@x/cose-algs-brainpool';

const { createRegistry, createSign1, verifySign1, toPublicKey } = cose;

const outcome = (promise) =>
  promise.then(
    ({ payload }) => Buffer.from(payload).toString(),
    ({ code }) => code,
  );
const text = (content) => new Uint8Array(Buffer.from(content));
const forge = (message) => message.with(-1, message.at(-1) ^ 1);

async function setUp(algorithm) {
  const options = { registry: createRegistry(algorithm) };
  const key = await cose.generateKey(algorithm);
  const message = await createSign1(text('good'), key, options);
  return { algorithm, options, key, publicKey: toPublicKey(key), message };
}
const CASES = await Promise.all([cose.ES256, cose.Ed25519, cose.PS256, cose.RS256].map(setUp));

/** How many of some calls have settled once no promise has more to do, with no I/O in between. */
async function settledAtOnce(calls) {
  let settled = 0;
  const all = Promise.all(calls.map((call) => call.finally(() => settled++)));
  await new Promise((resolve) => void Promise.resolve().then(() => process.nextTick(resolve)));
  const count = settled;
  await all;
  return count;
}

/** Lone calls, after which the pool is no longer used. */
async function calmDown() {
  const [{ message, publicKey, options }] = CASES;
  for (let call = 0; call < 9; call++) {
    await nextRound();
    await verifySign1(message, publicKey, options);
  }
  await nextRound();
}

test('10,000 calls at once, valid and invalid mixed, each get their own verdict', async () => {
  const kinds = [];
  for (const { key, publicKey, options } of CASES) {
    for (let at = 0; at < 7; at++) {
      const message = await createSign1(text(at.toString()), key, options);
      kinds.push([at.toString(), message, publicKey, options]);
      if (at % 2) kinds.push(['ERR_SIGNATURE_INVALID', forge(message), publicKey, options]);
    }
  }
  const calls = Array.from({ length: 10_000 }, (_, at) => kinds[(at * 7) % kinds.length]);
  const outcomes = await Promise.all(calls.map(([, ...inputs]) => outcome(verifySign1(...inputs))));
  expect(outcomes).toEqual(calls.map(([expected]) => expected));
});

describe.each(CASES)('$algorithm.name', ({ algorithm, options, key, publicKey, message }) => {
  const verify = (bytes = message, given = options) => verifySign1(bytes, publicKey, given);
  /** Runs something while calls are in the pool. */
  async function underLoad(action) {
    const load = Promise.all([verify(), verify()]);
    const [result] = await Promise.all([action(), load]);
    return result;
  }

  test('a lone call is answered at once, and those that overlap it later', async () => {
    await calmDown();
    expect(await settledAtOnce([verify()])).toBe(1);
    await calmDown();
    expect(await settledAtOnce([verify(), verify(), createSign1(text('a'), key, options)])).toBe(1);
  });

  test('calls in waiting callbacks, as a server makes them, count as overlapping', async () => {
    await calmDown();
    const inCallback = () => nextRound().then(() => settledAtOnce([verify()]));
    expect(await Promise.all([inCallback(), inCallback(), inCallback()])).toEqual([1, 0, 0]);
  });

  test('what the pool signs, the plugin verifies', async () => {
    const signed = await underLoad(() => createSign1(text('a'), key, options));
    await calmDown();
    expect(await outcome(verify(signed))).toBe('a');
  });

  test('a direct caller gets no promise, even under load', () =>
    underLoad(() => {
      const data = text('a');
      const signature = algorithm.sign(key, data);
      expect(algorithm.signChunks(key, [data])).toHaveLength(signature.length);
      expect(algorithm.verify(publicKey, data, forge(signature))).toBe(false);
      expect(algorithm.verifyChunks(publicKey, [data], forge(signature))).toBe(false);
    }));

  test("a wrapper's own methods are called under load, and get no promise", async () => {
    const seen = [];
    const spy =
      (method) =>
      (...inputs) => {
        seen.push(method(...inputs));
        return seen.at(-1);
      };
    const wrapped = {
      ...algorithm,
      signChunks: spy(algorithm.signChunks),
      verifyChunks: spy(algorithm.verifyChunks),
    };
    const given = { registry: createRegistry(wrapped) };
    await underLoad(() =>
      Promise.all([verify(message, given), createSign1(text('a'), key, given)]),
    );
    expect(seen).toEqual([true, expect.any(Uint8Array)]);
  });

  test('a buffer that is reused while a call waits changes nothing', async () => {
    const reusing = (bytes, call) =>
      underLoad(() => {
        const buffer = bytes.slice();
        const result = call(buffer);
        buffer.fill(0x61);
        return result;
      });
    const other = toPublicKey(await cose.generateKey(cose.ES256));
    const withKeys = (buffer) => outcome(verifySign1(buffer, [other, publicKey], options));
    expect(await reusing(message, withKeys)).toBe('good');
    const signed = await reusing(text('mine'), (buffer) => createSign1(buffer, key, options));
    expect(await outcome(verify(signed))).toBe('mine');
    const several = await reusing(text('ours'), (buffer) =>
      cose.createSign(buffer, [{ key }, { key }], options),
    );
    const all = { ...options, policy: 'all' };
    expect(await outcome(cose.verifySign(several, publicKey, all))).toBe('ours');
  });

  test('a payload that the pool has verified is still a view of the message', async () => {
    expect((await underLoad(verify)).payload.buffer).toBe(message.buffer);
  });
});

test('claims that are swapped in while a token waits are not the ones that it gives', async () => {
  const [{ key, publicKey, options }] = CASES;
  const token = await cose.createCwt({ sub: 'alice' }, key, options);
  const calls = [token.slice(), token.slice(), token].map((each) =>
    cose.verifyCwt(each, publicKey, options),
  );
  token.set(text('admin'), Buffer.from(token).indexOf('alice'));
  expect((await Promise.all(calls)).at(-1).claims.sub).toBe('alice');
});

test('a registry with further curves still uses the pool', async () => {
  const [{ message, publicKey, options }] = CASES;
  const registry = withBrainpool(options.registry);
  await calmDown();
  expect(
    await settledAtOnce([1, 2, 3].map(() => verifySign1(message, publicKey, { registry }))),
  ).toBe(1);
});

test('a key that the platform refuses fails with one code, inline and in the pool', async () => {
  const { key, options } = CASES[2];
  const jwk = cose.keyToJwk(key, { includePrivate: true });
  const p = Buffer.from(jwk.p, 'base64url');
  const even = await cose.importKey({ ...jwk, p: Buffer.from(forge(p)).toString('base64url') });
  await calmDown();
  const calls = Array.from({ length: 12 }, () => outcome(createSign1(text('a'), even, options)));
  expect(new Set(await Promise.all(calls))).toEqual(new Set(['ERR_KEY_INVALID']));
});

// It comes last, since the faked callbacks that tell the pool where the event loop is never run.
test('no call waits for a timer that a test has faked', async () => {
  await calmDown();
  jest.useFakeTimers();
  try {
    for (const { message, publicKey, options } of CASES) {
      const verify = (bytes) => outcome(verifySign1(bytes, publicKey, options));
      expect(await verify(message)).toBe('good');
      const calls = Array.from({ length: 12 }, (_, at) => (at % 2 ? forge(message) : message));
      expect(await Promise.all(calls.map(verify))).toEqual(
        calls.map((each) => (each === message ? 'good' : 'ERR_SIGNATURE_INVALID')),
      );
    }
  } finally {
    jest.useRealTimers();
  }
});
