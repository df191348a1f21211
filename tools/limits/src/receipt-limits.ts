// Proofs, whose cost must follow their length and not the size of tree that they claim.
import { ES256, generateKey } from '@x/cose';
import { createReceipt, RFC9162_SHA256, verifyInclusionReceipt } from '@x/cose-receipts';
import { accepts, refuses, timed, type Check } from './check.ts';
import { options, PAYLOAD, times } from './inputs.ts';

const HASH = new Uint8Array(32);
const REPEATS = 5000;

/** The root that a path gives the last leaf of a tree. */
const rootOf = (size: bigint, length: number) =>
  RFC9162_SHA256.inclusionRoots(
    [[size, size - 1n, times(length, () => HASH)]],
    RFC9162_SHA256.hashEntry(PAYLOAD),
  );

export const receiptLimits: Check[] = [
  accepts('receipt: a tree of 2^64 - 1 entries', async () => {
    const [key, treeSize] = [await generateKey(ES256), 2n ** 64n - 1n];
    const [root = HASH] = rootOf(treeSize, 63);
    const proof = { root, treeSize, leafIndex: treeSize - 1n, path: times(63, () => HASH) };
    const receipt = await createReceipt(proof, key, options);
    return () => verifyInclusionReceipt(receipt, PAYLOAD, key, options);
  }),
  refuses('receipt: a path of 100,000', 'ERR_RECEIPT_MALFORMED', () => () => rootOf(2n, 100_000)),
  {
    name: 'receipt: a path of 8, in a tree of 2^63 + 128 over one of 2^8',
    async run() {
      const timeIn = (size: bigint) => timed(() => times(REPEATS, () => rootOf(size, 8)));
      await timeIn(256n);
      return `time ×${((await timeIn(2n ** 63n + 128n)) / (await timeIn(256n))).toFixed(1)}`;
    },
  },
];
