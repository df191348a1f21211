import { expect, test } from '@jest/globals';
import { CoseKey, openMessage } from '@x/cose-core';
import { applyPolicy } from '@x/cose-core/toolkit';
import { build, map, signer } from '../builder.ts';
import { ALICE, BOB, expectCode, expectOpens, registry } from '../fixtures.ts';

/** Applies a policy to one valid signature by each of these keys. */
const apply = (policy, keys) => applyPolicy(policy, keys, (key) => Promise.resolve(key));

async function expectDistinct(keys, count) {
  expect((await apply(count, keys)).first.key).toBe(keys[0]);
  await expectCode(apply(count + 1, keys), 'ERR_SIGNATURE_POLICY');
}

test('a key that does not show its public value counts alone, and adds nothing to others', async () => {
  const hidden = () => new CoseKey(map(1, 2, -1, 1));
  await expectDistinct([hidden()], 1);
  await expectDistinct([hidden(), hidden()], 1);
  await expectDistinct([hidden(), ALICE.public()], 1);
  await expectDistinct([hidden(), ALICE.public(), BOB.public()], 2);
});

test('the public values of a custom key are not run together', () => {
  const keyType = { privateLabels: [], thumbprintLabels: [1, -1, -2], check() {} };
  const keyOf = (a, b) =>
    new CoseKey(map(1, 'k', -1, Uint8Array.of(a), -2, Uint8Array.of(b)), { keyType });
  return expectDistinct([keyOf(1, 23), keyOf(12, 3), keyOf(12, 3)], 2);
});

test('a COSE_Sign meets a count of keys through openMessage too', () => {
  const message = build('sign', { layers: [signer(ALICE), signer(BOB)] });
  return expectOpens(openMessage(message, [ALICE.public(), BOB.public()], { registry, policy: 2 }));
});
