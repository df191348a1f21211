import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { inScratchFolder, run } from '../processes.ts';
import { ROOT } from '../workspace.ts';
import { contentProblems } from './contents.ts';
import { unpack, type Tarball } from './pack.ts';

const ATTW = join(ROOT, 'tools/release/node_modules/.bin/attw');

async function problemsOf(tarball: Tarball, folder: string): Promise<string[]> {
  await unpack(tarball, folder);
  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball.file)).buffer },
    level: 'warning',
  });
  const typeProblems = await run(
    folder,
    ATTW,
    tarball.file,
    // Every resolution counts, node10 too. The packages are ES modules on purpose.
    '--ignore-rules=cjs-resolves-to-esm',
    '--no-definitely-typed',
  ).then(
    () => [],
    (error: unknown) => [String(error)],
  );
  return [
    ...contentProblems(folder),
    ...messages.map((message) => formatMessage(message, pkg) ?? message.code),
    ...typeProblems,
  ].map((problem) => `${tarball.manifest.name}: ${problem}`);
}

/** Checks each tarball's files, its manifest (publint) and its types (attw). */
export async function checkPackages(tarballs: readonly Tarball[]): Promise<void> {
  const results = await Promise.all(
    tarballs.map((tarball) => inScratchFolder((folder) => problemsOf(tarball, folder))),
  );
  if (results.flat().length > 0) throw new Error(results.flat().join('\n'));
}
