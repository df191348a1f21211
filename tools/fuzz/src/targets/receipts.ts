import { createHash } from 'node:crypto';
import { encode, type CborValue } from '@x/cbor-canonical';
import { createSign1, ES256 } from '@x/cose';
import { HEADER_VDP, HEADER_VDS } from '@x/cose-core/iana';
import * as receipts from '@x/cose-receipts';
import type { Seed } from '../engine/loop.ts';
import { KEYS } from '../seeds/keys.ts';
import { registry } from '../seeds/registries.ts';
import { cbor } from '../syntax/cbor.ts';
import { attempt, demand, demandSame } from './rules.ts';

const key = KEYS.p256;
const writing = { registry, alg: ES256.id };
const options = { registry, structures: [receipts.RFC9162_SHA256, receipts.CCF_LEDGER_SHA256] };

const sha256 = (...parts: readonly Uint8Array[]): Uint8Array =>
  new Uint8Array(createHash('sha256').update(Buffer.concat(parts)).digest());

const KNOWN = sha256(Uint8Array.of(1));
const STRANGER = sha256(Uint8Array.of(2));

/** A receipt may verify only for what it was made for, and only with the root that was signed. */
function receiptSeed(
  name: string,
  bytes: Uint8Array,
  verify: typeof receipts.verifyInclusionReceipt,
  [known, root]: readonly [Uint8Array, Uint8Array],
): Seed {
  async function check(input: Uint8Array): Promise<boolean> {
    const forStranger = await attempt(() => verify(input, STRANGER, key, options));
    demand(!forStranger, 'a receipt verified for something else');
    const result = await attempt(() => verify(input, known, key, options));
    if (result) demandSame(result.root, root, 'a root that was never signed is valid');
    return result !== undefined;
  }
  return { name, bytes, syntax: cbor, check };
}

async function ccfSeed(): Promise<Seed> {
  const leaf = sha256(STRANGER, sha256(Buffer.from('ce')), KNOWN);
  const root = sha256(STRANGER, leaf);
  const proof = new Map<number, CborValue>([
    [1, [STRANGER, 'ce', KNOWN]],
    [2, [[true, STRANGER]]],
  ]);
  const receipt = await createSign1(root, key, {
    ...writing,
    detached: true,
    protectedHeaders: new Map([[HEADER_VDS, receipts.CCF_LEDGER_SHA256.id]]),
    unprotectedHeaders: new Map([[HEADER_VDP, new Map([[-1, [encode(proof)]]])]]),
  });
  return receiptSeed('CCF', receipt, receipts.verifyInclusionReceipt, [KNOWN, root]);
}

async function statementSeed(log: receipts.MerkleLog): Promise<Seed> {
  const statement = await createSign1(KNOWN, key, { ...writing, unprotectedHeaders: { kid: 'a' } });
  const proof = log.proveInclusion(log.append(statement));
  const receipt = await receipts.createReceipt(proof, key, writing);
  async function check(input: Uint8Array): Promise<boolean> {
    const all = { ...options, logKeys: key, entry: 'statement' } as const;
    if (!(await attempt(() => receipts.verifyTransparentStatement(input, key, all)))) return false;
    demandSame(
      receipts.entryOf(input, 'statement'),
      statement,
      'a statement that no log has is valid',
    );
    return true;
  }
  return {
    name: 'statement',
    bytes: receipts.attachReceipts(statement, [receipt]),
    syntax: cbor,
    check,
  };
}

/** A receipt of each type and structure, and a statement that carries one. */
export async function receiptSeeds(): Promise<Seed[]> {
  const log = receipts.createMerkleLog();
  for (const entry of [encode(0), encode(1), KNOWN]) log.append(entry);
  const { root: older } = log.proveInclusion(0);
  for (const at of [3, 4, 5, 6]) log.append(encode(at));
  const [inclusion, consistency] = [log.proveInclusion(2), log.proveConsistency(3)];
  const { root } = inclusion;
  const sign = (proof: typeof inclusion | typeof consistency) =>
    receipts.createReceipt(proof, key, writing);
  return [
    receiptSeed('inclusion', await sign(inclusion), receipts.verifyInclusionReceipt, [KNOWN, root]),
    receiptSeed('consistency', await sign(consistency), receipts.verifyConsistencyReceipt, [
      older,
      root,
    ]),
    await ccfSeed(),
    await statementSeed(log),
  ];
}
