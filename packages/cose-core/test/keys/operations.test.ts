import { describe, expect, test } from '@jest/globals';
import * as toolkit from '@x/cose-core/toolkit';
import { ALICE, expectOpens, MAC0, SECRET, secretKey, SIGN1, times } from '../fixtures.ts';

const problem = (operation, key) => toolkit.keyProblem(key, { algorithm: SIGN1.plugin, operation });
const permitting = (operation, keyOf) =>
  times(10, (i) => i + 1).filter((op) => !problem(operation, keyOf({ ops: [op] })));

// The values of key_ops: RFC 9052 section 7.1.
describe.each([
  { name: 'sign', operation: toolkit.SIGN, ops: [1], needsPrivate: true },
  { name: 'verify', operation: toolkit.VERIFY, ops: [2] },
  { name: 'encrypt', operation: toolkit.ENCRYPT, ops: [3, 5] },
  { name: 'decrypt', operation: toolkit.DECRYPT, ops: [4, 6], needsPrivate: true },
  { name: 'derive key', operation: toolkit.DERIVE, ops: [7, 8], needsPrivate: true },
  { name: 'key agreement', operation: toolkit.AGREE_WITH, ops: [7, 8] },
  { name: 'MAC create', operation: toolkit.MAC_CREATE, ops: [9] },
  { name: 'MAC verify', operation: toolkit.MAC_VERIFY, ops: [10] },
])('the operation $name', ({ name, operation, ops, needsPrivate }) => {
  test('is allowed by its own key_ops and no others', () => {
    expect(permitting(operation, ALICE.private)).toEqual(ops);
    expect(problem(operation, ALICE.private({ ops: [] }))).toContain(`does not allow ${name}`);
  });

  test(`${needsPrivate ? 'refuses' : 'takes'} a public key`, () => {
    const expected = needsPrivate ? 'private part is missing' : undefined;
    expect(problem(operation, ALICE.public())).toBe(expected);
  });
});

test('a key with key_ops and no alg finds its algorithm', async () => {
  await expectOpens(MAC0.read(await MAC0.write({}, secretKey(SECRET, { ops: [9] }))));
});

test('of an algorithm for several key types, the curve is blamed where the type fits', () => {
  const algorithm = { ...SIGN1.plugin, keys: [{ kty: 1 }, { kty: 2, crv: 2 }] };
  expect(toolkit.keyProblem(ALICE.public(), { algorithm, operation: toolkit.VERIFY })).toBe(
    'crv is 1',
  );
});
