import { inspect } from 'node:util';
import { expect, jest, test } from '@jest/globals';
import { CoseKey } from '@x/cose-core';
import { map } from '../builder.ts';
import { ALICE, EMPTY, expectCode, SECRET, secretKey, text } from '../fixtures.ts';

test('a key shows its common parameters', () => {
  const key = ALICE.private({ kid: 'a', alg: -7, ops: [1] });
  expect(key).toMatchObject({ kty: 2, crv: 1, kid: text('a'), alg: -7, keyOps: [1] });
  expect(key.labels()).toEqual([1, -1, -2, -3, -4, 2, 3, 4]);
  expect([key.length, secretKey().length, secretKey().crv]).toEqual([undefined, 16, undefined]);
});

test.each([
  ['public', map(1, 2)],
  ['private', map(1, 1, -4, EMPTY)],
  ['public', map(1, 3, -4, EMPTY)],
  ['private', map(1, 3, -3, EMPTY)],
  ['secret', map(1, 4)],
  ['private', map(1, 7, -2, EMPTY), { keyType: { check() {}, privateLabels: [-9, -2] } }],
  ['public', map(1, 7, -4, EMPTY), { keyType: { check() {}, privateLabels: [-2] } }],
  ['private', map(1, 2), { handle: { type: 'private' } }],
])('a key is %s by its parameters: %p', (...[type, parameters, options]) => {
  expect(new CoseKey(parameters, options).type).toBe(type);
});

test.each([
  ['kty', map()],
  ['kty', map(1, EMPTY)],
  ['kid', map(1, 4, 2, 'text')],
  ['alg', map(1, 4, 3, 1.5)],
  ['key_ops', map(1, 4, 4, 1)],
  ['key_ops', map(1, 4, 4, [1, null])],
])('a key with a wrong %s is refused', (field, parameters) =>
  expectCode(() => new CoseKey(parameters), 'ERR_KEY_INVALID', field),
);

test('a key cannot be changed through what it was given or what it gives', () => {
  const [bytes, ops] = [Buffer.from(SECRET), [9]];
  const parameters = map(1, 4, -1, bytes, 4, ops);
  const key = new CoseKey(parameters);
  bytes.fill(0);
  ops.push(10);
  parameters.clear();
  key.bytes(-1).fill(0);
  key.get(-1).fill(0);
  expect(key.bytes(-1)).toStrictEqual(SECRET);
  expect(key.keyOps).toEqual([9]);
  expect([key, key.keyOps].map(Object.isFrozen)).toEqual([true, true]);
});

test('missing bytes are told apart from bytes that the platform keeps', async () => {
  const handle = { type: 'secret', algorithm: { name: 'AES-GCM', length: 128 } };
  const held = new CoseKey(map(1, 4), { handle });
  expect(held.length).toBe(16);
  await expectCode(() => held.bytes(-1), 'ERR_KEY_NOT_EXTRACTABLE');
  await expectCode(() => ALICE.public().bytes(-4), 'ERR_KEY_INVALID');
});

test('derive runs once for each key and function', () => {
  const make = jest.fn((key) => ({ of: key }));
  const [one, two] = [secretKey(), secretKey()];
  expect(one.derive(make)).toBe(one.derive(make));
  expect(two.derive(make).of).toBe(two);
  expect(one.derive(() => 'other')).toBe('other');
  expect(make).toHaveBeenCalledTimes(2);
});

test('a secret that is wrongly given as text is not shown as a curve', () => {
  expect(inspect(secretKey('hunter2'))).not.toContain('hunter2');
});

test.each([
  ['false', false],
  ['a promise', Promise.resolve()],
])('a key type whose check gives %s makes no key', (_, result) =>
  expectCode(
    () => new CoseKey(map(1, 7), { keyType: { check: (): unknown => result, privateLabels: [] } }),
    'ERR_PLUGIN_INVALID',
  ),
);

test('a key that the platform holds has the length that the platform tells, if any', () => {
  const held = (algorithm) => new CoseKey(map(1, 4), { handle: { type: 'secret', algorithm } });
  expect(held({ name: 'AES-GCM', length: 256 }).length).toBe(32);
  expect(held({ name: 'HKDF' }).length).toBeUndefined();
  expect(new CoseKey(map(1, 4)).length).toBe(0);
});
