import { generateKeyPairSync, sign } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { createFullRegistry, createSign1, importKey } from '@x/cose';
import * as x509 from '@x/test-fixtures/certificates';
import { expectFailure, ok, save } from '../shell.ts';

const { extension, issue, issueCa, pemOf, purposes, usage, Usage } = x509;
const root = issueCa('Root');
const ca = issueCa('CA', root);
const leaf = issue('Leaf', ca);
const { pair } = leaf;
const lister = issue('Lister', root, {
  pair,
  extensions: [usage(Usage.nonRepudiation), purposes('1.0.18013.5.1.8')],
});
const odd = issue('Odd', root, { pair, extensions: [extension('1.2.3', Uint8Array.of(5, 0))] });
const pem = pair.privateKey.export({ type: 'pkcs8', format: 'pem' });
const key = await importKey(pem, { alg: -7 });
const TRUST = '--trust root --now 2030-06-01';

const signed = (...headers) =>
  createSign1(Buffer.from('tea'), key, {
    registry: createFullRegistry(),
    protectedHeaders: new Map(headers),
  });

beforeEach(async () => {
  save({ root: root.der, ca: ca.der, leaf: leaf.der, lister: lister.der, key: pem, tea: 'tea' });
  save({ chain: pemOf(leaf) + pemOf(ca), stranger: issue('Stranger', root).der });
  save({
    secret: { kty: 'oct', k: Buffer.alloc(32, 1).toString('base64url') },
    claims: { exp: 2e9 },
  });
  save({ bare: await signed(), list: await signed([33, lister.der]) });
});

test('the text label "x5chain" is shown, verified and may be critical', async () => {
  save({ message: await signed(['x5chain', [leaf.der, ca.der]], [2, ['x5chain']]) });
  expect((await ok(`verify message ${TRUST}`)).stdout).toBe('tea');
  expect((await ok('inspect message')).stdout).toMatch(/"x5chain".*\n.*CN=Leaf.*X.509/);
});

describe.each([
  ['verify', 'sign tea'],
  ['cwt verify', 'cwt issue claims'],
  ['jsms verify', 'jsms sign tea'],
  ['verify --countersignatures', 'countersign bare'],
])('%s', (verify, write) => {
  test('takes --leaf', async () => {
    await ok(`${write} --key key --out message`);
    const line = `${verify} message ${TRUST}`;
    expect((await ok(`${line} --leaf chain`)).stderr).not.toMatch(/warning/);
    await ok(`${line} --leaf leaf --cert ca`);
    await expectFailure(`${line} --leaf leaf --key key`, 1, /to --trust, or .* to --cert/);
    await expectFailure(`${line} --leaf stranger --key key`, 1, /ERR_(SIGNATURE_INVALID|KEY_NOT)/);
  });

  test('takes --key-usage and --purpose, for which no key stands in', async () => {
    await ok(`${write} --key key --x5chain lister --out message`);
    await expectFailure(`${verify} message ${TRUST}`, 1, /add --key-usage nonRepudiation/);
    const line = `${verify} message ${TRUST} --key-usage nonRepudiation`;
    await ok(`${line} --purpose 1.2.3 --purpose 1.0.18013.5.1.8`);
    await expectFailure(`${line} --purpose 1.2.3 --key key`, 1, /--purpose.*ERR_X509_KEY_USAGE/);
  });
});

test.each(['--leaf chain', '--key-usage nonRepudiation', '--purpose 1.2.3'])(
  '%s is refused where no chain is validated',
  async (flag) => {
    const [name] = flag.split(' ');
    await expectFailure(`verify list --key key ${flag}`, 2, new RegExp(`${name} .*add --trust`));
    const says = new RegExp(`so ${name} cannot be checked \\(ERR_UNSUPPORTED`);
    for (const [at, format] of ['', 'jsms'].entries()) {
      await ok(`${format} mac tea --key secret --kid k --out mac${at}`);
      await expectFailure(`${format} verify mac${at} --key secret ${TRUST} ${flag}`, 1, says);
    }
  },
);

test('a key does not stand in for a chain where the signature names no algorithm', async () => {
  await ok('countersign bare --abbreviated --key key --out message');
  const line = `verify message --countersignatures --key key ${TRUST}`;
  await ok(line);
  await expectFailure(`${line} --purpose 1.2.3`, 1, /ERR_(UNSUPPORTED|X509_MISSING)/);
});

