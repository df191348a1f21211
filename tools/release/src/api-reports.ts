import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { format, resolveConfig } from 'prettier';
import { inScratchFolder, run } from './processes.ts';
import { entriesOf, publishedPackages, ROOT } from './workspace.ts';

const REPORTS = join(ROOT, 'api');

function configOf(folder: string, types: string, scratch: string): ExtractorConfig {
  const compilerOptions = { module: 'nodenext', target: 'es2022', types: [], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        // A type that is not exported is still API where an export names it.
        includeForgottenExports: true,
      },
    },
  });
}

/** The declarations that a file exports, without comments. */
function signaturesOf(
  folder: string,
  types: string,
  scratch: string,
  state: CompilerState,
): string {
  const { succeeded } = Extractor.invoke(configOf(folder, types, scratch), {
    localBuild: true,
    compilerState: state,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  const report = readFileSync(join(scratch, 'report.api.md'), 'utf8');
  const code = /```ts\n([^]*)```/.exec(report)?.[1];
  if (!succeeded || !code) throw new Error(`api-extractor cannot read ${types}`);
  return code.replaceAll(/^ *\/\/ (?!.*@deprecated).*\n/gm, '').trim();
}

/** The report of each package, by its file name. */
async function currentReports(scratch: string): Promise<Map<string, string>> {
  const packages = publishedPackages();
  const additionalEntryPoints = packages
    .flatMap(entriesOf)
    .flatMap(({ types, nodeTypes }) => [types, nodeTypes ?? types]);
  const state = CompilerState.create(configOf(ROOT, additionalEntryPoints[0] ?? '', scratch), {
    additionalEntryPoints,
  });
  const style = { ...(await resolveConfig(join(REPORTS, 'any.md'))), parser: 'markdown' };

  const reports = new Map<string, string>();
  for (const each of packages) {
    const { folder, manifest } = each;
    const firstWith = new Map<string, string>();
    const section = (title: string, types: string) => {
      const code = signaturesOf(folder, types, scratch, state);
      const same = firstWith.get(code);
      if (!same) firstWith.set(code, title);
      return `## ${title}\n\n${same ? `The same as ${same}.` : `\`\`\`ts\n${code}\n\`\`\``}`;
    };
    const sections = entriesOf(each).flatMap(({ specifier, types, nodeTypes }) => [
      section(`\`${specifier}\``, types),
      ...(nodeTypes ? [section(`\`${specifier}\` under the \`node\` condition`, nodeTypes)] : []),
    ]);
    const commands = Object.keys(manifest.bin ?? {}).map(
      (name) => `Provides the command \`${name}\`.`,
    );
    const head = [`# ${manifest.name}`, 'The public API, as `npm run api` writes it.', ...commands];
    reports.set(`${basename(folder)}.md`, await format([...head, ...sections].join('\n\n'), style));
  }
  return reports;
}

async function writeReports(folder: string): Promise<void> {
  const reports = await inScratchFolder(currentReports);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (!reports.has(name)) rmSync(join(folder, name));
  for (const [name, text] of reports) writeFileSync(join(folder, name), text);
}

export function updateApiReports(): Promise<void> {
  return writeReports(REPORTS);
}

/** Fails, with the difference, where api/ is not what the built packages export. */
export function checkApiReports(): Promise<void> {
  return inScratchFolder(async (current) => {
    if (!existsSync(REPORTS)) throw new Error('api/ is missing: run `npm run api`');
    await writeReports(current);
    await run(ROOT, 'git', 'diff', '--no-index', REPORTS, current).catch((error: unknown) => {
      const advice = 'If this change of API is meant, run `npm run api` and add a changeset.';
      throw new Error(`${String(error)}\n${advice}`);
    });
  });
}
