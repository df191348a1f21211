import { chmodSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { beforeEach, expect, test } from '@jest/globals';
import { decodeUnverifiedCwt } from '@x/cwt';
import { pairFiles, secret } from '../keys.ts';
import { expectFailure, load, ok, path, save } from '../shell.ts';

const URI = 'https://as.example/1';
const CREATE = `status create --uri ${URI} --size 16 --bits 2 --expires-in 1h`;
const SET = 'status set list -k as.pem';
const VERIFY = 'cwt verify token -k as.pub';

const claimsOf = (name) => decodeUnverifiedCwt(load(name)).unverifiedClaims;
const bytesOf = (name) => [...inflateSync(claimsOf(name)[65533].lst)];
const issue = (claims, flags = '-k as.pem') =>
  ok(`cwt issue ${flags} -o token --force`, { input: JSON.stringify(claims) });

beforeEach(async () => {
  save({ ...pairFiles('as'), ...pairFiles('other') });
  await ok(`${CREATE} -k as.pem --ttl 5m --kid k1 -o list`);
  await issue({ 65535: { status_list: { idx: 5, uri: URI } } });
});

test('a token passes, is suspended, and is revoked', async () => {
  expect((await ok(`${VERIFY} --status-list list`)).stderr).toBe('');
  await ok(`${SET} --index 5 --status suspended`);
  expect(bytesOf('list')).toEqual([0, 0b1000, 0, 0]);
  await expectFailure(`${VERIFY} --status-list list`, 1, /ERR_STATUS_SUSPENDED/);
  await ok(`${SET} --index 5 --index 0 --status revoked`);
  await expectFailure(`${VERIFY} --status-list list`, 1, /ERR_STATUS_REVOKED/);
  await ok(`${SET} --index 1 --status 3`);
  const { stdout } = await ok('status get list -k as.pub --index 5 --index 4 --index 1');
  expect(stdout).toBe('revoked\nvalid\n3\n');
});

test('without the flag, only a token with a status claim gets a warning', async () => {
  expect((await ok(VERIFY)).stderr).toMatch(/^warning: .*status claim.*may be revoked/);
  await issue({ sub: 'a' }, '-k as.pem --header 15={"65535":{}}');
  expect((await ok(VERIFY)).stderr).toMatch(/may be revoked/);
  await issue({ status: 'gold' });
  expect((await ok(VERIFY)).stderr).toBe('');
  await expectFailure(`${VERIFY} --status-list list`, 1, /ERR_STATUS_MISSING/);
});

test('cwt issue warns of a status claim under a text label', async () => {
  const { stderr } = await issue({ status: { status_list: { idx: 5, uri: URI } } });
  expect(stderr).toMatch(/write "65535"/);
});

test('a list that cannot be used is no verdict', async () => {
  await ok(`${CREATE} -k other.pem -o foreign`);
  await ok(`${CREATE.replace(URI, 'urn:x')} -k as.pem -o elsewhere`);
  for (const [flags, cause] of [
    ['foreign', 'signature'],
    ['elsewhere', 'no given list'],
    ['token', 'no given list'],
    ['list --now 2100-01-01', 'expired'],
    ['list --status-list foreign', 'several'],
    ['list --status-key other.pub', 'its own token'],
    ['list --limit maxListBytes=3', '--limit maxListBytes'],
  ]) {
    const says = new RegExp(`${cause}.*\\(ERR_STATUS_UNAVAILABLE\\)\n$`);
    await expectFailure(`${VERIFY} --status-list ${flags}`, 1, says);
  }
  await ok(`${VERIFY} --status-list elsewhere --status-list list`);
  await ok(`${VERIFY} --status-list foreign --status-key other.pub`);
});

test('set keeps the claims, headers and lifetime, and renews an expired list', async () => {
  const lst = { $bytes: '78dadbb918000217015d' };
  const claims = { iss: 'as', sub: URI, iat: 1000, exp: 1600, 65534: 9, 65533: { bits: 1, lst } };
  const flags = '--typ application/statuslist+cwt --kid k2 --header note=x';
  await ok(`cwt issue -k as.pem ${flags} -o list --force`, { input: JSON.stringify(claims) });
  await ok('countersign list -k other.pem -o list --force');
  await expectFailure('status get list -k as.pub --index 0', 1, /ERR_CWT_EXPIRED/);
  expect((await ok(`${SET} --index 1 --status revoked`)).stderr).toMatch(/countersignatures/);
  const { unverifiedClaims: kept, protectedHeaders, kid } = decodeUnverifiedCwt(load('list'));
  expect([kept.iss, kept[65534], kept.exp - kept.iat]).toEqual(['as', 9, 600]);
  expect([protectedHeaders.get('note'), String.fromCharCode(...kid)]).toEqual(['x', 'k2']);
  await ok(`${SET} --expires-in 2h --ttl 1m`);
  const renewed = claimsOf('list');
  expect([renewed.exp - renewed.iat, renewed[65534]]).toEqual([7200, 60]);
  expect(bytesOf('list')).toEqual([0xbb, 0xa3]);
});

test.each(['hex', 'base64url'])('a MACed list in %s stays so', async (format) => {
  save({ key: secret() });
  await ok(`${CREATE} -k key --format ${format} -o text`);
  await ok('status set text -k key --index 1 --status revoked');
  const { stdout } = await ok(`status get text -k key --index 1 --format ${format}`);
  expect(stdout).toBe('revoked\n');
});

test('with --out or standard input, the file stays as it is', async () => {
  const before = load('list');
  await ok(`${SET} --index 0 --status revoked -o copy`);
  const piped = await ok('status set -k as.pem --index 1 --status revoked', { input: before });
  save({ piped: piped.bytes });
  expect([load('list'), bytesOf('copy')[0], bytesOf('piped')[0]]).toEqual([before, 1, 4]);
});

test('set changes the file behind a link, and keeps its permissions', async () => {
  chmodSync(path('list'), 0o666);
  symlinkSync('list', path('link'));
  await ok('status set link -k as.pem --index 0 --status revoked');
  expect([bytesOf('list')[0], statSync(path('list')).mode & 0o777]).toEqual([1, 0o666]);
});

test('runs at the same time lose no change', async () => {
  await Promise.all([0, 1, 2, 3].map((at) => ok(`${SET} --index ${at} --status revoked`)));
  expect(bytesOf('list')).toEqual([0b01010101, 0, 0, 0]);
});

test.each([
  [`${SET} --index 0 --index 16 --status revoked`, 2, /below the list's size, 16/],
  [`${SET} --index 0 --status 4`, 2, /from 0 to 3/],
  [`${SET} --index 0 --status revokd`, 2, /valid, revoked, suspended/],
  [`${SET} --index 0 --expires-in 1h`, 2, /--status/],
  [`${SET} --status revoked`, 2, /--index/],
  [`${SET} --index= --status revoked`, 2, /whole number/],
  ['status set list -k as.pub --index 0 --status 1', 2, /private key/],
  ['status set list -k other.pem --index 0 --status 1', 1, /ERR_SIGNATURE_INVALID/],
  ['status set token -k as.pem --index 0 --status 1', 1, /no status list/],
  ['status get list -k as.pub --index 16', 2, /--index: .*size/],
  ['status get list -k as.pub --index 0 --uri urn:x', 1, /ERR_CWT_SUBJECT/],
  ['status get list --index 0', 2, /--key/],
  [`${CREATE} -k as.pem -o list`, 2, /exists/],
  [`${CREATE.replace('bits 2', 'bits 3')} -k as.pem`, 2, /--bits takes/],
  [`${CREATE.replace(URI, 'list')} -k as.pem`, 2, /must be a URI/],
  [`${VERIFY} --status-key as.pub`, 2, /add --status-list/],
  [`${VERIFY} --status-list list --status-list as.pem`, 2, /^error: as\.pem: /],
  [`${VERIFY} --status-list absent`, 2, /cannot read absent/],
])('"cose %s" fails, and changes no file', async (line, status, says) => {
  const before = [load('list'), readdirSync(path())];
  await expectFailure(line, status, says);
  expect([load('list'), readdirSync(path())]).toEqual(before);
});
