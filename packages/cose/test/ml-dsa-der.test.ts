import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { AKP_PRIV, AKP_PUB } from '@x/cose-core/iana';
import { der } from '@x/cose-core/toolkit';
import * as cose from '../src/index.ts';

const file = new URL('../../../vectors/rfc9881.json', import.meta.url);
const { levels, 'ML-DSA-44': forms } = JSON.parse(readFileSync(file, 'utf8'));
const registry = cose.createFullRegistry();
const read = (input) => cose.importKey(input, { registry });
const derOf = (pem) => new Uint8Array(Buffer.from(pem.replace(/-----.*-----/g, ''), 'base64'));
const SEED = Uint8Array.from({ length: 32 }, (_, at) => at);

describe.each(levels)('$name of RFC 9881', (level) => {
  test('the seed gives the public key, and both are written as the RFC has them', async () => {
    const key = await read(level.seed);
    expect(registry.algorithms.get(key.alg).name).toBe(level.name);
    expect(key.bytes(AKP_PRIV)).toEqual(SEED);
    expect(cose.keyToPem(key).trim()).toBe(level.public.trim());
    expect(cose.keyToDer(key, { includePrivate: true })).toEqual(derOf(level.seed));
  });

  test('the public key, as DER, verifies what the seed signs', async () => {
    const message = await cose.createSign1(SEED, await read(derOf(level.seed)), { registry });
    const key = await read(derOf(level.public));
    expect(key.type).toBe('public');
    expect((await cose.verifySign1(message, key, { registry })).payload).toEqual(SEED);
  });
});

const [level44] = levels;
const publicKey = (await read(level44.public)).bytes(AKP_PUB);
const algorithm = (...parameters) =>
  der.sequence(der.oid('2.16.840.1.101.3.4.3.17'), ...parameters);
const pkcs8 = (content, ...rest) =>
  der.sequence(
    der.integer(Uint8Array.of(rest.length)),
    algorithm(),
    der.octetString(Uint8Array.from(content)),
    ...rest,
  );
const seedForm = [0x80, 32, ...SEED];
const publicField = (bytes) => Uint8Array.of(0x81, ...der.bitString(bytes).subarray(1));

test.each([
  ['the seed with its expanded key', forms.both, 'private'],
  ['the seed with its public key', pkcs8(seedForm, publicField(publicKey)), 'private'],
  ['a certificate', forms.certificate, 'public'],
  ['a certificate as DER', derOf(forms.certificate), 'public'],
])('reads %s', async (_, input, type) => {
  const key = await read(input);
  expect([key.type, key.bytes(AKP_PUB)]).toEqual([type, publicKey]);
});

test.each([
  ['the expanded key of another seed', forms.inconsistent, /does not belong/],
  ['another public key', pkcs8(seedForm, publicField(publicKey.toReversed())), /does not belong/],
  ['a short seed', pkcs8([0x80, 31, ...SEED.subarray(1)]), /forms of RFC 9881/],
  ['a seed without its tag', pkcs8(SEED), /forms of RFC 9881/],
  ['bytes after the seed', pkcs8([...seedForm, 0]), /forms of RFC 9881/],
  ['parameters', der.sequence(algorithm(der.null()), der.bitString(publicKey)), /well-formed/],
  ['a short public key', der.sequence(algorithm(), der.bitString(SEED)), /32 bytes/],
])('refuses %s', async (_, input, says) => {
  const refusal = { code: 'ERR_KEY_INVALID', message: expect.stringMatching(says) };
  await expect(read(input)).rejects.toMatchObject(refusal);
});

test('an expanded key alone is told that it lacks its seed', async () => {
  const refusal = { code: 'ERR_KEY_UNSUPPORTED', message: expect.stringMatching(/with its seed/) };
  await expect(read(forms.expandedKey)).rejects.toMatchObject(refusal);
});

test.each(['seed', 'public'])('without the key type, the %s form names it', async (form) => {
  const refusal = { code: 'ERR_KEY_UNSUPPORTED', message: expect.stringMatching(/has AKP/) };
  await expect(cose.importKey(level44[form])).rejects.toMatchObject(refusal);
});

test('the key shares no memory with its input', async () => {
  const input = derOf(level44.seed);
  const key = await read(input);
  input.fill(0);
  expect(key.bytes(AKP_PRIV)).toEqual(SEED);
});
