// The receipts in a statement's unprotected bucket. A log hashes a statement's exact bytes, so they
// are cut and joined here, and never encoded anew.
import { decodeFirst, encode } from '@x/cbor-canonical';
import { CoseError, decodeUnverified, type CborValue, type DecodeOptions } from '@x/cose-core';
import { HEADER_RECEIPTS, HEADER_VDS } from '@x/cose-core/iana';
import {
  concatBytes,
  isArray,
  isBytes,
  limitsOf,
  unshared,
  type Bytes,
} from '@x/cose-core/toolkit';
import { invalidArgument, malformed } from './errors.ts';
import { hashOf } from './structures/hashes.ts';

const FORMS = ['statement', 'statement-sha256', 'emptied', 'emptied-sha256'] as const;

/**
 * What a log takes as the entry for a statement: its bytes without their receipts, or with the whole
 * unprotected bucket emptied; or the SHA-256 of either.
 */
export type EntryForm = (typeof FORMS)[number];

type LimitOptions = Pick<DecodeOptions, 'limits'>;

// RFC 8949 section 3.
const MAP = 0xa0;
const INDEFINITE_MAP = 0xbf;
const BREAK = 0xff;

/** The length of the head that begins with a byte. */
function headLength(initial = 0): number {
  const info = initial & 0x1f;
  return info < 24 || info === 31 ? 1 : 1 + 2 ** (info - 24);
}

/** A statement, cut at its unprotected bucket. */
interface Pieces {
  readonly receipts: CborValue;
  /** The entries other than the receipts, as they were sent. */
  readonly others: readonly Uint8Array[];
  /** The statement with these entries in its bucket. */
  join(entries: readonly Uint8Array[], isDefinite?: boolean): Bytes;
}

function cut(statement: Uint8Array, options: LimitOptions = {}): Pieces {
  const limits = limitsOf(options);
  const { tags, unprotectedHeaders } = decodeUnverified(statement, { type: 'sign1', limits });
  const lengthAt = (at: number) =>
    decodeFirst(statement.subarray(at), { maxDepth: limits.maxDepth, maxItems: limits.maxItems })
      .length;
  let start = 0;
  for (let heads = 0; heads <= tags.length; heads++) start += headLength(statement[start]);
  start += lengthAt(start);

  let end = start + headLength(statement[start]);
  const others: Uint8Array[] = [];
  for (const label of unprotectedHeaders.keys()) {
    const entry = end;
    end += lengthAt(end);
    end += lengthAt(end);
    if (label !== HEADER_RECEIPTS) others.push(statement.subarray(entry, end));
  }
  const wasDefinite = statement[start] !== INDEFINITE_MAP;
  const [before, after] = [
    statement.subarray(0, start),
    statement.subarray(wasDefinite ? end : end + 1),
  ];
  return {
    receipts: unprotectedHeaders.get(HEADER_RECEIPTS),
    others,
    join(entries, isDefinite = wasDefinite) {
      // The head of a map is that of its count, under another major type.
      const head = encode(entries.length).map((byte, at) => (at === 0 ? byte | MAP : byte));
      const bucket = isDefinite
        ? [head, ...entries]
        : [Uint8Array.of(INDEFINITE_MAP), ...entries, Uint8Array.of(BREAK)];
      return concatBytes([before, ...bucket, after]);
    },
  };
}

function listOf(receipts: CborValue): readonly Uint8Array[] {
  if (receipts === undefined) return [];
  if (isArray(receipts) && receipts.every(isBytes)) return receipts;
  throw malformed(`header ${HEADER_RECEIPTS} must be an array of byte strings`);
}

/** The receipts that a statement carries. There is at least one. */
export function receiptsIn(statement: Uint8Array, options: LimitOptions): readonly Uint8Array[] {
  const receipts = listOf(cut(statement, options).receipts);
  if (receipts.length > 0) return receipts;
  throw new CoseError('ERR_RECEIPT_MISSING', 'the statement carries no receipt');
}

/**
 * Adds receipts to those that a COSE_Sign1 carries. No key is needed, and nothing is verified.
 *
 * @example
 * const transparent = attachReceipts(statement, [receipt]);
 */
export function attachReceipts(
  statement: Uint8Array,
  receipts: readonly Uint8Array[],
  options?: LimitOptions,
): Bytes {
  const isReceipt = (each: Uint8Array) =>
    decodeUnverified(each, options).protectedHeaders.has(HEADER_VDS);
  if (!isArray(receipts) || receipts.length === 0 || !receipts.every(isReceipt)) {
    throw invalidArgument('the receipts must be an array of one or more, each with a vds header');
  }
  const pieces = cut(statement, options);
  const all = [...listOf(pieces.receipts), ...receipts];
  return pieces.join([...pieces.others, concatBytes([encode(HEADER_RECEIPTS), encode(all)])]);
}

/**
 * The entry that stands for a statement in a log. Logs differ, so ask yours for its form.
 *
 * @example
 * const index = log.append(entryOf(statement, 'emptied-sha256'));
 */
export function entryOf(statement: Uint8Array, form: EntryForm, options?: LimitOptions): Bytes {
  if (!FORMS.includes(form))
    throw invalidArgument(`the entry's form must be one of ${FORMS.join(', ')}`);
  const pieces = cut(statement, options);
  const bytes = form.startsWith('emptied') ? pieces.join([], true) : pieces.join(pieces.others);
  return form.endsWith('sha256') ? unshared(hashOf(bytes)) : bytes;
}
