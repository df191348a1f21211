import { describe, expect, test } from '@jest/globals';
import { createFullRegistry, keyToJwk } from '@x/cose';
import { issue, pemOf } from '@x/test-fixtures/certificates';
import { readCertificates, readKeys, readMessageBytes, readTrustAnchors } from '../src/index.ts';
import { privatePem, publicPem } from '@x/test-fixtures/keys';
import { bytesOf, hexOf, vector } from '@x/test-fixtures/vectors';

const SAVED = Object.entries({
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\ufeff${text}\n`.replace(/\r?\n/g, '\r\n')),
  'a Markdown block': (text) => Buffer.from(`\`\`\`text\n${text}\n\`\`\`\n`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16LE with no mark': (text) => Buffer.from(text, 'utf16le'),
});

const { message: hex } = vector('rfc8392', 'A.3');
const base64 = Buffer.from(hex, 'hex').toString('base64');

describe.each(SAVED)('saved as %s', (_, saved) => {
  test.each(
    Object.entries({
      hex,
      'upper-case hex in lines': hex.toUpperCase().replace(/.{60}/g, '$&\n'),
      'hex after 0x': `0x${hex}`,
      'a C array': hex.replace(/../g, '0x$&, '),
      'diagnostic notation': `h'${hex}'`,
      'wrapped base64': base64.replace(/.{64}/g, '$&\n'),
      'quoted base64url': `"${Buffer.from(hex, 'hex').toString('base64url')}",`,
      'a bearer token': `Bearer ${base64}`,
    }),
  )('a message is read from %s', (_form, text) => {
    expect(hexOf(readMessageBytes(saved(text)))).toBe(hex);
  });

  const certificate = issue('Leaf');
  const { pair } = certificate;
  const jwk = pair.publicKey.export({ format: 'jwk' });

  test.each(
    Object.entries({
      'a JWK': JSON.stringify(jwk, undefined, 2),
      'a JWK Set': JSON.stringify({ keys: [jwk] }),
      'PEM under a title': `[Clé publique]\n${publicPem(pair)}`,
      'a certificate': pemOf(certificate),
      'a private key beside its certificate': pemOf(certificate) + privatePem(pair),
      'DER as hex': pair.publicKey.export({ type: 'spki', format: 'der' }).toString('hex'),
      'a certificate as base64': Buffer.from(certificate.der).toString('base64'),
    }),
  )('a key is read from %s', async (_form, text) => {
    const { keys } = await readKeys(saved(text), createFullRegistry());
    expect(keys.map((key) => keyToJwk(key))).toEqual([jwk]);
  });

  test('certificates are read from PEM', () => {
    expect(readCertificates(saved(pemOf(certificate))).map(hexOf)).toEqual([
      hexOf(certificate.der),
    ]);
  });
});

test.each(['', '-', '----', '\n----', '-----'])(
  'no certificate is lost where only %j stands between END and BEGIN lines',
  (joint) => {
    const all = ['A', 'B', 'C'].map((name) => issue(name));
    const pem = all.map(pemOf).join('').replaceAll('-----\n-----', `-----${joint}`);
    expect(readCertificates(pem).map(hexOf)).toEqual(all.map(({ der }) => hexOf(der)));
    const { anchors, skipped } = readTrustAnchors(pem);
    expect([anchors.length, skipped]).toEqual([3, []]);
  },
);

test.each([
  ['', undefined, /empty/],
  ['eyJhbGciOiJub25lIn0.e30.', undefined, /this is a JWT/],
  ['-----BEGIN PUBLIC KEY-----\nAA==\n-----END PUBLIC KEY-----', undefined, /this is PEM/],
  [hex.slice(1), undefined, /odd number of digits/],
  [`${base64}\n!`, undefined, /line 2/],
  ['// a note\n{"v":1}', undefined, /JSON with other text/],
  [base64, 'hex', /not hex/],
  ['{"v":1}', 'hex', /JSON, not hex/],
  ['{"v":1}', 'base64url', /JSON, not base64url/],
  [
    Buffer.from(`\ufeff${Buffer.from(hex, 'hex').toString('latin1')}`, 'utf16le'),
    undefined,
    /PowerShell/,
  ],
  [bytesOf('ff00ff'), 'hex', /not hex/],
])('unreadable input %# is refused with its cause', (input, format, says) => {
  expect(() => readMessageBytes(input, format)).toThrow(
    expect.objectContaining({
      code: 'ERR_MESSAGE_MALFORMED',
      message: expect.stringMatching(says),
    }),
  );
});

test('the error for a broken JWK quotes none of it', async () => {
  const error = await readKeys('{"kty":"oct","k":hunter2}', createFullRegistry()).catch(
    (thrown) => thrown,
  );
  expect(error.message).toMatch(/^the JSON is not valid/);
  expect(error.message).not.toContain('hunter2');
});

test('a key as a database stores it is read, and is never taken for a secret', async () => {
  const x = 'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a';
  const key = `a301012006215820${x}`;
  const tagged = Buffer.from(`d8185828${key}`, 'hex');
  const jwk = issue('Vault').pair.publicKey.export({ format: 'jwk' });
  const forms = [tagged, tagged.toString('base64'), JSON.stringify(tagged), `\\x${key}`];
  for (const input of [...forms, JSON.stringify({ ...jwk, kty: 'EC-HSM' })]) {
    for (const format of [undefined, 'binary', 'hex']) {
      const { keys } = await readKeys(input, createFullRegistry(), format);
      expect(keys.map(({ type }) => type)).toEqual(['public']);
    }
  }
  const { keys } = await readKeys(x, createFullRegistry(), 'hex');
  expect([keys[0].type, keys[0].length]).toEqual(['secret', 32]);
});
