import { describe, expect, jest, test } from '@jest/globals';
import { build, fieldsOf, map } from '../builder.ts';
import { concat, EMPTY, expectCode, expectOpens, expectOwnsBuffer, filled } from '../fixtures.ts';
import { ENCRYPT, ENCRYPT0, hex, IV, MAC, MAC0, registryWith } from '../fixtures.ts';

describe.each([MAC0, MAC])('the tag of a $type', ({ type, read, plugin }) => {
  const withTag = (change) => build(type, { edit: (fields) => fields.with(3, change(fields[3])) });

  test('is refused at any other length, even by a plugin that would take it', async () => {
    const registry = registryWith({ ...plugin, verify: () => true });
    await expectOpens(
      read(
        withTag(() => filled(32, 0)),
        { registry },
      ),
    );
    for (const change of [() => EMPTY, (tag) => tag.subarray(0, 8), (tag) => concat(tag, [0])]) {
      await expectCode(read(withTag(change), { registry }), 'ERR_MAC_INVALID');
    }
  });

  test('is never empty, whatever a plugin declares', () => {
    const registry = registryWith({ ...plugin, tagLength: 0, verify: () => true });
    return expectCode(
      read(
        withTag(() => EMPTY),
        { registry },
      ),
      'ERR_MAC_INVALID',
    );
  });

  test('must be bytes', () => expectCode(read(withTag(() => null)), 'ERR_MESSAGE_MALFORMED'));
});

describe.each([ENCRYPT0, ENCRYPT])('a $type', ({ type, read, write, key, plugin }) => {
  const baseIv = hex('89f52f65a1c5809300000f0f');
  const partialIv = hex('61a7');
  const nonce = hex('89f52f65a1c5809300006ea8');
  const partial = (value = partialIv) =>
    build(type, { nonce, iv: null, unprotected: map(6, value) });

  test.each([1, 11, 13, 16])('with a nonce of %i bytes is refused', async (length) => {
    await expectCode(read(build(type, { nonce: filled(length, 1) })), 'ERR_IV_INVALID');
    await expectCode(write({ iv: filled(length, 1) }), 'ERR_IV_INVALID');
  });

  test('without a nonce is refused', () =>
    expectCode(read(build(type, { iv: null }), { baseIv: IV }), 'ERR_IV_INVALID'));

  test('may protect its IV', async () => {
    const message = build(type, { headers: map(5, IV), iv: null });
    expect(await write({ protectedHeaders: { iv: IV } })).toEqual(message);
    expectOwnsBuffer((await expectOpens(read(message))).payload);
  });

  test("combines a Partial IV with the caller's base IV, or else the key's", async () => {
    await expectOpens(read(partial(), { baseIv }, key({ baseIv: IV })));
    await expectOpens(read(partial(), {}, [key(), key({ baseIv })]));
    await expectOpens(read(partial(concat(filled(10, 0), partialIv)), { baseIv }));
    expect(await write({ partialIv, baseIv })).toEqual(partial());
    expect(await write({ unprotectedHeaders: { partialIv } }, key({ baseIv }))).toEqual(partial());
  });

  test('refuses a Partial IV that has no base or is too long for it', async () => {
    await expectCode(read(partial()), 'ERR_IV_INVALID', /baseIv/);
    await expectCode(read(partial(), { baseIv: baseIv.subarray(1) }), 'ERR_IV_INVALID');
    await expectCode(read(partial(filled(13, 0)), { baseIv }), 'ERR_IV_INVALID');
    await expectCode(write({ partialIv }), 'ERR_IV_INVALID');
  });

  test('is not written with two nonces, or one that is no bytes', async () => {
    await expectCode(write({ iv: IV, partialIv, baseIv }), 'ERR_IV_INVALID');
    await expectCode(write({ iv: IV, protectedHeaders: { iv: IV } }), 'ERR_IV_INVALID');
    await expectCode(write({ iv: 'twelve bytes' }), 'ERR_INVALID_ARGUMENT');
    await expectCode(write({ randomBytes: () => partialIv }), 'ERR_INVALID_ARGUMENT');
    await expectCode(write({ randomBytes: () => 'twelve bytes' }), 'ERR_INVALID_ARGUMENT');
  });

  test('gets a new IV each time', async () => {
    const [one, two] = [await write(), await write()].map((each) => fieldsOf(each)[1].get(5));
    expect(one).toHaveLength(12);
    expect(one).not.toEqual(two);
  });

  test('with less ciphertext than a tag is refused, even by a plugin that would take it', () => {
    const registry = registryWith({ ...plugin, decrypt: () => EMPTY });
    const message = build(type, { edit: (fields) => fields.with(2, filled(15, 0)) });
    return expectCode(read(message, { registry }), 'ERR_DECRYPTION_FAILED');
  });

  test('with an empty plaintext still has its tag checked', () => {
    const edit = (fields) => fields.with(2, filled(16, 0));
    return expectCode(read(build(type, { payload: EMPTY, edit })), 'ERR_DECRYPTION_FAILED');
  });
});

test.each([ENCRYPT0, ENCRYPT])(
  'a ciphertext of an $type that is shorter than a tag never reaches the cipher',
  async ({ type, read, plugin }) => {
    const decrypt = jest.fn(() => EMPTY);
    const message = build(type, { edit: (fields) => fields.with(2, filled(15, 0)) });
    const options = { registry: registryWith({ ...plugin, decrypt }) };
    await expectCode(read(message, options), 'ERR_DECRYPTION_FAILED');
    expect(decrypt).not.toHaveBeenCalled();
  },
);
