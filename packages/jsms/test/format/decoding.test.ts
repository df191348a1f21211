import { describe, expect, test } from '@jest/globals';
import { createBudget, JsonNumber, parseJson } from '@x/cose-core/toolkit';
import fc from 'fast-check';
import { JSON_REFUSALS } from '../../src/format/errors.ts';
import {
  createEncryptedData,
  createSignedData,
  decodeUnverified,
  looksLikeJsms,
} from '../../src/index.ts';
import { b64, ecPair, edit, parse, payload, raw, secret } from '../fixtures.ts';

const mac = (extra = '') =>
  `{"version":1,"type":"authenticated","algorithm":"hs256","mac":"AA","keyId":"AQ"${extra}}`;

function expectRefusal(input, code = 'ERR_MESSAGE_MALFORMED', limits?) {
  expect(() => decodeUnverified(input, { limits })).toThrow(
    expect.objectContaining({ name: 'CoseError', code }),
  );
}

describe('JSON', () => {
  function plain(value) {
    if (value instanceof JsonNumber) return Number(value.text);
    if (value instanceof Map)
      return Object.fromEntries([...value].map(([name, each]) => [name, plain(each)]));
    return Array.isArray(value) ? value.map(plain) : value;
  }

  function outcome(read) {
    try {
      return JSON.stringify(read());
    } catch (error) {
      return /twice/.test(error.message) ? 'duplicate' : 'refused';
    }
  }

  test('is accepted and refused as by JSON.parse, duplicates aside', () => {
    const piece = fc.constantFrom('', ...'{}[]",:\\ \n\t\v0-+.eu\u00a0'.split(''));
    fc.assert(
      fc.property(fc.json(), fc.nat(), fc.nat(2), piece, (json, place, cut, inserted) => {
        const at = place % (json.length + 1);
        const text = json.slice(0, at) + inserted + json.slice(at + cut);
        expect([outcome(() => JSON.parse(text)), 'duplicate']).toContain(
          outcome(() => plain(parseJson(text, createBudget(), JSON_REFUSALS))),
        );
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each([
    ',"mac":"AA"',
    ',"m\\u0061c":"AA"',
    ',"other":[{"a/":1,"a\\/":1}]',
    ',"__proto__":1,"__proto__":1',
    ',"😀":1,"\\ud83d\\ude00":1',
  ])('with the duplicate %s is refused', (extra) => {
    expectRefusal(mac(extra));
    expectRefusal(b64(mac(extra)));
  });

  test('keeps __proto__ as data', () => {
    expect(
      decodeUnverified(mac(',"__proto__":{"content":"AA"}')).unverifiedContent,
    ).toBeUndefined();
    expectRefusal(`{"__proto__":${mac()}}`);
  });

  test('is held to the limits', () => {
    expectRefusal(mac(`,"x":${'['.repeat(1e5)}`), 'ERR_LIMIT_DEPTH');
    expectRefusal(mac(`,"x":${'['.repeat(1e5)}`), 'ERR_LIMIT_DEPTH', { maxDepth: Infinity });
    expectRefusal(mac(',"x":[]'), 'ERR_LIMIT_DEPTH', { maxDepth: 1 });
    expectRefusal(mac(), 'ERR_LIMIT_ITEMS', { maxItems: 10 });
    const accented = mac(',"é":1');
    expectRefusal(accented, 'ERR_LIMIT_MESSAGE_SIZE', { maxMessageBytes: accented.length });
    const limits = { maxDepth: 1, maxItems: 11, maxMessageBytes: mac().length };
    expect(decodeUnverified(mac(), { limits }).type).toBe('authenticated');
  });
});

describe('a message', () => {
  test.each([
    '',
    '[]',
    `${mac()} x`,
    mac(','),
    mac().replace('1', '2'),
    mac().replace('1', '"1"'),
    mac().replace(',"keyId":"AQ"', ''),
    mac(',"keys":[]'),
    mac(',"content":null'),
    mac(',"content":"AA\\nAA"'),
    mac(',"content":"A+A/"'),
    mac(',"content":"A"'),
    mac(',"content":"AA=A"'),
    Buffer.from(mac(',"\xff":1'), 'latin1'),
  ])('is refused where malformed: %s', (input) => expectRefusal(input));

  test('is refused where its type is unknown, or it is no text', () => {
    expectRefusal(mac().replace('authenticated', 'other'), 'ERR_MESSAGE_TYPE');
    expectRefusal(JSON.parse(mac()), 'ERR_INVALID_ARGUMENT');
  });

  test('may have unknown members, padding, and line breaks in its base64url form', () => {
    const expected = decodeUnverified(mac());
    expect(decodeUnverified(mac(',"note":{"v":1}').replace('AA', 'AA=='))).toEqual(expected);
    expect(decodeUnverified(b64(mac()).replace(/.{64}/g, '$&\r\n'))).toEqual(expected);
  });
});

describe('compact names', () => {
  const { key, stated } = ecPair();
  const recipients = [
    { key: secret(16, 'a').key },
    { key, reference: 'id', userKeyMaterial: payload },
  ];
  const text = expect.stringMatching(/^[\w-]+$/);

  test('are those of section 5', async () => {
    const options = {
      form: 'compact',
      certificates: [payload],
      certificatesURI: 'https://example.com',
    };
    expect(
      parse(await createSignedData(payload, [{ key, reference: { uri: 'xmpp:a' } }], options)),
    ).toEqual({
      v: 1,
      t: 's',
      c: b64(payload),
      da: 'sha256',
      ce: [b64(payload)],
      cu: 'https://example.com',
      ss: [{ sa: { nm: 'ecdsa', curve: 'P-256' }, k: { u: 'xmpp:a' }, sg: text }],
    });
    const encoded = await createEncryptedData(payload, recipients, { form: 'base64url' });
    expect(parse(raw(Buffer.from(encoded).toString()))).toEqual({
      v: 1,
      t: 'en',
      c: text,
      a: { nm: 'aes128-gcm', iv: text },
      mac: text,
      ks: [
        { t: 'ec', a: 'aes', ek: text, i: 'YQ' },
        {
          t: 'ag',
          a: { nm: 'ecdh-es', curve: 'P-256' },
          ek: text,
          o: { t: 'ecdh', x: text, y: expect.any(Number) },
          r: { i: text },
          uk: b64(payload),
        },
      ],
    });
  });

  test.each([
    ['long', (json) => (json.v = 1)],
    ['long', (json) => (json.c = 'AA')],
    ['long', (json) => (json.type = 'en')],
    ['long', (json) => (json.algorithm.nm = 'x')],
    ['long', (json) => (json.keys[0].type = 'ec')],
    ['long', (json) => (json.keys[1].recipientKey.u = 'x')],
    ['compact', (json) => (json.content = 'AA')],
    ['compact', (json) => (json.t = 'encrypted')],
    ['compact', (json) => (json.ks[0].encryptedKey = 'AA')],
    ['compact', (json) => (json.ks[1].o = stated)],
  ])('are not mixed with long ones (%s, %#)', async (form, change) => {
    const mixed = edit(await createEncryptedData(payload, recipients, { form }), change);
    expectRefusal(mixed);
    expect(() => decodeUnverified(mixed)).toThrow(/mixed/);
  });
});

describe('looksLikeJsms', () => {
  test.each([0, 1, 2])('finds the type behind long content (%d)', (extra) => {
    const late = `{"content":"${'A'.repeat(20_000 + extra)}",${mac().slice(1)}`;
    expect([late, b64(late), Buffer.from(late)].map(looksLikeJsms)).toEqual([true, true, true]);
  });

  test.each([
    '',
    '{"kty":"EC"}',
    '{"type":"module"}',
    'd28443a10126',
    Uint8Array.of(0xd2, 0x84),
    `x${mac()}`,
    null,
  ])('says no to %j', (input) => expect(looksLikeJsms(input)).toBe(false));
});
