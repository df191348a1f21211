import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { createSign1, decodeUnverified } from '@x/cose';
import { CCF_LEDGER_SHA256, createReceipt, RFC9162_SHA256 } from '@x/cose-receipts';
import { verifyConsistencyReceipt, verifyInclusionReceipt } from '@x/cose-receipts';
import { edited, entry, expectCode, logKey, logOf, otherKey, registry } from './fixtures.ts';

const options = { registry };
const proof = logOf(7).proveInclusion(2);
const receipt = await createReceipt(proof, logKey, options);
const verify = (message, more) =>
  verifyInclusionReceipt(message, entry(2), logKey, { registry, ...more });

const vdp = (label, ...proofs) => new Map([[label, proofs.map((each) => encode(each))]]);
const withProofs = (proofs) => edited(receipt, (fields) => fields[1].set(396, proofs));
const signed = (root, vds, proofs, more) =>
  createSign1(root, logKey, {
    registry,
    detached: true,
    protectedHeaders: new Map([[395, vds]]),
    unprotectedHeaders: new Map([[396, proofs]]),
    ...more,
  });
const own = vdp(-1, [7, 2, proof.path]);

test('a receipt has the form of RFC 9942 section 5.2.1', async () => {
  const { tags, protectedHeaders, unprotectedHeaders, unverifiedContent } =
    decodeUnverified(receipt);
  expect([tags, unverifiedContent, protectedHeaders.get(395)]).toEqual([[18], null, 1]);
  expect(unprotectedHeaders.get(396)).toEqual(own);
  expect(await verify(receipt)).toMatchObject({ root: proof.root, structure: RFC9162_SHA256 });
});

test('another entry, key or path is refused', async () => {
  await expectCode(
    verifyInclusionReceipt(receipt, entry(3), logKey, options),
    'ERR_RECEIPT_INVALID',
  );
  await expectCode(
    verifyInclusionReceipt(receipt, entry(2), otherKey, options),
    'ERR_RECEIPT_INVALID',
  );
  for (const fields of [
    [7, 3, proof.path],
    [7, 7, proof.path],
    [7, 2, proof.path.slice(1)],
    [2n ** 64n - 1n, 2, proof.path],
  ]) {
    await expectCode(verify(withProofs(vdp(-1, fields))), 'ERR_RECEIPT_INVALID');
  }
});

test('a root that is embedded must be the one that the proof gives', async () => {
  const embedded = await signed(proof.root, 1, own, { detached: false });
  expect((await verify(embedded)).root).toEqual(proof.root);
  await expectCode(
    verifyInclusionReceipt(embedded, entry(3), logKey, options),
    'ERR_RECEIPT_INVALID',
  );
});

test('of proofs for several entries, one serves, within the limit on operations', async () => {
  const two = withProofs(vdp(-1, [7, 5, logOf(7).proveInclusion(5).path], [7, 2, proof.path]));
  expect((await verify(two)).root).toEqual(proof.root);
  await expectCode(verify(two, { limits: { maxOperations: 1 } }), 'ERR_LIMIT_OPERATIONS');
  await expectCode(verify(two, { limits: { maxLayers: 1 } }), 'ERR_LIMIT_LAYERS');
});

test('only the protected vds chooses the structure', async () => {
  const structures = [RFC9162_SHA256, CCF_LEDGER_SHA256];
  await expectCode(verify(await signed(proof.root, 2, own)), 'ERR_RECEIPT_UNSUPPORTED');
  await expectCode(
    verify(await signed(proof.root, 9, own), { structures }),
    'ERR_RECEIPT_UNSUPPORTED',
  );
  await expectCode(verify(receipt, { structures: [CCF_LEDGER_SHA256] }), 'ERR_RECEIPT_UNSUPPORTED');
  const unprotectedHeaders = new Map([
    [395, 1],
    [396, own],
  ]);
  const unprotected = await createSign1(proof.root, logKey, {
    registry,
    detached: true,
    unprotectedHeaders,
  });
  await expectCode(verify(unprotected), 'ERR_RECEIPT_MALFORMED');
});

test.each([
  ['no tag', encode(decode(receipt).value), 'ERR_RECEIPT_MALFORMED'],
  ['no map of proofs', withProofs([]), 'ERR_RECEIPT_MALFORMED'],
  ['no proofs', withProofs(vdp(-1)), 'ERR_RECEIPT_MALFORMED'],
  ['a negative index', withProofs(vdp(-1, [7, -1, []])), 'ERR_RECEIPT_MALFORMED'],
  ['a short hash', withProofs(vdp(-1, [2, 0, [entry(1)]])), 'ERR_RECEIPT_MALFORMED'],
  [
    'a path of 66',
    withProofs(vdp(-1, [2, 0, Array(66).fill(proof.root)])),
    'ERR_RECEIPT_MALFORMED',
  ],
  ['a proof of consistency', withProofs(vdp(-2, [1, 1, []])), 'ERR_RECEIPT_MISSING'],
  ['an unknown type of proof', withProofs(new Map([...own, [-3, []]])), 'ERR_RECEIPT_UNSUPPORTED'],
])('a receipt with %s is refused', (_, message, code) => expectCode(verify(message), code));

