// Runs TypeDoc over the packages' sources.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, ReflectionKind, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { readEntries, ROOT } from './entries.ts';

const OPTIONS: TypeDocOptions & PluginOptions = {
  name: 'API reference',
  tsconfig: join(ROOT, 'tsconfig.json'),
  plugin: [import.meta.resolve('typedoc-plugin-markdown')],
  logLevel: 'Warn',
  readme: 'none',
  skipErrorChecking: true,
  disableSources: true,
  excludeReferences: true,
  excludeExternals: true,
  sortEntryPoints: false,
  // They are fragments, for an editor's tooltip. The manual has examples that run.
  excludeTags: ['@example'],
  validation: { notExported: false, notDocumented: true, invalidLink: true },
  requiredToBeDocumented: ['Class', 'Function', 'Interface', 'TypeAlias', 'Variable'],
  groupOrder: ['Functions', 'Classes', 'Variables', '*'],
  router: 'module',
  flattenOutputFiles: true,
  excludeScopesInPaths: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  expandParameters: true,
  expandObjects: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
};

/** Sections that say nothing which the signature above them does not, and rules between members. */
const REPETITION =
  /^(#+ (Type Parameters|Parameters|Returns|Inherited from|Overrides)\n\n(.+\n)+|\*\*\*\n)\n?/gm;
const ANY_BUFFER = '\\<`ArrayBufferLike`\\>';

const shortened = (page: string): string => page.replace(REPETITION, '').replaceAll(ANY_BUFFER, '');

/** The text of each page, by its file name. Fails where an export has no comment, or a link no target. */
export async function makePages(): Promise<Map<string, string>> {
  const entries = readEntries();
  const out = mkdtempSync(join(tmpdir(), 'cose-reference-'));
  try {
    const app = await Application.bootstrapWithPlugins({
      ...OPTIONS,
      entryPoints: [...entries.keys()],
      out,
    });
    const project = await app.convert();
    if (!project) throw new Error('TypeDoc could not read the sources');
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      module.name =
        entries.get(project.getSymbolIdFromReflection(module)?.fileName ?? '') ?? module.name;
    }
    app.validate(project);
    await app.generateOutputs(project);
    if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error('TypeDoc has warned');
    return new Map(
      readdirSync(out).map((name) => [name, shortened(readFileSync(join(out, name), 'utf8'))]),
    );
  } finally {
    rmSync(out, { recursive: true });
  }
}
