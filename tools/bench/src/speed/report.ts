import { availableParallelism, cpus, totalmem } from 'node:os';
import { formatCount, formatTable } from '../table.ts';
import type { BoundRow } from './bounds.ts';
import { peerVersions } from './peers.ts';
import type { Comparison, Schedule } from './rounds.ts';
import type { Row } from './rows.ts';

/** A row with its figures. */
export type Result = Omit<Row, 'sides'> & Comparison;

/** A bound with what was measured. */
export type BoundResult = BoundRow & { readonly amount: number };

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

/** The tables: rows with a target, other comparisons, and bounds. */
export function formatResults(
  results: readonly Result[],
  bounds: readonly BoundResult[],
  markdown: boolean,
): string {
  const heading = ['Work', 'Against', 'Ours, /s', 'Theirs, /s', 'Ratio', 'Middle half'];
  const targeted = results
    .filter(({ target }) => target !== undefined)
    .map((result) => [...figures(result), String(result.target), verdict(isMet(result))]);
  const others = results.filter(({ target }) => target === undefined).map(figures);
  const sizes = bounds.map(({ work, amount, unit, target }) => [
    work,
    `${amount.toFixed(1)} ${unit}`,
    `${target} ${unit}`,
    verdict(amount <= target),
  ]);
  const table = (titles: string[], rows: string[][]): string[] =>
    rows.length > 0 ? [formatTable(titles, rows, markdown)] : [];
  return [
    ...table([...heading, 'At least', 'Result'], targeted),
    ...table(heading, others),
    ...table(['Work', 'Measured', 'At most', 'Result'], sizes),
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
