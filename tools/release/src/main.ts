import { checkApiReports, updateApiReports } from './api-reports.ts';
import { runUnderJest } from './installs/jest.ts';
import * as installs from './installs/scenarios.ts';
import { checkPackages } from './packages/check.ts';
import { pack, type Tarball } from './packages/pack.ts';
import { inScratchFolder } from './processes.ts';
import { checkSurface, recordSurface } from './surface/check.ts';
import { publishedPackages } from './workspace.ts';

const CHECKS: Readonly<Record<string, (tarballs: readonly Tarball[]) => Promise<void>>> = {
  packages: checkPackages,
  api: checkApiReports,
  surface: () => checkSurface(),
  'front-end': installs.installFrontEnd,
  everything: installs.installEverything,
  plugin: installs.installExamplePlugin,
  jest: runUnderJest,
  git: installs.installFromGit,
  pnpm: installs.installWithPnpm,
};

async function runChecks(names: readonly string[], scratch: string): Promise<void> {
  const tarballs = await pack(publishedPackages(), scratch);
  for (const name of names) {
    const start = performance.now();
    try {
      const check = CHECKS[name];
      if (!check) throw new Error(`no such check; there are ${Object.keys(CHECKS).join(', ')}`);
      await check(tarballs);
      console.log(
        `Release, ${name}: passed in ${Math.round((performance.now() - start) / 1000)} s`,
      );
    } catch (error) {
      console.error(`Release, ${name}: ${String(error)}`);
      process.exitCode = 1;
    }
  }
}

const names = process.argv.slice(2);
if (names[0] === '--update-api') await updateApiReports();
else if (names[0] === '--record-surface') await recordSurface();
else
  await inScratchFolder((scratch) =>
    runChecks(names.length > 0 ? names : Object.keys(CHECKS), scratch),
  );
