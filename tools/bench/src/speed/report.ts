import { availableParallelism, cpus, totalmem } from 'node:os';
import { formatCount, formatTable } from '../table.ts';
import type { MemoryRow } from './memory.ts';
import { peerVersions } from './peers.ts';
import type { Comparison, Schedule } from './rounds.ts';
import type { Row } from './rows.ts';

/** A row with its figures. */
export type Result = Omit<Row, 'sides'> & Comparison;

/** A memory row with the MiB that were measured. */
export type MemoryResult = MemoryRow & { readonly extra: number };

/** Whether a row reaches its target. */
export const isMet = ({ ratio, target = 0 }: Result): boolean => ratio >= target;

/** Two decimals, rounded down so that a missed target never looks reached. */
export const formatRatio = (ratio: number): string =>
  (Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2);

const verdict = (met: boolean): string => (met ? 'met' : 'missed');

const figures = (result: Result): string[] => [
  result.work,
  result.against,
  formatCount(result.ours),
  formatCount(result.theirs),
  formatRatio(result.ratio),
  `${formatRatio(result.low)} to ${formatRatio(result.high)}`,
];

/** The tables: rows with a target, other comparisons, and memory. */
export function formatResults(
  results: readonly Result[],
  memory: readonly MemoryResult[],
  markdown: boolean,
): string {
  const heading = ['Work', 'Against', 'Ours, /s', 'Theirs, /s', 'Ratio', 'Middle half'];
  const targeted = results
    .filter(({ target }) => target !== undefined)
    .map((result) => [...figures(result), String(result.target), verdict(isMet(result))]);
  const others = results.filter(({ target }) => target === undefined).map(figures);
  const sizes = memory.map(({ work, extra, target }) => [
    work,
    `${extra.toFixed(1)} MiB`,
    `${target} MiB`,
    verdict(extra <= target),
  ]);
  const table = (titles: string[], rows: string[][]): string[] =>
    rows.length > 0 ? [formatTable(titles, rows, markdown)] : [];
  return [
    ...table([...heading, 'At least', 'Result'], targeted),
    ...table(heading, others),
    ...table(['Work', 'Beyond the message', 'At most', 'Result'], sizes),
  ].join('\n\n');
}

/** The hardware, versions and schedule behind the figures. */
export function describeRun({ rounds, milliseconds }: Schedule): string {
  const { node, openssl } = process.versions;
  const processor = `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores`;
  const peers = peerVersions().map((peer) => peer.join(' '));
  return [
    `${processor}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform} ${process.arch}.`,
    `Node ${node}, OpenSSL ${openssl}; ${peers.join(', ')}.`,
    `Medians of ${rounds} rounds of ${milliseconds} ms a side.`,
  ].join('\n');
}
