import { execFileSync } from 'node:child_process';
import { createPrivateKey, createPublicKey } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { importKey, keyToDer, keyToJwk, keyToPem } from '@x/cose-key';
import { expectRefusal, PRIVATE, toHex } from '../examples.ts';

const folder = mkdtempSync(join(tmpdir(), 'cose-key-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs openssl, with FILE standing for a file that holds `input`. */
function openssl(command: string, input: Uint8Array | string = '') {
  writeFileSync(join(folder, 'FILE'), input);
  return execFileSync('openssl', command.split(' '), { cwd: folder, stdio: 'pipe' });
}

const ec = (name) => `-algorithm EC -pkeyopt ec_paramgen_curve:${name}`;
// Small, for speed: the size of a modulus is checked where the key is used.
const rsa = (name) => `-algorithm ${name} -pkeyopt rsa_keygen_bits:1024`;
const pss = (hash, mask, salt) =>
  `${rsa('RSA-PSS')} -pkeyopt rsa_pss_keygen_md:${hash} -pkeyopt rsa_pss_keygen_mgf1_md:${mask} -pkeyopt rsa_pss_keygen_saltlen:${salt}`;

const COMMON = {
  private: ['pkcs8 -topk8 -nocrypt -in FILE'],
  public: ['pkey -pubout -in FILE', 'req -new -x509 -subj /CN=a -key FILE'],
};
const EC_FORMS = {
  private: [
    ...COMMON.private,
    'ec -in FILE',
    'ec -no_public -in FILE',
    'ec -conv_form compressed -in FILE',
  ],
  public: [...COMMON.public, 'ec -pubout -conv_form compressed -in FILE'],
};
const RSA_FORMS = {
  private: [...COMMON.private, 'rsa -traditional -in FILE'],
  public: [...COMMON.public, 'rsa -RSAPublicKey_out -in FILE'],
};
const CANNOT_SIGN = { ...COMMON, public: ['pkey -pubout -in FILE'] };

const derOf = (pem) => Buffer.from(String(pem).replace(/-----.*-----/g, ''), 'base64');

describe.each([
  ['P-256', ec('P-256'), EC_FORMS],
  ['P-384', ec('P-384'), EC_FORMS],
  ['P-521', ec('P-521'), EC_FORMS],
  ['secp256k1', ec('secp256k1'), EC_FORMS],
  ['Ed25519', '-algorithm Ed25519', COMMON],
  ['Ed448', '-algorithm Ed448', COMMON],
  ['X25519', '-algorithm X25519', CANNOT_SIGN],
  ['X448', '-algorithm X448', CANNOT_SIGN],
  ['RSA', rsa('RSA'), RSA_FORMS],
])('a %s key from openssl', (_, algorithm, forms) => {
  const pem = String(openssl(`genpkey ${algorithm}`));
  const expected = {
    private: createPrivateKey(pem).export({ format: 'jwk' }),
    public: createPublicKey(pem).export({ format: 'jwk' }),
  };

  test('imports in each form, as PEM and as DER', async () => {
    for (const type of ['private', 'public']) {
      for (const command of forms[type]) {
        const converted = openssl(command, pem);
        expect(keyToJwk(await importKey(String(converted)), PRIVATE)).toEqual(expected[type]);
        expect(keyToJwk(await importKey(derOf(converted)), PRIVATE)).toEqual(expected[type]);
      }
    }
  });

  test('is exported as openssl writes it, and openssl reads it', async () => {
    const key = await importKey(expected.private);
    expect(keyToPem(key, PRIVATE)).toBe(pem);
    expect(keyToPem(key)).toBe(
      String(openssl('pkey -inform DER -pubout -in FILE', keyToDer(key, PRIVATE))),
    );
    expect(toHex(keyToDer(key))).toBe(
      toHex(openssl('pkey -pubin -outform DER -in FILE', keyToPem(key))),
    );
  });
});

describe('an RSA-PSS key from openssl', () => {
  test.each([
    [rsa('RSA-PSS'), undefined],
    [pss('sha256', 'sha256', 32), -37],
    [pss('sha384', 'sha384', 20), -38],
  ])('has the alg that its parameters fix (%#)', async (algorithm, alg) => {
    const pem = openssl(`genpkey ${algorithm}`);
    const modulus = String(openssl('rsa -modulus -noout -in FILE', pem));
    for (const input of [
      pem,
      createPrivateKey(pem),
      ...COMMON.public.map((command) => openssl(command, pem)),
    ]) {
      const key = await importKey(input);
      expect(key.alg).toBe(alg);
      expect(`Modulus=${toHex(key.bytes(-1)).toUpperCase()}\n`).toBe(modulus);
    }
    expect(
      String(openssl('pkey -check -noout -in FILE', keyToPem(await importKey(pem), PRIVATE))),
    ).toMatch(/is valid/);
  });

  test.each([pss('sha256', 'sha1', 32), pss('sha1', 'sha1', 20), pss('sha256', 'sha256', 33)])(
    'is refused if they rule out every COSE algorithm (%#)',
    (algorithm) =>
      expectRefusal(
        () => importKey(openssl(`genpkey ${algorithm}`)),
        'ERR_KEY_UNSUPPORTED',
        /PS256/,
      ),
  );
});

test('the EC PARAMETERS block of openssl ecparam is passed over', async () => {
  const pem = openssl('ecparam -name secp384r1 -genkey');
  expect(String(pem)).toMatch(/^-----BEGIN EC PARAMETERS/);
  expect(await importKey(pem)).toMatchObject({ crv: 2, type: 'private' });
});

test.each([
  'pkcs8 -topk8 -passout pass:word -in FILE',
  'pkcs8 -topk8 -passout pass:word -outform DER -in FILE',
  'ec -aes128 -passout pass:word -in FILE',
])('the output of `%s` is said to be encrypted', (command) =>
  expectRefusal(
    () => importKey(openssl(command, openssl(`genpkey ${ec('P-256')}`))),
    'ERR_KEY_ENCRYPTED',
    /decrypt/,
  ),
);

test.each([
  [`${rsa('RSA')} -pkeyopt rsa_keygen_primes:3`, /more than two primes/],
  [`${ec('P-256')} -pkeyopt ec_param_enc:explicit`, /named_curve/],
  [ec('P-224'), /curve is none of/],
  ['-algorithm DH -pkeyopt group:ffdhe2048', /none of RSA/],
])('a key made with `%s` is said to be unsupported', (algorithm, message) =>
  expectRefusal(() => importKey(openssl(`genpkey ${algorithm}`)), 'ERR_KEY_UNSUPPORTED', message),
);

test('PEM inside a DER certificate is not taken for the key', async () => {
  const [own, planted] = [1, 2].map(() => openssl('genpkey -algorithm Ed25519'));
  const extension = `1.2.3=DER:${toHex(openssl('pkey -pubout -in FILE', planted))}`;
  const certificate = openssl(
    `req -new -x509 -subj /CN=a -addext ${extension} -outform DER -key FILE`,
    own,
  );
  expect(keyToPem(await importKey(certificate))).toBe(
    String(openssl('pkey -pubout -in FILE', own)),
  );
});