test.each([
  ['--key-usage signing', /digitalSignature, nonRepudiation/],
  ['--purpose codeSigning', /object identifier/],
  ['--leaf tea', /tea: .*ERR_X509_MALFORMED/],
  ['--leaf leaf --leaf chain', /only once/],
])('%s is wrong usage', (flags, says) => expectFailure(`verify bare ${TRUST} ${flags}`, 2, says));

test.each([
  [[], /pass it in --leaf \(ERR_X509_MISSING/],
  [[['33', leaf.der]], /text label "33"/],
  [[[34, [-16, new Uint8Array(32)]]], /pass it in --cert /],
  [[[35, 'https://ca.example/leaf']], /x5u is not followed: .* --leaf/],
  [[[33, odd.der]], /needs --understand-extension/],
])('a refusal names the way out: %#', async (headers, says) => {
  save({ message: await signed(...headers) });
  await expectFailure(`verify message ${TRUST}`, 1, says);
});

test('--understand-extension settles a critical extension', async () => {
  save({ message: await signed([33, odd.der]) });
  expect((await ok(`verify message ${TRUST} --understand-extension 1.2.3`)).stdout).toBe('tea');
});

test('without a key, the commands that take anchors say so', async () => {
  await expectFailure('verify list', 2, /--key FILE, or --trust FILE/);
  await expectFailure('decrypt list', 2, /add --key FILE\. /);
});

test('a key still decrypts a token whose signer must have a chain', async () => {
  await ok('cwt issue claims --key key --x5chain lister --out inner');
  await ok('encrypt inner --key secret --out message');
  const line = `cwt verify message --key secret ${TRUST} --key-usage nonRepudiation`;
  expect(JSON.parse((await ok(line)).stdout)).toHaveProperty('exp');
  await expectFailure(`${line} --purpose 1.2.3`, 1, /ERR_X509_KEY_USAGE/);
});

test('a warning names flags too', async () => {
  await ok('sign tea --type sign --key key --x5chain lister --out one');
  await ok('sign one --add-signer --key key --x5chain chain --out two');
  expect((await ok(`verify two ${TRUST}`)).stderr).toMatch(/warning: signature 0 .*--key-usage/);
});

describe('RS1', () => {
  const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const hex = (text) => Buffer.from(text, 'hex');
  const signature = sign(
    'sha1',
    hex('846a5369676e61747572653145a10139fffe4043746561'),
    rsa.privateKey,
  );
  const message = Buffer.concat([hex('d28445a10139fffea043746561590100'), signature]);
  beforeEach(() => save({ message, rsa: rsa.privateKey.export({ type: 'pkcs8', format: 'pem' }) }));

  test('verifies under --allow-weak alone, and --alg still decides', async () => {
    const line = 'verify message --key rsa';
    await expectFailure(line, 1, /needs --allow-weak \(ERR_ALG_NOT_REGISTERED\)\n/);
    await expectFailure(`${line} --alg RS1`, 2, /--allow-weak/);
    await expectFailure(`${line} --allow-weak --alg RS256`, 1, /--alg rules it out/);
    expect((await ok(`${line} --allow-weak`)).stdout).toBe('tea');
    await ok(`${line} --allow-weak --alg RS1`);
  });

  test('is named, and never written', async () => {
    expect((await ok('inspect message')).stdout).toMatch(/RS1, which is weak/);
    await expectFailure('sign tea --key rsa --alg RS1', 2, /only verifies/);
  });

  test('leaves its identifier to a plugin', async () => {
    const plugin =
      "{ kind: 'signature', id: -65535, name: 'Own', keys: [{ kty: 3 }], verify: () => false }";
    save({ 'own.mjs': `export default ${plugin};` });
    const line = 'verify message --key rsa --plugin own.mjs --allow-weak';
    await expectFailure(line, 1, /ERR_SIGNATURE_INVALID/);
  });
});

test('ML-DSA keys are read from PEM, and written as PEM', async () => {
  const file = new URL('../../../../vectors/rfc9881.json', import.meta.url);
  const { levels, 'ML-DSA-44': forms } = JSON.parse(readFileSync(file, 'utf8'));
  save({ both: forms.both, certificate: forms.certificate });
  await ok('sign tea --key both --out message');
  expect((await ok('verify message --key certificate')).stdout).toBe('tea');
  expect((await ok('key public both --to pem')).stdout.trim()).toBe(levels[0].public.trim());

  const spki = (await ok('key public both --to der')).bytes;
  save({ certified: issue('Quantum', root, { spki }).der });
  await ok('sign tea --key both --x5chain certified --out chained');
  expect((await ok(`verify chained ${TRUST}`)).stdout).toBe('tea');
});
