import { describe, expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { A128KW } from '@x/cose-algs-aes';
import { direct_HKDF_SHA_256 } from '@x/cose-algs-hmac';
import { createEncrypt, createMac } from '@x/cose-core';
import { build, fieldsOf, kdf, map, wrapped } from '../builder.ts';
import { AAD, ALICE, BOB, EMPTY, ENCRYPT, expectCode, expectOpens, filled } from '../fixtures.ts';
import { IV, KEK, MAC, PAYLOAD, registry, registryWith, SECRET } from '../fixtures.ts';
import { secretKey, text } from '../fixtures.ts';

describe.each([
  { ...MAC, create: createMac },
  { ...ENCRYPT, create: createEncrypt },
])('writing the recipients of a $type', ({ type, create, read, plugin }) => {
  const seal = (recipients, options) => create(PAYLOAD, recipients, { registry, ...options });
  const headersOf = async (...call) => fieldsOf(await seal(...call)).at(-1)[0][1];
  const fixed = { iv: IV, randomBytes: (length) => filled(length, 5) };
  const secret = filled(plugin.keyLength, 5);
  const kek = secretKey(KEK);
  const wrapping = { key: kek, alg: -3 };
  const hkdf = { key: kek, alg: -10 };
  const staticStatic = { key: BOB.public(), alg: -27, senderKey: ALICE.private() };

  test('wraps one content key for each, with nothing protected', async () => {
    const recipients = [wrapping, { key: secretKey(SECRET, { alg: -3, kid: 'b', ops: [5] }) }];
    const layers = [wrapped(KEK, secret), wrapped(SECRET, secret, 4, text('b'))];
    expect(await seal(recipients, fixed)).toEqual(build(type, { secret, layers }));
  });

  test('draws a new content key, salt or ephemeral key for each message', async () => {
    for (const recipient of [wrapping, hkdf, staticStatic, { key: BOB.public(), alg: -25 }]) {
      const [one, two] = [await seal([recipient], { iv: IV }), await seal([recipient], { iv: IV })];
      expect(fieldsOf(one).at(-1)).not.toEqual(fieldsOf(two).at(-1));
      expect(fieldsOf(one).slice(2, -1)).not.toEqual(fieldsOf(two).slice(2, -1));
    }
  });

  test('nests recipients', async () => {
    const layers = [[...wrapped(filled(16, 5), secret), [wrapped(KEK, filled(16, 5))]]];
    const message = await seal([{ alg: -3, recipients: [wrapping] }], fixed);
    expect(message).toEqual(build(type, { secret, layers }));
    const agreed = await seal([wrapping, { alg: -3, recipients: [staticStatic] }]);
    await expectOpens(read(agreed, { senderKeys: ALICE.public() }, BOB.private()));
  });

  test('derives a key of the size that the content algorithm needs, with alg protected', async () => {
    const [own, nonce] = [encode(map(1, -10)), filled(32, 5)];
    const expected = build(type, {
      secret: kdf(KEK, plugin.id, plugin.keyLength, own, { u: [null, nonce, null], other: [AAD] }),
      layers: [[own, map(-22, nonce), EMPTY]],
    });
    const kdfContext = { publicOther: AAD };
    expect(await seal([hkdf], { ...fixed, kdfContext })).toEqual(expected);
    const overridden = { ...fixed, kdfContext: { publicOther: IV } };
    expect(await seal([{ ...hkdf, kdfContext }], overridden)).toEqual(expected);
  });

  test.each([hkdf, staticStatic])('never leaves $alg without a salt or a nonce', async (base) => {
    const saltOf = async (members) => (await headersOf([{ ...base, ...members }])).get(-20);
    expect((await headersOf([base])).get(-22)).toHaveLength(32);
    expect(await saltOf({})).toBeUndefined();
    expect(await saltOf({ unprotectedHeaders: { partyUNonce: EMPTY } })).toHaveLength(32);
    expect(await saltOf({ unprotectedHeaders: { salt: IV } })).toEqual(IV);
    expect(await saltOf({ protectedHeaders: { partyUNonce: 0 } })).toBeUndefined();
    expect(await saltOf({ kdfContext: { partyU: { nonce: IV } } })).toBeUndefined();
    const unsalted = await headersOf([{ ...base, unprotectedHeaders: { salt: EMPTY } }]);
    expect(unsalted.get(-22)).toHaveLength(32);
    const stale = { unprotectedHeaders: { salt: EMPTY, partyUNonce: EMPTY } };
    await expectCode(saltOf(stale), 'ERR_HEADER_INVALID');
    await expectCode(saltOf({ protectedHeaders: map(-22, undefined) }), 'ERR_HEADER_INVALID');
  });

  test('compresses a point on request', async () => {
    const yOf = async (compressPoints) =>
      (await headersOf([{ key: BOB.public(), alg: -29, compressPoints }])).get(-1).get(-3);
    expect(typeof (await yOf(true))).toBe('boolean');
    expect(await yOf(undefined)).toHaveLength(32);
  });

  test.each([plugin.id, -6])('uses a key whose alg is %i directly', async (alg) => {
    expect(await seal([{ key: secretKey(SECRET, { alg }) }], fixed)).toEqual(build(type));
  });

  test.each([
    ['none', [], 'ERR_INVALID_ARGUMENT'],
    ['one without a key', [{ alg: -3 }], 'ERR_INVALID_ARGUMENT'],
    ['a key and recipients', [{ ...wrapping, recipients: [wrapping] }], 'ERR_INVALID_ARGUMENT'],
    ['an empty further layer', [{ alg: -3, recipients: [] }], 'ERR_INVALID_ARGUMENT'],
    ['a needless senderKey', [{ ...staticStatic, alg: -25 }], 'ERR_INVALID_ARGUMENT'],
    ['a missing senderKey', [{ key: BOB.public(), alg: -27 }], 'ERR_INVALID_ARGUMENT'],
    ['a key that fits several', [{ key: kek }], 'ERR_ALG_AMBIGUOUS'],
    ['direct before another', [{ key: kek, alg: -6 }, wrapping], 'ERR_RECIPIENT_INVALID'],
    ['direct after another', [wrapping, hkdf], 'ERR_RECIPIENT_INVALID'],
    ['direct agreement twice', [staticStatic, staticStatic], 'ERR_RECIPIENT_INVALID'],
    ['a nested mix', [{ alg: -3, recipients: [wrapping, hkdf] }], 'ERR_RECIPIENT_INVALID'],
    ['recipients under direct', [{ alg: -6, recipients: [wrapping] }], 'ERR_RECIPIENT_INVALID'],
    ['protected key wrap', [{ ...wrapping, protectedHeaders: { 9: 0 } }], 'ERR_RECIPIENT_INVALID'],
    [
      'protected direct',
      [{ key: kek, alg: -6, protectedHeaders: { 9: 0 } }],
      'ERR_RECIPIENT_INVALID',
    ],
    [
      'a key that may not wrap',
      [{ key: secretKey(KEK, { ops: [6] }), alg: -3 }],
      'ERR_KEY_MISMATCH',
    ],
    [
      'a key that may not derive',
      [{ ...hkdf, key: secretKey(KEK, { ops: [5] }) }],
      'ERR_KEY_MISMATCH',
    ],
    [
      'a public key with key_ops',
      [{ key: BOB.public({ ops: [7] }), alg: -25 }],
      'ERR_KEY_MISMATCH',
    ],
    ['a public senderKey', [{ ...staticStatic, senderKey: ALICE.public() }], 'ERR_KEY_MISMATCH'],
    [
      "the caller's ephemeral key",
      [{ key: BOB.public(), alg: -25, unprotectedHeaders: map(-1, ALICE.header) }],
      'ERR_HEADER_INVALID',
    ],
  ])('refuses %s', (_, recipients, code) => expectCode(seal(recipients), code));

  test('writes nothing where a plugin gives no key', async () => {
    const broken = registryWith(
      { ...A128KW, wrap: () => EMPTY },
      { ...direct_HKDF_SHA_256, send: () => IV },
    );
    await expectCode(seal([wrapping], { registry: broken }), 'ERR_ALG_FAILED');
    await expectCode(seal([hkdf], { registry: broken }), 'ERR_ALG_FAILED');
  });
});
