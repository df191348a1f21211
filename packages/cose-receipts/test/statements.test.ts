import { createHash } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createHashEnvelope, createSign1, editUnprotectedHeaders, SHA_256 } from '@x/cose';
import { attachReceipts, createReceipt, entryOf } from '@x/cose-receipts';
import { verifyAttachedReceipts, verifyTransparentStatement } from '@x/cose-receipts';
import { entry, expectCode, hex, issuerKey, logKey, logOf, otherKey } from './fixtures.ts';
import { registry, toHex } from './fixtures.ts';

const FORMS = ['statement', 'statement-sha256', 'emptied', 'emptied-sha256'];

const statement = await createSign1(entry(9), issuerKey, {
  registry,
  protectedHeaders: { cwtClaims: { iss: 'acme', sub: 'lamp' } },
  unprotectedHeaders: { kid: 'acme-1' },
});

function receiptFor(message, form = 'emptied', key = logKey) {
  const log = logOf(3);
  return createReceipt(log.proveInclusion(log.append(entryOf(message, form))), key, { registry });
}

const receipt = await receiptFor(statement);
const transparent = attachReceipts(statement, [receipt]);
const options = { registry, logKeys: logKey, entry: 'emptied' };
const verify = (message, more) =>
  verifyTransparentStatement(message, issuerKey, { ...options, ...more });

test.each(FORMS)('a log that takes %s is met by that form and no other', async (form) => {
  const message = attachReceipts(statement, [await receiptFor(statement, form)]);
  expect(await verify(message, { entry: form })).toMatchObject({
    payload: entry(9),
    receipts: [{ verified: true, key: logKey }],
  });
  for (const other of FORMS.filter((each) => each !== form)) {
    await expectCode(verify(message, { entry: other }), 'ERR_RECEIPT_INVALID');
  }
});

test.each([
  ['unsorted headers', 'd28443a10126', 'a218630004412a', '41014102'],
  ['indefinite lengths', 'd9d9f7d29f43a10126', 'bf186300ff', '5f4101ff4102ff'],
  ['long heads and no tag', '98045803a10126', 'a0', 'f6580102'],
])('a statement with %s keeps its bytes', (_, before, bucket, after) => {
  const original = hex(before + bucket + after);
  const twice = attachReceipts(attachReceipts(original, [receipt]), [receipt]);
  expect(entryOf(twice, 'statement')).toEqual(original);
  expect(toHex(entryOf(twice, 'emptied'))).toBe(`${before}a0${after}`);
  const digest = createHash('sha256').update(original).digest('hex');
  expect(toHex(entryOf(twice, 'statement-sha256'))).toBe(digest);
});

test('both the signature and a receipt are needed', async () => {
  await expectCode(verify(statement), 'ERR_RECEIPT_MISSING');
  await expectCode(verify(transparent, { logKeys: otherKey }), 'ERR_RECEIPT_INVALID');
  await expectCode(
    verifyTransparentStatement(transparent, otherKey, options),
    'ERR_SIGNATURE_INVALID',
  );
  const other = await createSign1(entry(8), issuerKey, { registry });
  await expectCode(verify(attachReceipts(other, [receipt])), 'ERR_RECEIPT_INVALID');
  const odd = editUnprotectedHeaders(statement, { set: new Map([[394, [1]]]) });
  await expectCode(verify(odd), 'ERR_RECEIPT_MALFORMED');
});

test('a policy counts logs, and not receipts', async () => {
  const second = await receiptFor(statement, 'emptied', otherKey);
  const both = attachReceipts(transparent, [second]);
  const logKeys = [logKey, otherKey];
  expect(await verifyAttachedReceipts(both, options)).toMatchObject([
    { verified: true },
    { verified: false, error: { code: 'ERR_RECEIPT_INVALID' } },
  ]);
  await expectCode(verify(both, { receiptPolicy: 'all' }), 'ERR_RECEIPT_INVALID');
  expect((await verify(both, { logKeys, receiptPolicy: 2 })).receipts).toHaveLength(2);
  const repeated = attachReceipts(transparent, [receipt]);
  await expectCode(verify(repeated, { logKeys, receiptPolicy: 2 }), 'ERR_SIGNATURE_POLICY');
});

test('all the receipts share one limit on operations', async () => {
  const many = attachReceipts(statement, Array(70).fill(receipt));
  await expectCode(verify(many, { logKeys: otherKey }), 'ERR_LIMIT_OPERATIONS');
});

test("issuer and subject are the statement's", async () => {
  expect((await verify(transparent, { issuer: 'acme', subject: 'lamp' })).key).toBe(issuerKey);
  await expectCode(verify(transparent, { issuer: 'other' }), 'ERR_CWT_ISSUER');
  await expectCode(verify(transparent, { subject: 'other' }), 'ERR_CWT_SUBJECT');
});

test('content is checked against a hash envelope', async () => {
  const envelope = await createHashEnvelope(entry(1), issuerKey, { registry, hash: SHA_256 });
  const message = attachReceipts(envelope, [await receiptFor(envelope)]);
  expect((await verify(message, { content: [entry(1)] })).payload).toHaveLength(32);
  await expectCode(verify(message, { content: entry(2) }), 'ERR_HASH_MISMATCH');
  await expectCode(verify(transparent, { content: entry(9) }), 'ERR_HEADER_INVALID');
});

test('the log and its form of entry must be stated', async () => {
  for (const more of [
    { entry: undefined },
    { entry: 'hash' },
    { logKeys: undefined },
    { logKey },
  ]) {
    const mistaken = 'logKey' in more ? { logKeys: undefined, ...more } : more;
    await expectCode(verify(transparent, mistaken), 'ERR_INVALID_ARGUMENT');
  }
  for (const receipts of [receipt, [], [statement]]) {
    expect(() => attachReceipts(statement, receipts)).toThrow(
      expect.objectContaining({ code: 'ERR_INVALID_ARGUMENT' }),
    );
  }
});
