// Receipts of a log whose third entry is the frozen payload, and a statement with one.
import { createSign1, ES256, type CoseKey, type Registry } from '@x/cose';
import * as receipts from '@x/cose-receipts';
import type { Recipe } from './recipe.ts';

const [INDEX, OLDER_SIZE, SIZE] = [2, 3, 7];
const ENTRY_FORM = 'emptied-sha256';

function logWith(entry: Uint8Array, size: number): receipts.MerkleLog {
  const log = receipts.createMerkleLog();
  for (let at = 0; at < size; at++) log.append(at === INDEX ? entry : Uint8Array.of(at));
  return log;
}

export const RECEIPT_RECIPES: readonly Recipe[] = [
  {
    name: 'receipt of inclusion',
    format: 'inclusionReceipt',
    keys: ['P-256'],
    write: ({ payload, key, registry }) =>
      receipts.createReceipt(logWith(payload, SIZE).proveInclusion(INDEX), key('P-256'), {
        registry,
        alg: ES256.id,
      }),
  },
  {
    name: 'receipt of consistency',
    format: 'consistencyReceipt',
    keys: ['P-256'],
    write: ({ payload, key, registry }) =>
      receipts.createReceipt(logWith(payload, SIZE).proveConsistency(OLDER_SIZE), key('P-256'), {
        registry,
        alg: ES256.id,
      }),
  },
  {
    name: 'transparent statement',
    format: 'transparentStatement',
    keys: ['P-256'],
    async write({ payload, key, registry }) {
      const options = { registry, alg: ES256.id };
      const statement = await createSign1(payload, key('P-256'), options);
      const proof = logWith(receipts.entryOf(statement, ENTRY_FORM), SIZE).proveInclusion(INDEX);
      const receipt = await receipts.createReceipt(proof, key('P-256'), options);
      return receipts.attachReceipts(statement, [receipt]);
    },
  },
];

type Opener = (
  message: Uint8Array,
  payload: Uint8Array,
  keys: readonly CoseKey[],
  registry: Registry,
) => Promise<Uint8Array>;

/** Each verifies one of the three, and gives the payload that it is for. */
export const RECEIPT_OPENERS = {
  async inclusionReceipt(message, payload, keys, registry) {
    await receipts.verifyInclusionReceipt(message, payload, keys, { registry });
    return payload;
  },
  async consistencyReceipt(message, payload, keys, registry) {
    const { root } = logWith(payload, OLDER_SIZE).proveInclusion(0);
    await receipts.verifyConsistencyReceipt(message, root, keys, { registry });
    return payload;
  },
  async transparentStatement(message, _, keys, registry) {
    const options = { registry, logKeys: keys, entry: ENTRY_FORM } as const;
    return (await receipts.verifyTransparentStatement(message, keys, options)).payload;
  },
} satisfies Record<string, Opener>;
