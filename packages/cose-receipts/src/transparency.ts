// A statement with its receipts: RFC 9943 section 7.
import { verifyHashEnvelope, verifySign1 } from '@x/cose-core';
import type {
  CoseError,
  HashedContent,
  KeySource,
  ReadOptions,
  VerifiedMessage,
} from '@x/cose-core';
import { HEADER_CWT_CLAIMS } from '@x/cose-core/iana';
import { applyPolicy, countLayers, createOptionCheck, isArray } from '@x/cose-core/toolkit';
import { requireBytes, startReading, withChanges } from '@x/cose-core/toolkit';
import { checkClaims, CLAIM_OPTIONS, type HeaderClaimChecks } from './claims.ts';
import { invalidArgument } from './errors.ts';
import { entryOf, receiptsIn, type EntryForm } from './statement.ts';
import { readReceipt, type ReceiptOptions, type VerifiedReceipt } from './verifying.ts';

/** How the receipts of a statement are checked. */
export interface AttachedReceiptOptions extends Pick<
  ReceiptOptions,
  'registry' | 'structures' | 'understoodLabels' | 'now' | 'limits'
> {
  /** The keys of the logs that are trusted. */
  readonly logKeys: KeySource;
  /** What those logs take as the entry. No other form is tried. */
  readonly entry: EntryForm;
  /** How many receipts must verify: `'any'` (the default), `'all'`, or a count of distinct keys. */
  readonly receiptPolicy?: ReadOptions['policy'];
}

/** One receipt of a statement, and whether it verified. */
export type ReceiptResult =
  | ({ readonly verified: true } & VerifiedReceipt)
  | { readonly verified: false; readonly error: CoseError };

/** Options of `verifyTransparentStatement`. Those of a reader, and `issuer` and `subject`, are for the statement. */
export interface TransparentStatementOptions
  extends ReadOptions, HeaderClaimChecks, AttachedReceiptOptions {
  /** What the statement must be the hash envelope of. */
  readonly content?: HashedContent | undefined;
}

/** A statement that its issuer signed and that a log holds. */
export interface VerifiedTransparentStatement extends VerifiedMessage<'sign1'> {
  /** Every receipt, in the order of the statement. */
  readonly receipts: readonly ReceiptResult[];
}

const checkNames = /* @__PURE__ */ createOptionCheck({
  ...CLAIM_OPTIONS,
  structures: ['vds'],
  logKeys: ['logKey'],
  receiptPolicy: ['receiptsPolicy', 'minReceipts'],
  content: ['artifact'],
});

async function readReceipts(
  statement: Uint8Array,
  options: AttachedReceiptOptions,
): Promise<ReceiptResult[]> {
  const { logKeys, registry, structures, understoodLabels, now } = options;
  const budget = startReading(logKeys, options);
  const { limits } = budget;
  if (!logKeys) throw invalidArgument('logKeys must be the keys of the logs that you trust');
  const subject = ['inclusion', entryOf(statement, options.entry, { limits })] as const;
  const attempts: { receipt: Uint8Array; result?: VerifiedReceipt }[] = receiptsIn(statement, {
    limits,
  }).map((receipt) => ({ receipt }));
  countLayers(budget, attempts.length);
  const forReceipts = { registry, structures, understoodLabels, now, limits };
  const { results } = await applyPolicy(options.receiptPolicy, attempts, async (attempt) => {
    attempt.result = await readReceipt(attempt.receipt, subject, logKeys, forReceipts, budget);
    return attempt.result.key;
  });
  return results.flatMap((each): ReceiptResult[] => {
    if (!each.verified) return [{ verified: false, error: each.error }];
    return each.signature.result ? [{ verified: true, ...each.signature.result }] : [];
  });
}

/**
 * Verifies the receipts that a statement carries, and not its signature. It is for a statement that
 * another function verifies, such as `verifyStreamed`.
 */
export async function verifyAttachedReceipts(
  statement: Uint8Array,
  options: AttachedReceiptOptions,
): Promise<readonly ReceiptResult[]> {
  checkNames(options);
  return await readReceipts(
    new Uint8Array(requireBytes(statement, 'the statement')),
    options ?? {},
  );
}

/**
 * Verifies the issuer's signature on a COSE_Sign1, and that its receipts put it in a trusted log.
 *
 * @example
 * const { payload } = await verifyTransparentStatement(statement, issuerKey, {
 *   registry,
 *   logKeys: logKey,
 *   entry: 'emptied-sha256',
 * });
 */
export async function verifyTransparentStatement(
  given: Uint8Array,
  keys: KeySource,
  options: TransparentStatementOptions,
): Promise<VerifiedTransparentStatement> {
  checkNames(options);
  // A copy, so that the signature and the receipts are checked on the same bytes.
  const statement = new Uint8Array(requireBytes(given, 'the statement'));
  const { content, understoodLabels = [] } = options ?? {};
  if (!isArray(understoodLabels)) throw invalidArgument('understoodLabels must be an array');
  const own = withChanges(options ?? {}, {
    understoodLabels: [...understoodLabels, HEADER_CWT_CLAIMS],
  });
  const verified = await (content === undefined
    ? verifySign1(statement, keys, own)
    : verifyHashEnvelope(statement, content, keys, own));
  checkClaims(verified, options);
  return { ...verified, receipts: await readReceipts(statement, options) };
}
