import type { Seed } from '../engine/loop.ts';
import { fromHex } from '../syntax/tree.ts';
import { cborSeeds } from './cbor.ts';
import { certificateSeeds } from './certificates.ts';
import { crlSeeds } from './crls.ts';
import { cwtSeeds } from './cwt.ts';
import { documentSeeds } from './documents.ts';
import { draft01Seeds } from './draft01.ts';
import { jsmsSeeds } from './jsms.ts';
import { derSeeds, keySeeds } from './keys.ts';
import { messageSeeds } from './messages.ts';
import { targetNamed, type TargetName } from './names.ts';
import { receiptSeeds } from './receipts.ts';
import { statusSeeds } from './status.ts';

const TARGETS: Record<TargetName, () => Seed[] | Promise<Seed[]>> = {
  cbor: cborSeeds,
  messages: messageSeeds,
  keys: keySeeds,
  der: derSeeds,
  certificates: certificateSeeds,
  crls: crlSeeds,
  cwt: cwtSeeds,
  status: statusSeeds,
  documents: documentSeeds,
  receipts: receiptSeeds,
  draft01: draft01Seeds,
  jsms: jsmsSeeds,
};

/** The seeds of a target. */
export async function seedsOf(target: string): Promise<Seed[]> {
  return await TARGETS[targetNamed(target)]();
}

/** Runs a finding's input again. Rejects while the fault is there; else says if it was accepted. */
export async function replay(target: string, seed: string, input: string): Promise<boolean> {
  const found = (await seedsOf(target)).find(({ name }) => name === seed);
  if (!found) throw new RangeError(`${target} has no seed "${seed}"`);
  return await found.check(fromHex(input));
}
