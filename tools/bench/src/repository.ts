import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** The folder of this tool. */
export const BENCH = join(ROOT, 'tools/bench');

/** Whether a value has properties to read. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** One field of the package.json in a folder. */
export function manifestField(folder: string, field: string): unknown {
  const manifest: unknown = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return isRecord(manifest) ? manifest[field] : undefined;
}

/** A field that maps names to values, such as `dependencies`; empty if it is absent. */
export function manifestTable(folder: string, field: string): Record<string, unknown> {
  const table = manifestField(folder, field);
  return isRecord(table) ? table : {};
}
