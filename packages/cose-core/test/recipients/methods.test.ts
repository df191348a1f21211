import { describe, expect, jest, test } from '@jest/globals';
import { A128KW } from '@x/cose-algs-aes';
import { ECDH_SS_HKDF_256 } from '@x/cose-algs-ec';
import { createMac, createRegistry, direct } from '@x/cose-core';
import { bucket, build, fieldsOf, kdf, map, wrapped } from '../builder.ts';
import { ALICE, BOB, CAROL, EMPTY, expectCode, expectOpens, filled, hex } from '../fixtures.ts';
import { KEK, MAC, PAYLOAD, registryWith, SECRET, secretKey, text } from '../fixtures.ts';

const kek = secretKey(KEK);
const OTHER = filled(16, 9);
const open = (layers, options, keys = kek, secret = SECRET) =>
  MAC.read(build('mac', { layers, secret }), options, keys);
const write = (recipient, options) => createMac(PAYLOAD, [recipient], { alg: 5, ...options });
const variant = (changes) => ({ registry: registryWith({ ...A128KW, ...changes }) });

test('direct is chosen for a symmetric key, and authenticates the sender', async () => {
  const message = await write(
    { key: secretKey() },
    { registry: createRegistry(MAC.plugin, direct) },
  );
  expect(fieldsOf(message)).toEqual(fieldsOf(build('mac')));
  expect((await MAC.read(message)).senderAuthenticated).toBe(true);
});

describe('key transport', () => {
  const options = variant({ method: 'keyTransport' });

  test('has no protected headers, as nothing would cover them', async () => {
    await expectCode(open([wrapped(KEK).with(0, hex('a10300'))], options), 'ERR_RECIPIENT_INVALID');
    const [recipient] = fieldsOf(await write({ key: kek, alg: -3 }, options)).at(-1);
    expect(recipient.slice(0, 2)).toEqual([EMPTY, map(1, -3)]);
  });

  test('takes a key for unwrapping, and none for deriving', async () => {
    await expectOpens(open([wrapped(KEK)], options, secretKey(KEK, { ops: [6] })));
    const call = open([wrapped(KEK)], options, secretKey(KEK, { ops: [7] }));
    await expectCode(call, 'ERR_KEY_MISMATCH');
  });
});

test('a key wrap that fails tries no key on the content', async () => {
  const macChunks = jest.fn(MAC.plugin.macChunks);
  const registry = registryWith({ ...MAC.plugin, macChunks });
  await expectCode(open([wrapped(OTHER)], { registry }), 'ERR_MAC_INVALID');
  expect(macChunks).not.toHaveBeenCalled();
});

test.each([
  ['key transport', { method: 'keyTransport' }],
  ['key agreement with key wrap', { method: 'keyAgreementWithKeyWrap' }],
  ['a key wrap of no fixed key length', { keyLength: undefined }],
])('%s cannot have recipients of its own', async (_, changes) => {
  const registry = registryWith({ ...A128KW, ...changes, id: -99 });
  const layer = [...wrapped(OTHER).with(1, map(1, -99)), [wrapped(KEK, OTHER)]];
  await expectCode(open([layer], { registry }), 'ERR_RECIPIENT_INVALID');
  const call = write({ alg: -99, recipients: [{ key: kek, alg: -3 }] }, { registry });
  await expectCode(call, 'ERR_RECIPIENT_INVALID');
});

describe("the recipient with the kid of the caller's key is tried first", () => {
  const key = secretKey(KEK, { kid: 'me' });
  const options = { limits: { maxKeyTrials: 1 } };
  const stranger = wrapped(OTHER, SECRET, 4, text('you'));

  test('in the top layer', () =>
    expectOpens(open([stranger, wrapped(KEK, SECRET, 4, text('me'))], options, key)));

  test('below another', () => {
    const below = [wrapped(OTHER, OTHER), wrapped(KEK, OTHER, 4, text('me'))];
    return expectOpens(open([stranger, [...wrapped(OTHER), below]], options, key));
  });
});

test.each([1, 3])('%i candidates for the sender cost as many operations', async (count) => {
  const own = bucket(map(1, -27));
  const secret = kdf(ALICE.agree(BOB), 5, 32, own);
  const registry = registryWith({ ...ECDH_SS_HKDF_256, chooseSenderKeys: (_, trusted) => trusted });
  const senderKeys = [CAROL, CAROL, ALICE].slice(-count).map((pair) => pair.public());
  const within = (maxOperations) =>
    open(
      [[own, map(), EMPTY]],
      { registry, senderKeys, limits: { maxOperations } },
      BOB.private(),
      secret,
    );
  await expectOpens(within(count));
  await expectCode(within(count - 1), 'ERR_LIMIT_OPERATIONS');
});

test.each([-21, -22, -23, -24, -25, -26])('party header %i may be critical for a KDF', (label) => {
  const own = bucket(map(1, -10, 2, [label], label, text('a')));
  const party = (first) => [0, 1, 2].map((i) => (first - i === label ? text('a') : null));
  const secret = kdf(KEK, 5, 32, own, { u: party(-21), v: party(-24) });
  return expectOpens(open([[own, map(), EMPTY]], {}, kek, secret));
});