test('a log that has grown is consistent with its own past alone', async () => {
  const grown = await createReceipt(logOf(12).proveConsistency(7), logKey, options);
  const { root } = await verifyConsistencyReceipt(grown, proof.root, logKey, options);
  expect(root).toEqual(logOf(12).proveInclusion(0).root);
  const other = logOf(6).proveInclusion(0).root;
  await expectCode(verifyConsistencyReceipt(grown, other, logKey, options), 'ERR_RECEIPT_INVALID');
});

test("a receipt's issuer and expiry are checked", async () => {
  const protectedHeaders = { cwtClaims: { iss: 'log', exp: 1000 } };
  const dated = await createReceipt(proof, logKey, { registry, protectedHeaders });
  const now = new Date(999_000);
  expect((await verify(dated, { now, issuer: ['log'] })).key).toBe(logKey);
  await expectCode(verify(dated), 'ERR_CWT_EXPIRED');
  await expectCode(verify(dated, { now, issuer: 'lo' }), 'ERR_CWT_ISSUER');
  await expectCode(verify(receipt, { subject: 'any' }), 'ERR_CWT_SUBJECT');
});

test('mistakes in a call are refused', async () => {
  for (const call of [
    () => verify(receipt, { iss: 'log' }),
    () => verify(receipt, { audience: 'me' }),
    () => verify(receipt, { structures: RFC9162_SHA256 }),
    () => verify(receipt, { now: 5 }),
    () => verifyInclusionReceipt(receipt, undefined, logKey, options),
    () => verifyInclusionReceipt(receipt, entry(2), logKey),
    () => createReceipt({ ...proof, root: undefined }, logKey, options),
    () => createReceipt({ ...proof, treeSize: 70 }, logKey, options),
  ]) {
    await expectCode(call(), 'ERR_INVALID_ARGUMENT');
  }
});

describe('CCF', () => {
  const sha256 = (...parts) =>
    new Uint8Array(createHash('sha256').update(Buffer.concat(parts)).digest());
  const [transaction, dataHash, left, right] = [1, 2, 3, 4].map((at) => sha256(entry(at)));
  const leaf = sha256(transaction, sha256(Buffer.from('ce:1')), dataHash);
  const root = sha256(sha256(left, leaf), right);
  const proofFrom = (start, last = right) =>
    new Map([
      [1, start],
      [
        2,
        [
          [true, left],
          [false, last],
        ],
      ],
    ]);
  const inclusion = proofFrom([transaction, 'ce:1', dataHash]);
  const ccf = { registry, structures: [CCF_LEDGER_SHA256] };
  const verifyCcf = async (proofs, given = dataHash, more = {}) =>
    verifyInclusionReceipt(await signed(root, 2, proofs, more), given, logKey, ccf);

  test("the entry must be the leaf's data hash", async () => {
    expect((await verifyCcf(vdp(-1, inclusion))).root).toEqual(root);
    await expectCode(verifyCcf(vdp(-1, inclusion), left), 'ERR_RECEIPT_INVALID');
    await expectCode(verifyCcf(vdp(-1, inclusion), entry(2)), 'ERR_RECEIPT_INVALID');
  });

  test('all proofs lead to one root, which is detached', async () => {
    const astray = proofFrom([transaction, 'ce:1', dataHash], left);
    await expectCode(verifyCcf(vdp(-1, inclusion, astray)), 'ERR_RECEIPT_INVALID');
    await expectCode(
      verifyCcf(vdp(-1, inclusion), dataHash, { detached: false }),
      'ERR_RECEIPT_MALFORMED',
    );
    await expectCode(verifyCcf(own), 'ERR_RECEIPT_MALFORMED');
  });

  test('the left siblings give the older root', async () => {
    const grown = await signed(root, 2, vdp(-2, proofFrom(leaf)));
    expect((await verifyConsistencyReceipt(grown, sha256(left, leaf), logKey, ccf)).root).toEqual(
      root,
    );
    await expectCode(verifyConsistencyReceipt(grown, leaf, logKey, ccf), 'ERR_RECEIPT_INVALID');
  });
});
