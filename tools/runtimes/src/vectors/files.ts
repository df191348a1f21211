import { readdirSync, readFileSync } from 'node:fs';
import type { VectorFiles } from './sample.ts';

export const VECTORS_FOLDER = new URL('../../../../vectors/', import.meta.url);

export function readVectorFiles(): VectorFiles {
  const names = readdirSync(VECTORS_FOLDER).filter((name) => name.endsWith('.json'));
  return Object.fromEntries(
    names.map((name) => [name, readFileSync(new URL(name, VECTORS_FOLDER), 'utf8')]),
  );
}
