import { beforeEach, expect, test } from '@jest/globals';
import {
  crlPemOf,
  extension,
  issue,
  issueCa,
  issueCrl,
  pemOf,
  serial,
} from '@x/test-fixtures/certificates';
import { privatePem, secret } from '../keys.ts';
import { expectFailure, ok, save } from '../shell.ts';

const root = issueCa('Root');
const ca = issueCa('CA', root);
const leaf = issue('Leaf', ca, serial(5));
const ber = issue('Ber', undefined, {
  extensions: [extension('2.5.29.19', Uint8Array.of(0x30, 3, 1, 1, 1))],
});
const now = '--now 2030-06-01';
const trust = `--trust root --crl top ${now}`;

beforeEach(() =>
  save({
    key: privatePem(leaf.pair),
    shared: secret(),
    leaf: pemOf(leaf),
    chain: pemOf(leaf) + pemOf(ca),
    root: pemOf(root),
    ber: pemOf(ber),
    list: pemOf(ber) + pemOf(ca).slice(0, 80) + pemOf(root),
    top: issueCrl(root),
    clear: crlPemOf(issueCrl(ca)),
    revoking: issueCrl(ca, [[[5]]]),
  }),
);

const write = (line) => ok(`${line} -o message`, { input: '{}' });

test.each([
  ['sign', 'verify'],
  ['sign --type sign', 'verify'],
  ['cwt issue', 'cwt verify'],
  ['jsms sign', 'jsms verify'],
])('after "%s", "%s" asks the CRLs, and a key does not get round them', async (sign, verify) => {
  await write(`${sign} -k key --x5chain chain`);
  await ok(`${verify} message ${trust} --crl clear`);
  for (const key of ['', ' -k leaf']) {
    await expectFailure(`${verify} message ${trust} --crl revoking${key}`, 1, /ERR_X509_REVOKED/);
    await expectFailure(`${verify} message ${trust}${key}`, 1, /--crl has no CRL .*_UNKNOWN/);
  }
  await expectFailure(`${verify} message -k leaf --crl clear`, 2, /--crl would check nothing/);
});

test.each([
  ['mac -k shared', 'verify -k shared'],
  ['cwt issue -k shared --type encrypt0', 'cwt verify -k shared'],
  ['jsms mac -r shared', 'jsms verify -k shared'],
])('after "%s", --crl is refused for want of a chain', async (line, read) => {
  await write(line);
  await expectFailure(`${read} message ${trust}`, 1, /--crl cannot be checked \(ERR_UNSUPPORTED/);
});

test('with --crl, a key does not stand in for the chain of a signer', async () => {
  await write('sign -k key');
  await expectFailure(`verify -k leaf message ${trust}`, 1, /ERR_X509_MISSING/);
});

test('a pinned leaf gets a warning, and a file that is no CRL is named', async () => {
  await write('sign -k key --x5chain chain');
  const { stderr } = await ok(`verify message --trust leaf --crl revoking ${now}`);
  expect(stderr).toMatch(/no CRL was consulted/);
  await expectFailure(`verify message ${trust} --crl leaf`, 2, /leaf: a CRL is malformed/);
});

test('malformed anchors are passed over by position, unless none is left', async () => {
  await write('sign -k key --x5chain chain');
  const { stderr } = await ok(`verify message --trust list ${now}`);
  expect(stderr).toMatch(
    /^warning: list: certificate 1 \(CN=Ber\) .*\n.*certificate 2 .*cut short/,
  );
  await expectFailure(`verify message --trust ber ${now}`, 2, /ber: .*ERR_X509_MALFORMED/);
});
