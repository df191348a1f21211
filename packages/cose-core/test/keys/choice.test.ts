import { describe, expect, jest, test } from '@jest/globals';
import { ES256, ESP256 } from '@x/cose-algs-ec';
import { CoseError, CoseKey, createRegistry } from '@x/cose-core';
import { generateKey } from '@x/cose-key';
import { build, map } from '../builder.ts';
import { ALICE, errorOf, expectCode, expectOpens, filled, registryWith } from '../fixtures.ts';
import { ENCRYPT0, SECRET, secretKey, SIGN1, text, times, TYPES } from '../fixtures.ts';

describe.each(TYPES)('the key for a $type', (row) => {
  const { type, read, write, key, writeKey, wrongKey, failure, plugin, ops } = row;
  const named = build(type, { kid: text('a') });
  const unnamed = build(type);
  const expectUses = async (message, keys, expected) =>
    expect((await read(message, {}, keys)).key).toBe(expected);

  test('a single key is tried whatever the kid says', async () => {
    await expectOpens(read(named, {}, key({ kid: 'b' })));
    await expectOpens(read(named, {}, [key({ kid: 'b' })]));
  });

  test('of several, each with that kid or with none is tried, and no other', async () => {
    const [same, none, other] = [key({ kid: 'a' }), key(), key({ kid: 'ab' })];
    const twin = wrongKey({ kid: 'a' });
    await expectUses(named, [other, twin, same], same);
    await expectUses(named, [other, same, twin], same);
    await expectUses(named, [other, twin, none], none);
    await expectCode(read(named, {}, [other, twin]), failure);
    await expectCode(read(named, {}, [other, other]), 'ERR_KEY_NOT_FOUND');
  });

  test('without a kid, every key that fits is tried', () => {
    const right = key({ kid: 'z' });
    return expectUses(unnamed, [key({ alg: -999 }), wrongKey({ kid: 'y' }), right], right);
  });

  test('a text kid is read as UTF-8', () => {
    const right = key({ kid: 'é' });
    return expectUses(build(type, { kid: 'é' }), [key({ kid: 'e' }), right], right);
  });

  test('an array that changes between calls is read as it now stands', async () => {
    const [first, second] = [key({ kid: 'a' }), key({ kid: 'a' })];
    const keys = [wrongKey({ kid: 'x' }), first, wrongKey({ kid: 'y' })];
    await expectUses(named, keys, first);
    keys[1] = key({ kid: 'revoked' });
    await expectCode(read(named, {}, keys), 'ERR_KEY_NOT_FOUND');
    keys.push(second);
    await expectUses(named, keys, second);
    keys.reverse();
    await expectUses(named, keys, second);
    keys.shift();
    await expectCode(read(named, {}, keys), 'ERR_KEY_NOT_FOUND');
  });

  test('a resolver is given the unverified headers, and may give a key, several or none', async () => {
    const right = key();
    const resolver = jest.fn(async () => [wrongKey(), right]);
    await expectUses(named, resolver, right);
    const [[headers, context]] = resolver.mock.calls;
    expect(Object.keys(headers).toSorted().join()).toBe(
      'alg,kid,protectedHeaders,unprotectedHeaders',
    );
    expect(headers.kid).toEqual(text('a'));
    expect(context.limits.maxOperations).toBe(64);
    await expectUses(named, () => right, right);
    for (const none of [undefined, []]) {
      await expectCode(
        read(named, {}, () => none),
        'ERR_KEY_NOT_FOUND',
      );
    }
  });

  test("a resolver's own error reaches the caller as it is", async () => {
    const outage = new Error('the key server is down');
    expect(await errorOf(read(named, {}, () => Promise.reject(outage)))).toBe(outage);
  });

  test('kty must fit', async () => {
    const other = type.startsWith('sign') ? secretKey(ALICE.point) : ALICE.private();
    await expectCode(read(unnamed, {}, other), 'ERR_KEY_MISMATCH', /kty/);
    await expectCode(write({ alg: plugin }, other), 'ERR_KEY_MISMATCH', /kty/);
    await expectCode(write({}, other), 'ERR_KEY_MISMATCH', /kty/);
  });

  test('alg must fit', async () => {
    await expectOpens(read(unnamed, {}, key({ alg: plugin.id })));
    await expectCode(read(unnamed, {}, key({ alg: -35 })), 'ERR_KEY_MISMATCH', /alg is -35/);
    await expectCode(write({ alg: plugin }, writeKey({ alg: -35 })), 'ERR_KEY_MISMATCH', /alg/);
  });

  test('key_ops must allow the operation', async () => {
    const allBut = (allowed) => times(10, (i) => i + 1).filter((op) => !allowed.includes(op));
    for (const op of ops.read) await expectOpens(read(unnamed, {}, key({ ops: [op] })));
    for (const op of ops.write) await expectOpens(read(await write({}, writeKey({ ops: [op] }))));
    for (const refused of [allBut(ops.read), []]) {
      await expectCode(read(unnamed, {}, key({ ops: refused })), 'ERR_KEY_MISMATCH', /key_ops/);
    }
    await expectCode(
      write({}, writeKey({ ops: allBut(ops.write) })),
      'ERR_KEY_MISMATCH',
      /key_ops/,
    );
  });

  test("a plugin's own check of a key can refuse it, without hiding the next", async () => {
    const checkKey = ({ kid }) => {
      if (kid) throw new CoseError('ERR_KEY_INVALID', 'weak');
    };
    const options = { registry: registryWith({ ...plugin, checkKey }) };
    await expectCode(read(unnamed, options, key({ kid: 'a' })), 'ERR_KEY_INVALID');
    await expectCode(write(options, writeKey({ kid: 'a' })), 'ERR_KEY_INVALID');
    await expectOpens(read(unnamed, options, [key({ kid: 'a' }), key()]));
  });
});

