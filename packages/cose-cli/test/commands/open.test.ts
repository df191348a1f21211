import { beforeEach, describe, expect, test } from '@jest/globals';
import { ders, issue, issueCa, pemOf } from '@x/test-fixtures/certificates';
import { ecPair, pairFiles, privatePem, publicPem, secret } from '../keys.ts';
import { expectFailure, load, ok, save, saveVector } from '../shell.ts';

const TYPES = [
  ['A.1', 'verify', 'decrypt'],
  ['A.2', 'verify', 'decrypt'],
  ['A.3', 'decrypt', 'verify'],
  ['A.4', 'decrypt', 'verify'],
  ['A.5', 'verify', 'decrypt'],
  ['A.6', 'verify', 'decrypt'],
];

describe.each(TYPES)('RFC 9338 %s', (name, command, other) => {
  test('opens with and without its tag', async () => {
    saveVector('rfc9338', name);
    const message = load('message');
    for (const input of [message, message.subarray(message[0] === 0xd8 ? 2 : 1)]) {
      expect((await ok(`${command} -k key0`, { input })).stdout).toBe('This is the content.');
    }
  });

  test('is sent to the right command', async () => {
    saveVector('rfc9338', name);
    await expectFailure(`${other} message -k key0`, 1, `use "cose ${command}"`);
  });

  test('is refused with other external data', async () => {
    saveVector('rfc9338', name);
    await expectFailure(
      `${command} message -k key0 --aad 00`,
      1,
      /--aad.*ERR_(SIGNATURE|MAC|DECRYPTION)/,
    );
  });

  test('opens with a warning that its countersignature was not checked', async () => {
    saveVector('rfc9338', name);
    expect((await ok(`${command} message -k key0`)).stderr).toMatch(
      /countersignatures.*not checked/,
    );
  });

  test('has a countersignature that verifies', async () => {
    save({ notary: saveVector('rfc9338', name).countersignatureKey });
    const { stdout, stderr } = await ok('verify message --countersignatures -k notary');
    expect([stdout, stderr]).toEqual(['', expect.stringMatching(/^Verified countersignature 0/)]);
  });
});

test('a changed signature byte is refused', async () => {
  saveVector('rfc8392', 'A.3');
  const input = load('message');
  input[input.length - 1] ^= 1;
  await expectFailure('verify -k key0', 1, /signature is invalid.*ERR_SIGNATURE_INVALID/, {
    input,
  });
});

test('--alg is an allow-list', async () => {
  saveVector('rfc8392', 'A.3');
  await ok('verify message -k key0 --alg ES256 --alg EdDSA');
  await expectFailure('verify message -k key0 --alg EdDSA', 1, /ERR_ALG_NOT_REGISTERED/);
});

test('an untagged message of unknown algorithm takes its type from the key, or asks for --type', async () => {
  save({ key: secret(), ...pairFiles('a') });
  const input = '8447a1013a0001116fa041614107';
  await expectFailure('verify -k key', 1, /-70000 is not registered/, { input });
  await expectFailure('verify -k key -k a.pub', 1, /add --type/, { input });
});

test('a terminal is told that verify has not checked the claims', async () => {
  saveVector('rfc8392', 'A.3');
  const { stderr } = await ok('verify message -k key0', { terminal: true });
  expect(stderr).toContain('Verified COSE_Sign1: ES256, key "AsymmetricECDSA256"');
  expect(stderr).toContain('"cose cwt verify"');
});

describe('with certificates', () => {
  const root = issueCa('Root');
  const middle = issueCa('Middle', root);
  const leaf = issue('Leaf', middle);
  const now = '--now 2030-06-01';

  beforeEach(async () => {
    save({
      key: privatePem(leaf.pair),
      chain: pemOf(leaf) + pemOf(middle),
      leaf: ders(leaf)[0],
      middle: pemOf(middle),
      root: `The root\r\n${pemOf(root)}`,
      other: pemOf(issueCa('Root')),
    });
    await ok('sign -k key --x5chain chain -o message', { input: 'hi' });
  });

  test('a chain to an anchor verifies, and a terminal is told whose it is', async () => {
    const { stdout, stderr } = await ok(`verify message --trust root ${now}`, { terminal: true });
    expect([stdout, stderr]).toEqual([
      'hi\n',
      expect.stringContaining('CN=Leaf < CN=Middle < CN=Root'),
    ]);
  });

  test('another root, or a time outside the validity, is refused', async () => {
    await expectFailure(`verify message --trust other ${now}`, 1, /ERR_X509_(UNTRUSTED|SIGNATURE)/);
    await expectFailure('verify message --trust root --now 2031-06-01', 1, /ERR_X509_VALIDITY/);
  });

  test('--cert completes a chain, and trusts nothing', async () => {
    await ok('sign -k key --x5chain leaf --type sign -o short');
    await expectFailure(`verify short --trust root ${now}`, 1, /ERR_X509_UNTRUSTED/);
    await ok(`verify short --trust root --cert middle ${now}`);
    await expectFailure('verify short --cert leaf', 2, /--cert trusts nothing/);
  });

  test('a key is still tried where the certificates lead to no anchor', async () => {
    expect(await ok('verify message --trust other -k leaf')).toMatchObject({
      stdout: 'hi',
      stderr: expect.stringMatching(/^warning: .* not by a certificate under the trust anchors/),
    });
    expect((await ok(`verify message --trust root -k leaf ${now}`)).stderr).toBe('');
  });

  test('--now is refused where no date would be checked', async () => {
    await expectFailure(`verify message -k leaf ${now}`, 2, /--now would check nothing/);
    await expectFailure(`jsms verify message -k leaf ${now}`, 2, /--now would check nothing/);
  });

  test('a critical x5chain is understood where it is validated', async () => {
    await ok('cwt issue -k key --x5chain chain --crit x5chain -o token', { input: '{}' });
    for (const command of ['verify', 'cwt verify']) {
      await ok(`${command} token --trust root ${now}`);
      await expectFailure(`${command} token -k leaf`, 1, /ERR_CRIT_NOT_UNDERSTOOD/);
    }
  });

  test('the issuers in a chain are no keys, whatever else the file holds', async () => {
    save({
      issuer: privatePem(middle.pair),
      mixed: pemOf(leaf) + pemOf(middle) + publicPem(ecPair()),
    });
    await ok('sign -k issuer -o foreign');
    await ok('verify message -k mixed');
    await expectFailure('verify foreign -k mixed', 1, /ERR_SIGNATURE_INVALID/);
  });

  test('a chain that is not that of the key is not written', async () => {
    await expectFailure('sign -k key --x5chain middle', 2, /not that of the signing key/);
  });

  test('a chain given as a recipient is its leaf alone', async () => {
    save({ issuer: privatePem(middle.pair) });
    await ok('encrypt -r chain -o sealed');
    await ok('decrypt sealed -k key');
    await expectFailure('decrypt sealed -k issuer', 1, /ERR_DECRYPTION_FAILED/);
  });

  test('inspect names the subjects, and says which have expired', async () => {
    const { stdout } = await ok('inspect message --now 2031-06-01');
    expect(stdout).toContain('[0]: CN=Leaf  (X.509 certificate)');
    expect(stdout).toContain('not after: 2030-12-31T23:59:59Z  [expired]');
  });
});
