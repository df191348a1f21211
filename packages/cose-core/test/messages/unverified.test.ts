import { describe, expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { decodeUnverified, editUnprotectedHeaders } from '@x/cose-core';
import { assemble, build, map, parts, TAGS, wrapped } from '../builder.ts';
import { EMPTY, expectCode, expectOpens, expectOwnsBuffer, hex, IV, KEK } from '../fixtures.ts';
import { registry, SECRET, text, TYPES } from '../fixtures.ts';

describe.each(TYPES)('a $type without a key', ({ type, read }) => {
  test('shows its structure, and nothing that passes for a result', () => {
    const { fields } = parts(type, { headers: map(2, [99], 99, 0) });
    const tags = [55799, 61, TAGS[type]];
    const shown = decodeUnverified(assemble(fields, tags));
    expect(shown).toMatchObject({ verified: false, type, possibleTypes: [type], tags });
    expect(shown.unverifiedContent).toEqual(fields[2]);
    expect(shown.authenticator).toEqual(fields[3] instanceof Uint8Array ? fields[3] : undefined);
    expect(shown.protectedHeaders.get(99)).toBe(0);
    expect(shown.layers).toHaveLength(/[01]$/.test(type) ? 0 : 1);
    expect(Object.keys(shown).filter((name) => ['payload', 'key'].includes(name))).toEqual([]);
    expect(decodeUnverified(build(type, { detached: true })).unverifiedContent).toBeNull();
  });

  test('is recognised without its tag, by shape and algorithm', () => {
    const message = build(type, { tags: [] });
    const byShape = {
      sign1: ['sign1', 'mac0'],
      mac0: ['sign1', 'mac0'],
      encrypt: ['encrypt', 'sign'],
    };
    expect(decodeUnverified(message)).toMatchObject({
      type: byShape[type] ? undefined : type,
      possibleTypes: byShape[type] ?? [type],
      tags: [],
    });
    expect(decodeUnverified(message, { registry }).type).toBe(type);
    expect(decodeUnverified(message, { type }).type).toBe(type);
  });

  test('has its unprotected headers edited, and stays valid', async () => {
    const base = { algIn: 'unprotected', protectedBytes: hex('bf 1803 00 ff'), tags: [55799] };
    const message = build(type, { ...base, unprotected: map(97, 0, 98, 0, 99, 0) });
    const edited = editUnprotectedHeaders(message, { set: { 98: 1, kid: 'k' }, remove: [99, 'x'] });
    const { unprotectedHeaders: after } = await expectOpens(read(edited));
    expect([97, 98, 99, 4].map((label) => after.get(label))).toEqual([0, 1, undefined, text('k')]);
    expect(decodeUnverified(edited).tags).toEqual([55799]);
    expectOwnsBuffer(edited);
  });

  test.each([
    [{ set: { 99: 1 } }, 'ERR_HEADER_INVALID'],
    [{ set: { alg: 5 } }, 'ERR_HEADER_INVALID'],
    [{ set: { typ: 61 } }, 'ERR_HEADER_INVALID'],
    [{ set: { kid: 7 } }, 'ERR_HEADER_INVALID'],
    [{ set: { crit: [99] } }, 'ERR_CRIT_INVALID'],
    [{ set: { iv: IV, partialIv: IV } }, 'ERR_IV_INVALID'],
    [{ remove: 4 }, 'ERR_INVALID_ARGUMENT'],
    [{ remove: [null] }, 'ERR_INVALID_ARGUMENT'],
    [{ target: [1] }, 'ERR_INVALID_ARGUMENT'],
    [{ target: [-1, 0] }, 'ERR_INVALID_ARGUMENT'],
    [{ target: ['0'] }, 'ERR_INVALID_ARGUMENT'],
    [{ target: 0 }, 'ERR_INVALID_ARGUMENT'],
    [{ limits: { maxItems: 3 } }, 'ERR_LIMIT_ITEMS'],
  ])('is not given an edit that a reader would refuse (%#)', (edit, code) =>
    expectCode(() => editUnprotectedHeaders(build(type, { headers: map(99, 0) }), edit), code),
  );
});

test('a nested recipient is shown, and edited alone', () => {
  const around = (inner) =>
    build('encrypt', { layers: [wrapped(KEK), [...wrapped(KEK), [wrapped(SECRET), inner]]] });
  const edit = { target: [1, 1], set: { kid: 'k' } };
  const edited = editUnprotectedHeaders(around(wrapped(KEK)), edit);
  expect(edited).toEqual(around(wrapped(KEK, SECRET, 4, text('k'))));
  expect(decodeUnverified(edited).layers[1].layers[1]).toMatchObject({
    alg: -3,
    kid: text('k'),
    layers: [],
  });
});

test.each([
  ['ERR_MESSAGE_MALFORMED', encode(map())],
  ['ERR_MESSAGE_MALFORMED', encode([EMPTY, map()])],
  ['ERR_MESSAGE_MALFORMED', encode([EMPTY, map(), EMPTY, 0])],
  ['ERR_MESSAGE_TYPE', build('sign1', { tags: [19] })],
  ['ERR_MESSAGE_TYPE', build('sign1'), { type: 'mac0' }],
  ['ERR_LIMIT_MESSAGE_SIZE', build('sign1'), { limits: { maxMessageBytes: 9 } }],
  ['ERR_INVALID_ARGUMENT', 'd284'],
])('decodeUnverified throws %s (%#)', (...[code, message, options]) =>
  expectCode(() => decodeUnverified(message, options), code),
);

describe('an untagged message', () => {
  const untagged = (type, o) => build(type, { tags: [], ...o });

  test('with an unregistered algorithm keeps both of its possible types', () => {
    const { possibleTypes } = decodeUnverified(untagged('sign1', { alg: -999 }), { registry });
    expect(possibleTypes).toEqual(['sign1', 'mac0']);
  });

  test('is not read by its shape when the stated type is unknown', () =>
    expectCode(() => decodeUnverified(untagged('mac0'), { type: 'jwt' }), 'ERR_INVALID_ARGUMENT'));

  test("of no message's length is not blamed on one type", () =>
    expectCode(() => decodeUnverified(hex('8240a0')), 'ERR_MESSAGE_MALFORMED', /3, 4 or 5/));
});

test('a tag of no message type is named', () =>
  expectCode(
    () => decodeUnverified(build('mac0', { tags: [99] })),
    'ERR_MESSAGE_TYPE',
    /tag 99 is not/,
  ));
