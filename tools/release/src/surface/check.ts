import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages, ROOT } from '../workspace.ts';
import { readSurface } from './read.ts';
import { formatSurface, lossesOf, mergeSurfaces, parseSurface } from './record.ts';

const RECORD = join(ROOT, 'tools/release/released-surface.txt');

/** Fails where the built packages lack something that a release had. */
export async function checkSurface(packages = publishedPackages(), record = RECORD): Promise<void> {
  const released = parseSurface(readFileSync(record, 'utf8'));
  if (released.size === 0) throw new Error(`${record} records nothing: restore it from git`);
  const losses = lossesOf(released, await readSurface(packages));
  if (losses.length === 0) return;
  const advice = 'Released programs may use these. Put them back, as deprecated if need be.';
  throw new Error([advice, ...losses].join('\n  '));
}

/** Adds what the built packages offer to the record, and takes nothing out. */
export async function recordSurface(
  packages = publishedPackages(),
  record = RECORD,
): Promise<void> {
  const released = parseSurface(readFileSync(record, 'utf8'));
  writeFileSync(record, formatSurface(mergeSurfaces(released, await readSurface(packages))));
}
