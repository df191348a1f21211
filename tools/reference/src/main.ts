// Checks that docs/reference is what the doc comments give. With --write, it makes it so.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './entries.ts';
import { makePages } from './pages.ts';

const FOLDER = join(ROOT, 'docs/reference');

const pages = await makePages();
if (process.argv.includes('--write')) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, text] of pages) writeFileSync(join(FOLDER, name), text);
}

const stored = new Map(
  readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name), 'utf8')]),
);
const names = new Set([...pages.keys(), ...stored.keys()]);
const stale = [...names].filter((name) => pages.get(name) !== stored.get(name));
if (stale.length > 0) {
  console.error(
    `Reference: run "npm run api", since these pages are out of date: ${stale.join(', ')}`,
  );
  process.exitCode = 1;
} else {
  console.log(`Reference: ${pages.size} pages are up to date`);
}
