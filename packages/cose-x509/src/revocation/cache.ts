// Parsed CRLs, by their exact bytes or text. Nothing that depends on the time or on trust is here.
import { equalBytes, toHex } from '@x/cose-core/toolkit';
import type { Crl } from './crl.ts';

const MAX_SOURCES = 1024;
const MAX_BYTES = 128 * 2 ** 20;
const BYTES_AN_ENTRY = 96;
const BYTES_A_CRL = 4096;
/** Enough of the end to reach into the last signature, in PEM too. */
const TAIL = 96;
const WORD = 8;

type Source = Uint8Array | string;

interface Kept {
  /** A copy, where it is bytes, since the caller may change them. */
  readonly source: Source;
  readonly crls: readonly Crl[];
  readonly bytes: number;
}

/** The least recently used comes first. */
const kept = /* @__PURE__ */ new Map<string, Kept>();
let keptBytes = 0;

/** Finds the one candidate. It proves nothing. */
function hintOf(source: Source): string {
  const tail = typeof source === 'string' ? source.slice(-TAIL) : toHex(source.subarray(-TAIL));
  return `${source.length} ${tail}`;
}

function wordsOf(bytes: Uint8Array): BigInt64Array {
  const { buffer, byteOffset, length } =
    bytes.byteOffset % WORD === 0 ? bytes : new Uint8Array(bytes);
  return new BigInt64Array(buffer, byteOffset, Math.floor(length / WORD));
}

/** A word at a step: on 5 MB that takes 1 ms, and four bytes at a step take twice as long. */
function isSame(a: Source, b: Source): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  if (a.length !== b.length || !equalBytes(a.subarray(-WORD), b.subarray(-WORD))) return false;
  const left = wordsOf(a);
  const right = wordsOf(b);
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return true;
}

function drop(hint: string): void {
  keptBytes -= kept.get(hint)?.bytes ?? 0;
  kept.delete(hint);
}

function keep(hint: string, entry: Kept): void {
  drop(hint);
  if (entry.bytes > MAX_BYTES) return;
  kept.set(hint, entry);
  keptBytes += entry.bytes;
  for (const oldest of kept.keys()) {
    if (kept.size <= MAX_SOURCES && keptBytes <= MAX_BYTES) break;
    drop(oldest);
  }
}

function bytesOf({ signed, signature, entries }: Crl): number {
  return BYTES_A_CRL + signed.length + signature.length + entries.size * BYTES_AN_ENTRY;
}

/** The CRLs in a source, from `parse` unless the same bytes or text were parsed lately. */
export function parseOnce(given: Source, parse: (source: Source) => Crl[]): readonly Crl[] {
  const hint = hintOf(given);
  let entry = kept.get(hint);
  if (!entry || !isSame(entry.source, given)) {
    const source = typeof given === 'string' ? given : new Uint8Array(given);
    const crls = parse(source);
    entry = { source, crls, bytes: crls.reduce((sum, crl) => sum + bytesOf(crl), source.length) };
  }
  keep(hint, entry);
  return entry.crls;
}
