import { describe, expect, test } from '@jest/globals';
import { CborFloat, CborTag, encode } from '@x/cbor-canonical';
import { openMessage } from '@x/cose-core';
import { assemble, build, map, parts, Raw, TAGS } from '../builder.ts';
import { AAD, concat, EMPTY, expectCode, expectOpens, filled, hex } from '../fixtures.ts';
import { MAC, MAC0, PAYLOAD, registry, SIGN1, ENCRYPT, ENCRYPT0, TYPES } from '../fixtures.ts';

describe.each(TYPES)('reading a $type', ({ type, read, key, wrongKey, failure, plugin }) => {
  const tag = TAGS[type];
  const edited = (edit) => read(build(type, { edit }));
  const algEntry = type === 'sign' ? hex('03 00') : concat([1], encode(plugin.id));
  /** A bucket of `count` further entries, spelt as given, in a place that the result shows. */
  const inProtected = (count, entries) =>
    read(build(type, { protectedBytes: concat([0xa1 + count], hex(entries), algEntry) }));
  const inUnprotected = (count, entries) =>
    edited((fields) => {
      const [head, ...rest] = encode(fields[1]);
      return fields.with(1, new Raw(concat([head + count], hex(entries), rest)));
    });

  test('gives the payload, both buckets and the key that was used, and nothing internal', async () => {
    const used = key();
    const message = build(type, { headers: map(99, 'p'), unprotected: map('u', 1) });
    const result = await expectOpens(read(message, {}, used));
    expect(result).toMatchObject({ type, alg: plugin.id, kid: undefined });
    expect(result.key).toBe(used);
    expect(result.protectedHeaders.get(99)).toBe('p');
    expect(result.unprotectedHeaders.get('u')).toBe(1);
    const own = { sign: ['signatures'], mac: ['recipient', 'senderAuthenticated', 'senderKey'] };
    const shared = 'type payload protectedHeaders unprotectedHeaders alg kid key'.split(' ');
    expect(new Set(Object.keys(result))).toEqual(
      new Set([...shared, ...(own[type === 'encrypt' ? 'mac' : type] ?? [])]),
    );
  });

  test('refuses another key', () => expectCode(read(build(type), {}, wrongKey()), failure));

  test('binds the external AAD', async () => {
    const message = build(type, { aad: AAD });
    await expectOpens(read(message, { externalAad: AAD }));
    await expectCode(read(message), failure);
    await expectCode(read(build(type), { externalAad: AAD }), failure);
  });

  test.each([0, 23, 24, 255, 256, 65_535, 65_536])('encodes a length of %i minimally', (length) => {
    const [payload, aad] = [filled(length, 1), filled(length, 2)];
    return expectOpens(read(build(type, { payload, aad }), { externalAad: aad }), payload);
  });

  test('accepts non-minimal and indefinite lengths', async () => {
    const [first, second, content, ...rest] = parts(type).fields;
    const chunks = [content.subarray(0, 3), content.subarray(3)].map((chunk) => encode(chunk));
    const fields = [
      new Raw(concat([0x59, 0, first.length], first)),
      new Raw(concat([0xbf], encode(second).subarray(1), [0xff])),
      new Raw(concat([0x5f], ...chunks, [0xff])),
      ...rest,
    ];
    const items = assemble(fields, []).subarray(1);
    await expectOpens(read(concat([0xd9, 0, tag, 0x9f], items, [0xff])));
  });

  test('authenticates an unsorted, non-minimal protected bucket as it was received', async () => {
    const result = await expectOpens(inProtected(1, '190063 1800'));
    expect(result.protectedHeaders.get(99)).toBe(0);
    const protectedBytes = concat([0xa2], hex('190063 00'), algEntry);
    const coveredBytes = concat([0xa2], algEntry, hex('1863 00'));
    await expectCode(read(build(type, { protectedBytes, coveredBytes })), failure);
  });

  test.each([
    ['a duplicate label', 2, '1863 00 1863 00', 'ERR_CBOR_DUPLICATE_KEY'],
    ['a duplicate label spelt differently', 2, '1863 00 190063 01', 'ERR_CBOR_DUPLICATE_KEY'],
    ['a duplicate key within a value', 1, '1863 a2 00 00 00 00', 'ERR_CBOR_DUPLICATE_KEY'],
    ['invalid UTF-8', 1, '1863 62c328', 'ERR_CBOR_INVALID_UTF8'],
    ['a byte string as a label', 1, '4101 00', 'ERR_MESSAGE_MALFORMED'],
    ['a whole float as a label', 1, 'f95630 00', 'ERR_MESSAGE_MALFORMED'],
    ['a fraction as a label', 1, 'f93e00 00', 'ERR_MESSAGE_MALFORMED'],
    ['a small bignum as a label', 1, 'c24163 00', 'ERR_MESSAGE_MALFORMED'],
    ['2^64 as a label', 1, 'c249010000000000000000 00', 'ERR_MESSAGE_MALFORMED'],
    ['null as a label', 1, 'f6 00', 'ERR_MESSAGE_MALFORMED'],
  ])('refuses %s in either bucket', async (_, count, entries, code) => {
    await expectCode(inProtected(count, entries), code);
    await expectCode(inUnprotected(count, entries), code);
  });

  test('accepts the widest integers, and __proto__, as labels', async () => {
    const entries = '1bffffffffffffffff 00 3bffffffffffffffff 01 695f5f70726f746f5f5f a0';
    const { unprotectedHeaders } = await expectOpens(inUnprotected(3, entries));
    expect(unprotectedHeaders.get(2n ** 64n - 1n)).toBe(0);
    expect(unprotectedHeaders.get(-(2n ** 64n))).toBe(1);
    expect(unprotectedHeaders.get('__proto__')).toEqual(map());
  });

  test('refuses trailing bytes after the message and in the protected bucket', async () => {
    await expectCode(read(concat(build(type), [0])), 'ERR_CBOR_TRAILING_BYTES');
    const protectedBytes = concat([0xa1], algEntry, [0]);
    await expectCode(read(build(type, { protectedBytes })), 'ERR_CBOR_TRAILING_BYTES');
  });

  test.each([[[]], [[tag]], [[61, tag]], [[55799]], [[55799, tag]], [[55799, 61, tag]]])(
    'accepts the tags %j',
    (tags) => expectOpens(read(build(type, { tags }))),
  );

  test('refuses any other tags', async () => {
    const others = Object.values(TAGS).filter((other) => other !== tag);
    const stacks = [[61], [24], [tag, tag], [tag, 61], [61, 61, tag], [61, 55799, tag]];
    for (const tags of [...others.map((other) => [other]), ...stacks, [55799, 55799, tag]]) {
      await expectCode(read(build(type, { tags })), 'ERR_MESSAGE_TYPE');
    }
  });

  test.each(['a0', 'bfff'])("counts the protected bucket h'%s' as empty", async (bytes) => {
    const options = { algIn: 'unprotected', protectedBytes: hex(bytes) };
    await expectOpens(read(build(type, { ...options, coveredBytes: EMPTY })));
    await expectCode(read(build(type, options)), failure);
  });

  test.each([
    ['a field too many', (fields) => [...fields, fields.at(-1)]],
    ['a field too few', (fields) => fields.slice(0, -1)],
    ['a protected bucket that is not wrapped', (fields) => fields.with(0, map())],
    ['a protected bucket that holds no map', (fields) => fields.with(0, hex('80'))],
    ['an unprotected bucket that is no map', (fields) => fields.with(1, [])],
    ['text as content', (fields) => fields.with(2, 'text')],
    ['undefined as content', (fields) => fields.with(2, undefined)],
    ['tagged content', (fields) => fields.with(2, new CborTag(24, fields[2]))],
    ['a last field of the wrong type', (fields) => fields.with(-1, new CborFloat(0))],
  ])('refuses %s', (_, edit) => expectCode(edited(edit), 'ERR_MESSAGE_MALFORMED'));

  test('refuses what is no array', () =>
    expectCode(read(encode(new CborTag(tag, 'abcd'))), 'ERR_MESSAGE_MALFORMED'));

  test('takes a detached payload only where none is embedded', async () => {
    const { content } = parts(type);
    const detached = build(type, { detached: true });
    await expectOpens(read(detached, { detachedPayload: content }));
    await expectCode(read(detached, { detachedPayload: content.with(0, 0) }), failure);
    await expectCode(read(detached), 'ERR_PAYLOAD_MISSING');
    await expectCode(read(detached, { detachedPayload: 'text' }), 'ERR_INVALID_ARGUMENT');
    await expectCode(read(build(type), { detachedPayload: content }), 'ERR_PAYLOAD_NOT_DETACHED');
  });

  test('does not take an empty payload for a detached one', async () => {
    const options = { detachedPayload: parts(type, { payload: EMPTY }).content };
    const [embedded, detached] = [false, true].map((detached) =>
      build(type, { payload: EMPTY, detached }),
    );
    await expectCode(read(embedded, options), 'ERR_PAYLOAD_NOT_DETACHED');
    await expectCode(read(detached), 'ERR_PAYLOAD_MISSING');
    await expectOpens(read(detached, options), EMPTY);
  });

  test('rejects a wrong argument, and never throws it', async () => {
    const message = build(type);
    for (const call of [
      read('d284'),
      read([...message]),
      read(message, { registry: undefined }),
      read(message, { registry: {} }),
      read(message, { externalAad: 'text' }),
      read(message, { understoodLabels: 'text' }),
      read(message, {}, { kty: 'EC' }),
      read(message, {}, [null, key()]),
    ].map((promise) => expectCode(promise, 'ERR_INVALID_ARGUMENT'))) {
      await call;
    }
  });

  test('openMessage goes by the tag, or by the type that the caller states', async () => {
    const open = (tags, options) =>
      openMessage(build(type, { tags }), key(), { registry, ...options });
    expect((await expectOpens(open([tag]))).type).toBe(type);
    await expectOpens(open([], { type }));
    await expectCode(open([]), 'ERR_MESSAGE_TYPE');
    await expectCode(open([24]), 'ERR_MESSAGE_TYPE');
    await expectCode(open([tag], { type: type === 'mac' ? 'sign' : 'mac' }), 'ERR_MESSAGE_TYPE');
    await expectCode(open([tag], { type: 'Sign1' }), 'ERR_INVALID_ARGUMENT');
  });
});

test.each([
  ['Signature', SIGN1],
  ['MAC', MAC0],
  ['MAC0', MAC],
  ['Encrypt', ENCRYPT0],
  ['Encrypt0', ENCRYPT],
])('the context %s does not pass in another type', (context, { type, read, failure }) =>
  expectCode(read(build(type, { context })), failure),
);

test('a message is read from the middle of a Buffer, and its payload is a view of it', async () => {
  const buffer = Buffer.from(concat([1, 2, 3], build('sign1'), [4]));
  const { payload } = await expectOpens(SIGN1.read(buffer.subarray(3, -1)), PAYLOAD);
  expect(payload.buffer).toBe(buffer.buffer);
});