test.each(TYPES.slice(2))('a $type key must be of a length that fits', async (row) => {
  const secret = SECRET.subarray(1);
  const message = build(row.type, row.type.startsWith('mac') ? { secret } : {});
  await expectCode(row.read(message, {}, secretKey(secret)), 'ERR_KEY_MISMATCH', /length is 15/);
  await expectCode(row.write({}, secretKey(secret)), 'ERR_KEY_MISMATCH', /length is 15/);
});

test('a cipher takes no longer key either', () =>
  expectCode(ENCRYPT0.write({}, secretKey(filled(32, 1))), 'ERR_KEY_MISMATCH', /32 bytes, not 16/));

describe.each(TYPES.slice(0, 2))('the curve of a $type key', ({ type, read, write }) => {
  const withPoint = (...entries) => new CoseKey(new Map([...ALICE.header, ...map(...entries)]));

  test('may be P-384 under ES256, and not under ESP256', async () => {
    const key = await generateKey({ ...ES256, keys: [{ kty: 2, crv: 2 }] });
    const options = { registry: registryWith(ESP256) };
    const open = new CoseKey(
      new Map(key.labels().flatMap((l) => (l === 3 ? [] : [[l, key.get(l)]]))),
    );
    await expectOpens(read(await write({}, open), {}, open));
    await expectCode(write({ ...options, alg: ESP256 }, open), 'ERR_KEY_MISMATCH', /crv is 2/);
    const message = build(type, { alg: ESP256.id });
    await expectOpens(read(message, options));
    await expectCode(read(message, options, open), 'ERR_KEY_MISMATCH', /crv is 2/);
  });

  test('must be stated, and hold the point', async () => {
    await expectCode(read(build(type), {}, withPoint(-1, null)), 'ERR_KEY_MISMATCH', /crv/);
    await expectCode(read(build(type), {}, withPoint(-3, filled(32, 1))), 'ERR_KEY_INVALID');
  });

  test('is not enough to sign with', () =>
    expectCode(write({}, ALICE.public()), 'ERR_KEY_MISMATCH', /private part/));
});

test('where none of several algorithms fits the key, the error says so', () => {
  const registry = createRegistry(ES256, ESP256);
  return expectCode(SIGN1.write({ registry }, secretKey()), 'ERR_ALG_NOT_REGISTERED');
});

test('a protected kid chooses the key', async () => {
  const message = build('sign1', { headers: map(4, text('a')), kid: text('b') });
  const keys = [ALICE.public({ kid: 'b' }), ALICE.public({ kid: 'a' })];
  expect((await SIGN1.read(message, {}, keys)).key).toBe(keys[1]);
});
