import { createHash, generateKeyPairSync, verify } from 'node:crypto';
import { beforeEach, expect, test } from '@jest/globals';
import { diagnose, encode } from '@x/cbor-canonical';
import { decodeUnverified } from '@x/cose-core';
import { ecPair, pairFiles, secret } from '../keys.ts';
import { expectFailure, load, ok, save } from '../shell.ts';
import { hexOf } from '../vectors.ts';

const decoded = (name = 'message') => decodeUnverified(load(name));
beforeEach(() => save({ ...pairFiles('a'), ...pairFiles('b'), note: 'hello' }));

test.each([
  ['P-256', -7, 'sha256', () => ecPair()],
  ['P-384', -35, 'sha384', () => ecPair('P-384')],
  ['P-521', -36, 'sha512', () => ecPair('P-521')],
  ['secp256k1', -47, 'sha256', () => ecPair('secp256k1')],
  ['Ed25519', -8, null, () => generateKeyPairSync('ed25519')],
  ['RSA', -37, 'sha256', () => generateKeyPairSync('rsa', { modulusLength: 2048 })],
])(
  'a PEM key for %s signs with algorithm %d, as OpenSSL confirms',
  async (name, alg, hash, make) => {
    const pair = make();
    save(pairFiles('own', pair));
    await ok('sign note -k own.pem --aad 0102 -o message');
    const signed = encode([
      'Signature1',
      encode(new Map([[1, alg]])),
      Buffer.of(1, 2),
      load('note'),
    ]);
    const key = {
      key: pair.publicKey,
      dsaEncoding: 'ieee-p1363',
      ...(name === 'RSA' && { padding: 6 }),
    };
    expect(verify(hash, signed, key, decoded().authenticator)).toBe(true);
  },
);

test('a key that cannot sign is named as such', async () => {
  save({ shared: secret() });
  await expectFailure('sign note -k a.pub', 2, /a public one/);
  await expectFailure('sign note -k shared', 2, /use "cose mac"/);
});

test('several keys make a COSE_Sign, which is judged by the policy', async () => {
  await ok('sign note -k a.pem -k b.pem --alg ES256 --alg esp256 -o message');
  expect(decoded().layers.map(({ alg }) => alg)).toEqual([-7, -9]);
  expect((await ok('verify message -k b.pub')).stderr).toMatch(/signature 0 is not verified/);
  await ok('verify message -k a.pub -k b.pub --policy all');
  await expectFailure('verify message -k b.pub --policy all', 1, /ERR_SIGNATURE_INVALID/);
  await expectFailure('verify message -k b.pub --policy 2', 1, /ERR_SIGNATURE_POLICY/);
});

test('a signer is added to a detached COSE_Sign', async () => {
  await ok('sign note -k a.pem --type sign --detached -o first');
  await ok('sign first --add-signer --payload note -k b.pem --kid b -o message');
  await expectFailure('verify message -k a.pub', 1, /--payload FILE.*ERR_PAYLOAD_MISSING/);
  expect((await ok('verify message --payload note -k a.pub -k b.pub --policy 2')).stdout).toBe(
    'hello',
  );
});

test('headers go where the flags say, and critical ones must be understood', async () => {
  await ok(
    'sign note -k a.pem --kid k --content-type 60 --typ a/b --header -70000={"$bytes":"ff"} ' +
      '--crit -70000 --unprotected note=text --untagged -o message',
  );
  const { protectedHeaders, unprotectedHeaders, tags } = decoded();
  expect(diagnose(encode([tags, protectedHeaders, unprotectedHeaders]))).toBe(
    `[[], {1: -7, 2: [-70000], 3: 60, 16: "a/b", -70000: h'ff'}, {4: h'6b', "note": "text"}]`,
  );
  await expectFailure('verify message -k a.pub', 1, /ERR_CRIT_NOT_UNDERSTOOD/);
  await ok('verify message -k a.pub --understand -70000 --typ a/b');
  await expectFailure(
    'verify message -k a.pub --understand -70000 --typ a/c',
    1,
    /ERR_TYP_MISMATCH/,
  );
  await expectFailure('sign note -k a.pem --typ a --header typ=b', 2, /set twice/);
});

test('--json sends JSON as canonical CBOR, and prints it again', async () => {
  const json = { bb: [1.5, null], a: { $bytes: '00ff' }, 1: { $int: '18446744073709551615' } };
  await ok('sign -k a.pem --json -o message', { input: JSON.stringify(json) });
  expect(hexOf(decoded().unverifiedContent)).toBe(
    'a361311bffffffffffffffff61614200ff62626282f93e00f6',
  );
  expect(JSON.parse((await ok('verify message -k a.pub --json')).stdout)).toEqual(json);
});

test('--json on a payload that is no CBOR says so', async () => {
  await ok('sign note -k a.pem -o message');
  await expectFailure('verify message -k a.pub --json', 2, /valid, but.*leave out --json/);
});

test('a hash envelope signs the digest of a stream, and checks the content', async () => {
  const content = Buffer.alloc(2_500_000, 'abcdefg');
  save({ content });
  const { stderr } = await ok(
    'sign content -k a.pem --hash sha-384 --content-type a/b -o message',
    { terminal: true },
  );
  expect(stderr).toMatch(/Hashing \[#+-+\] 41% 1 MB/);
  expect(hexOf(decoded().unverifiedContent)).toBe(
    createHash('sha384').update(content).digest('hex'),
  );
  expect(Object.fromEntries(decoded().protectedHeaders)).toEqual({ 1: -7, 258: -43, 259: 'a/b' });

  expect((await ok('verify message -k a.pub --payload -', { input: content })).stderr).toBe('');
  await expectFailure('verify message -k a.pub --payload note', 1, /ERR_HASH_MISMATCH/);
  await expectFailure(
    'verify message -k a.pub --payload content --policy 2',
    1,
    /ERR_SIGNATURE_POLICY/,
  );
  expect((await ok('verify message -k a.pub')).stderr).toMatch(/no content was checked/);
});

test.each([[''], ['--abbreviated'], ['--target 0'], ['--target 0 --abbreviated']])(
  'a countersignature made with "%s" verifies under its own key only',
  async (flags) => {
    await ok('sign note -k a.pem --type sign -o first');
    await ok(`countersign first -k b.pem ${flags} -o message`);
    const check = `verify message --countersignatures ${flags.replace('--abbreviated', '')}`;
    await ok(`${check} -k b.pub`);
    await expectFailure(`${check} -k a.pub`, 1, /ERR_SIGNATURE_INVALID/);
    await ok('verify message -k a.pub');
  },
);

test('a countersignature on an inner layer does not count for the body', async () => {
  await ok('sign note -k a.pem --type sign -o first');
  await ok('countersign first -k b.pem --target 0 -o message');
  await expectFailure('verify message --countersignatures -k b.pub', 1, /--target 0 has one/);
});
