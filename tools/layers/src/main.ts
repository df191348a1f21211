import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { importsOf } from './imports.ts';
import { findProblems, type Manifest } from './rules.ts';

const packages = fileURLToPath(new URL('../../../packages', import.meta.url));
const readManifest: (path: string) => Manifest = createRequire(import.meta.url);

const folders = readdirSync(packages).map((name) => join(packages, name));
const problems = folders.flatMap((folder) =>
  findProblems(readManifest(join(folder, 'package.json')), importsOf(folder)),
);

for (const problem of problems) console.error(problem);
console.log(`Layers: ${folders.length} packages, ${problems.length} problems`);
process.exitCode = problems.length > 0 ? 1 : 0;
