// Receipts: those that a statement carries, and one on its own.
import { HEADER_RECEIPTS } from '@x/cose-core/iana';
import { decodeUnverified } from '@x/cose-core';
import { verifyAttachedReceipts, verifyInclusionReceipt } from '@x/cose-receipts';
import type { VerifiedReceipt } from '@x/cose-receipts';
import { toHex } from '@x/cose-core/toolkit';
import { escapeControls } from '../input/text.ts';
import type { Findings } from './findings.ts';
import type { Keyring } from './keyring.ts';
import type { JudgeOptions } from './options.ts';

const UNCHECKED = 'the message carries receipts, which were not checked';

const under = ({ structure, root }: VerifiedReceipt): string =>
  `${structure.name}, under the root ${toHex(root)}`;

/** Checks a message's receipts if the options name a log, and else says that it has some. */
export async function receiptFindings(
  message: Uint8Array,
  options: JudgeOptions,
): Promise<Findings> {
  const { registry, receipts, understoodLabels, now, limits } = options;
  if (receipts === undefined) {
    const hasReceipts = decodeUnverified(message, options).unprotectedHeaders.has(HEADER_RECEIPTS);
    return { summary: [], cautions: hasReceipts ? [UNCHECKED] : [] };
  }
  const all = { registry, understoodLabels, now, limits, ...receipts };
  const results = [...(await verifyAttachedReceipts(message, all)).entries()];
  return {
    summary: results.flatMap(([at, each]) =>
      each.verified ? `Verified receipt ${at}: ${under(each)}` : [],
    ),
    cautions: results.flatMap(([at, each]) =>
      each.verified ? [] : `receipt ${at} is not verified: ${escapeControls(each.error.message)}`,
    ),
  };
}

/** Verifies that a message is a log's receipt for an entry. */
export async function verifyAsReceipt(
  message: Uint8Array,
  { entry, structures }: Extract<JudgeOptions['expect'], { kind: 'receipt' }>,
  keyring: Keyring,
  options: JudgeOptions,
) {
  const all = { ...options, structures };
  const receipt = await verifyInclusionReceipt(message, entry, keyring.source, all);
  return { receipt, summary: `The log holds the entry: ${under(receipt)}` };
}
