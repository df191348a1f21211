import { writeFileSync } from 'node:fs';
import { readVectorFiles, VECTORS_FOLDER } from '../vectors/files.ts';
import { frozenOf } from '../vectors/frozen.ts';
import { addMissing } from './additions.ts';

/** JSON with one case on each line, so that a change to an old case stands out in a diff. */
function layOut(value: string | object, indent = ''): string {
  if (typeof value === 'string' || indent.length > 2) return JSON.stringify(value);
  const lines = Object.entries(value).map(
    ([name, member]: [string, string | object]) =>
      `${indent}  ${JSON.stringify(name)}: ${layOut(member, `${indent}  `)}`,
  );
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

const frozen = frozenOf(readVectorFiles());
const added = await addMissing(frozen);
writeFileSync(new URL('frozen.json', VECTORS_FOLDER), `${layOut(frozen)}\n`);

for (const name of added) console.log(`added ${name}`);
console.log(`Frozen vectors: ${added.length} added`);
