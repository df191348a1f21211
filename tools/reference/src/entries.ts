import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** An engine's entry has the names of the default one, and the code points explain themselves. */
const WITHOUT_PAGE = /\/(noble|webcrypto|iana)$/;

const parseManifest: (text: string) => {
  name: string;
  exports: Record<string, { '@x/source'?: string }>;
} = JSON.parse;

function entriesIn(folder: string): [source: string, specifier: string][] {
  const { name, exports } = parseManifest(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([entry, { '@x/source': source }]) =>
    source && !WITHOUT_PAGE.test(entry) ? [[join(folder, source), name + entry.slice(1)]] : [],
  );
}

/** What users import, by its source file. A name goes on its first page, so `@x/cose` is last. */
export function readEntries(): Map<string, string> {
  const folders = readdirSync(join(ROOT, 'packages')).filter((name) => name !== 'cose');
  return new Map([...folders, 'cose'].flatMap((name) => entriesIn(join(ROOT, 'packages', name))));
}
