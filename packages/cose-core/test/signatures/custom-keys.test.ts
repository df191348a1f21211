import { expect, test } from '@jest/globals';
import { CoseKey, createRegistry, createSign, verifySign } from '@x/cose-core';
import { map } from '../builder.ts';
import { expectCode, PAYLOAD } from '../fixtures.ts';

// Its secret stands where the built-in types have their public value.
const keyType = {
  kind: 'keyType',
  id: 'k',
  privateLabels: [-1],
  thumbprintLabels: [-5],
  check() {},
};
const registry = createRegistry({
  kind: 'signature',
  id: -70_000,
  name: 'echo',
  keys: [{ kty: 'k' }],
  sign: (key) => key.bytes(-5),
  verify: (key, _, signature) => signature[0] === key.bytes(-5)[0],
});
const keyOf = (kid, value, ...rest) =>
  new CoseKey(map(1, 'k', 2, Uint8Array.of(kid), -5, Uint8Array.of(value), ...rest), { keyType });

async function verifyTwo(...publicValues) {
  const signers = publicValues.map((value, kid) => ({
    key: keyOf(kid, value, -1, Uint8Array.of(9)),
  }));
  const message = await createSign(PAYLOAD, signers, { registry });
  return verifySign(message, [signers[0].key, keyOf(1, publicValues[1])], { registry, policy: 2 });
}

test('keys of a custom type are told apart by what their thumbprint covers', async () => {
  expect((await verifyTwo(1, 2)).payload).toEqual(PAYLOAD);
  await expectCode(() => verifyTwo(1, 1), 'ERR_SIGNATURE_POLICY');
});
