import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createFullRegistry } from '@x/cose';
import { ESB256, ESB384, ESB512, withBrainpool } from '@x/cose-algs-brainpool';
import type { Plugin, Registry } from '@x/cose-core';
import { Failure, messageOf } from '../failure.ts';

const KINDS: readonly unknown[] = [
  'signature',
  'mac',
  'encryption',
  'recipient',
  'hash',
  'keyType',
] satisfies Plugin['kind'][];

function isPlugin(value: unknown): value is Plugin {
  return (
    typeof value === 'object' && value !== null && 'kind' in value && KINDS.includes(value.kind)
  );
}

const importModule: (url: string) => Promise<Record<string, unknown>> = (url) => import(url);

/** A file, or else a package as an import in the user's own folder would find it. */
async function locate(specifier: string, cwd: string): Promise<string> {
  const path = resolve(cwd, specifier);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(path).href;
  const { resolve: resolveImport } = await import('import-meta-resolve');
  return resolveImport(specifier, pathToFileURL(join(cwd, '/')).href);
}

async function pluginsOf(specifier: string, cwd: string): Promise<Plugin[]> {
  const exported = await importModule(await locate(specifier, cwd));
  const plugins = Object.values(exported).flat().filter(isPlugin);
  if (plugins.length === 0) throw new Error('it exports no plugin, nor an array of them');
  return [...new Set(plugins)];
}

/** Whether a plugin takes brainpool keys without declaring the curve, and so has its own idea of them. */
function hasOwnBrainpool({ algorithms }: Registry): boolean {
  const curves = [ESB256, ESB384, ESB512].flatMap(({ keys }) => keys.map(({ crv }) => crv));
  return [...algorithms.values()].some(
    (each) => 'keys' in each && each.keys.some(({ crv, curve }) => !curve && curves.includes(crv)),
  );
}

/** Every stock algorithm, and the plugins that these modules export. */
export async function loadRegistry(modules: readonly string[], cwd: string): Promise<Registry> {
  const registry = createFullRegistry();
  for (const specifier of modules) {
    try {
      registry.register(await pluginsOf(specifier, cwd));
    } catch (error) {
      throw new Failure(`cannot load --plugin ${specifier}: ${messageOf(error).split('\n', 1)[0]}`);
    }
  }
  // Last, so that a plugin may have the identifier of a brainpool algorithm.
  return hasOwnBrainpool(registry) ? registry : withBrainpool(registry);
}
