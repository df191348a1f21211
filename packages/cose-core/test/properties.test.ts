import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { CoseError, decodeUnverified } from '@x/cose-core';
import fc from 'fast-check';
import { build, fieldsOf, map } from './builder.ts';
import { AAD, ALICE, errorOf, expectCode, expectOpens, filled, IV, PAYLOAD } from './fixtures.ts';
import { SECRET, text, times, TYPES } from './fixtures.ts';

const flipped = (bytes, bit) => bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)));
const SEEDED = { seed: 9052, numRuns: 25 };

/** The ways in which a program might print some bytes. */
function spellings(bytes) {
  const start = Buffer.from(bytes.subarray(0, 6));
  const encodings = ['hex', 'base64', 'base64url', 'latin1'].map((name) => start.toString(name));
  return [...encodings, start.join(), JSON.stringify(bytes.subarray(0, 6)).slice(0, -1)];
}

describe.each(TYPES)('a $type', ({ type, read, write, key, writeKey, wrongKey, failure }) => {
  const used = key();

  test('is refused with any one bit changed', async () => {
    // With no kid, every byte is authenticated or else is needed to get that far.
    const message = build(type, { headers: map(3, 0) });
    const survivors = [];
    for (let bit = 0; bit < message.length * 8; bit++) {
      const error = await errorOf(read(flipped(message, bit), {}, used));
      if (!(error instanceof CoseError)) survivors.push(bit);
    }
    expect(survivors).toEqual([]);
  });

  test('is refused as truncated at every offset', async () => {
    const message = build(type, { kid: text('a'), tags: [55799] });
    const codes = new Set();
    for (let length = 0; length < message.length; length++) {
      const cut = message.subarray(0, length);
      for (const error of [await errorOf(read(cut)), await errorOf(() => decodeUnverified(cut))]) {
        codes.add(error instanceof CoseError && error.code);
      }
    }
    expect([...codes]).toEqual(['ERR_CBOR_TRUNCATED']);
  });

  test('is read with any payload, headers and AAD, and not with a bit of the AAD changed', () => {
    const bytes = fc.uint8Array({ minLength: 1, maxLength: 300, size: 'max' });
    const entries = fc.array(fc.tuple(fc.oneof(fc.integer({ max: -100 }), fc.string()), bytes), {
      maxLength: 3,
    });
    const property = fc.asyncProperty(
      bytes,
      bytes,
      entries,
      fc.nat(),
      async (payload, aad, list, bit) => {
        const headers = new Map(list);
        const written = await write(
          { protectedHeaders: headers, externalAad: aad },
          writeKey(),
          payload,
        );
        const built = build(type, { payload, aad, headers });
        expect(fieldsOf(written)[0]).toEqual(fieldsOf(built)[0]);
        for (const message of [written, built]) {
          await expectOpens(read(message, { externalAad: aad }, used), payload);
        }
        await expectCode(
          read(built, { externalAad: flipped(aad, bit % (aad.length * 8)) }, used),
          failure,
        );
      },
    );
    return fc.assert(property, SEEDED);
  });

  test('leaves its inputs as they were', async () => {
    const inputs = () => ({
      payload: PAYLOAD.slice(),
      options: {
        externalAad: AAD.slice(),
        protectedHeaders: map(3, 0),
        unprotectedHeaders: map(4, 'a', 6, IV.slice()),
        baseIv: filled(12, 1),
        limits: { maxLayers: 9 },
      },
    });
    const given = inputs();
    const message = await write(given.options, writeKey(), given.payload);
    const before = message.slice();
    const keys = Object.freeze([wrongKey(), used]);
    await expectOpens(read(message, given.options, keys));
    expect([given, message]).toEqual([inputs(), before]);
  });

  test('shows no secret in a key, a result or an error', async () => {
    const secret = writeKey({ kid: 'a' });
    const shown = [
      secret,
      await read(await write({}, secret), {}, secret),
      await expectCode(read(build(type, { aad: AAD }), {}, secret), failure),
      await expectCode(write({}, writeKey({ ops: [] })), 'ERR_KEY_MISMATCH'),
      await expectCode(write({}, SECRET), 'ERR_INVALID_ARGUMENT'),
    ];
    const printed = inspect(shown, { depth: null, showHidden: true }) + JSON.stringify(shown);
    const leaks = [SECRET, ALICE.d].flatMap(spellings);
    expect(leaks.filter((leak) => printed.replaceAll(/\s/g, '').includes(leak))).toEqual([]);
  });
});

test('1,000 concurrent calls on shared keys and one registry each get their own result', async () => {
  const shared = TYPES.map((row) => ({
    ...row,
    secret: row.writeKey({ kid: 'a' }),
    keys: [row.wrongKey({ kid: 'a' }), row.key({ kid: 'a' }), row.wrongKey({ kid: 'b' })],
  }));
  const outcomes = times(1000, async (i) => {
    const { write, read, secret, keys } = shared[i % 6];
    const message = await write({ externalAad: text(`${i}`) }, secret, text(`call ${i}`));
    const externalAad = text(`${i % 5 ? i : i + 1}`);
    return read(message, { externalAad }, i % 7 ? keys : async () => keys).then(
      ({ payload }) => Buffer.from(payload).toString(),
      ({ code }) => code,
    );
  });
  expect(await Promise.all(outcomes)).toEqual(
    times(1000, (i) => (i % 5 ? `call ${i}` : shared[i % 6].failure)),
  );
});
