import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { createFullRegistry, importKey } from '@x/cose';
import { attachReceipts, createMerkleLog, createReceipt } from '@x/cose-receipts';
import { run } from '../../src/run.ts';
import { pairFiles, secret } from '../keys.ts';
import { cose, expectFailure, load, ok, path, save } from '../shell.ts';

const keys = { ...pairFiles('issuer'), ...pairFiles('log'), shared: secret() };
const image = Buffer.alloc(2_500_000, 'firmware');
const SMALL = '--limit maxMessageBytes=5000';

beforeEach(() => save({ ...keys, image }));

describe('a detached file past the limit', () => {
  test.each([
    ['sign --key issuer.pem', 'issuer.pub'],
    ['sign --key issuer.pem --key log.pem', 'log.pub'],
    ['mac --key shared', 'shared'],
    ['mac --recipient shared', 'shared'],
  ])('is streamed by %s', async (write, key) => {
    await ok(`${write} image --detached --out message ${SMALL}`);
    const verify = `verify message --payload image --key ${key}`;
    expect((await ok(verify)).bytes.equals(image)).toBe(true);
    expect((await ok(`${verify} ${SMALL}`)).bytes.equals(image)).toBe(true);
    await ok(`${verify} ${SMALL} --out copy`);
    expect(load('copy').equals(image)).toBe(true);
    save({ image: Buffer.from(image).fill(0, image.length - 1) });
    await expectFailure(`${verify} ${SMALL}`, 1, /ERR_(SIGNATURE|MAC)_INVALID/);
    await expectFailure(`${verify} ${SMALL} --out /dev/null`, 1, /ERR_(SIGNATURE|MAC)_INVALID/);
    await expectFailure(`${verify} ${SMALL} --out other`, 1, /ERR_(SIGNATURE|MAC)_INVALID/);
    expect(existsSync(path('other'))).toBe(false);
  });

  test('is written as it was verified, though it changes meanwhile', async () => {
    await ok('sign image --key issuer.pem --detached --out message');
    const hash = createHash('sha256');
    const stdout = new Writable({
      write(chunk, _, done) {
        writeFileSync(path('image'), Buffer.alloc(image.length, 'malware'));
        hash.update(chunk);
        done();
      },
    });
    const line = `verify message --payload image --key issuer.pub ${SMALL}`;
    expect(await run(line.split(' '), { stdout, stderr: process.stderr, cwd: path() })).toBe(0);
    expect(hash.digest()).toEqual(createHash('sha256').update(image).digest());
  });

  test('shows a terminal its progress, and not its bytes', async () => {
    await ok('sign image --key issuer.pem --detached --out message');
    const line = `verify message --payload image --key issuer.pub ${SMALL}`;
    const { stdout, stderr } = await ok(line, { terminal: true });
    expect([stdout, stderr]).toEqual([
      '',
      expect.stringMatching(/Hashing \[[^]*Verified[^]*not shown/),
    ]);
  });

  test('needs a hash envelope under EdDSA', async () => {
    await ok('key generate --alg Ed25519 --out ed');
    await expectFailure(`sign image --key ed --detached ${SMALL}`, 2, /--hash-envelope/);
  });
});

describe('receipts', () => {
  const entryOf = (bytes) => createHash('sha256').update(bytes).digest();
  let root;
  beforeEach(async () => {
    const { bytes: statement } = await ok('sign --key issuer.pem', { input: 'tea' });
    const log = createMerkleLog();
    log.append(image);
    const proof = log.proveInclusion(log.append(entryOf(statement)));
    const options = { registry: createFullRegistry(), alg: -7 };
    const receipt = await createReceipt(proof, await importKey(keys['log.pem']), options);
    root = Buffer.from(proof.root).toString('hex');
    save({
      statement,
      receipt,
      entry: entryOf(statement),
      both: attachReceipts(statement, [receipt]),
    });
  });

  test('one is verified for its entry alone', async () => {
    const verify = 'receipt verify receipt --key log.pub';
    expect((await ok(`${verify} --entry entry`)).stdout).toBe(`${root}\n`);
    await ok('receipt verify both --select 2 --key log.pub --entry entry');
    await expectFailure(`${verify} --entry statement`, 1, /ERR_RECEIPT_INVALID/);
    await expectFailure(verify, 2, /--entry FILE/);
    await expectFailure(
      'receipt verify statement --key issuer.pub --entry entry',
      1,
      /ERR_RECEIPT_MALFORMED/,
    );
  });

  test('--log-key demands one, and without it they are said to be unchecked', async () => {
    const verify = (file) => `verify ${file} --key issuer.pub --log-key log.pub`;
    expect(await ok(verify('both'))).toMatchObject({ stdout: 'tea', stderr: '' });
    await expectFailure(verify('statement'), 1, /ERR_RECEIPT_MISSING/);
    await expectFailure(`${verify('both')} --entry-form emptied`, 1, /ERR_RECEIPT_INVALID/);
    await expectFailure(
      'verify both --key issuer.pub --log-key issuer.pub',
      1,
      /ERR_RECEIPT_INVALID/,
    );
    await expectFailure('verify both --key log.pub --log-key log.pub', 1, /ERR_SIGNATURE_INVALID/);
    await expectFailure('verify both --key issuer.pub --ccf', 2, /add --log-key/);
    expect((await ok('verify both --key issuer.pub')).stderr).toMatch(
      /receipts, which were not checked/,
    );
    await ok('mac --key shared --out maced', { input: 'tea' });
    await expectFailure('verify maced --key shared --log-key log.pub', 1, /ERR_MESSAGE_TYPE/);
  });

  test('inspect shows the proof', async () => {
    expect((await ok('inspect both')).stdout).toMatch(
      /RFC9162_SHA256 \(1\)[^]*inclusion \(-1\)[^]*tree size: 2\s+leaf index: 1\s+path/,
    );
  });
});

test.each(['A128CTR', 'A256CBC'])('%s needs its flag, and warns', async (alg) => {
  const flag = '--allow-unauthenticated';
  const needsFlag = new RegExp(`${alg} .* needs ${flag}`);
  await expectFailure(`encrypt image --recipient shared --alg ${alg}`, 2, needsFlag);
  await ok(`encrypt image --recipient shared --alg ${alg} ${flag} --out message`);
  await expectFailure('decrypt message --key shared', 1, needsFlag);
  const { bytes, stderr } = await cose(`decrypt message --key shared ${flag}`);
  expect([bytes.equals(image), stderr]).toEqual([
    true,
    expect.stringContaining('nothing was authenticated'),
  ]);
  await expectFailure(`decrypt message --key shared ${flag} --aad 01`, 1, /--aad.*ERR_ALG_NO_AAD/);
  expect((await ok('inspect message')).stdout).toContain(`${alg}, which authenticates nothing`);
  await ok(`key generate --alg ${alg} ${flag} --out own`);
  await expectFailure('encrypt image --key own', 2, needsFlag);
});
