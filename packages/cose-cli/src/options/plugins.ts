import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createFullRegistry } from '@x/cose';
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

/** A file, or else a package as the user's own folder sees it. */
async function pluginsOf(specifier: string, cwd: string): Promise<Plugin[]> {
  const path = resolve(cwd, specifier);
  const require = createRequire(join(cwd, 'package.json'));
  const file = require.resolve(existsSync(path) ? path : specifier);
  const plugins = Object.values(await importModule(pathToFileURL(file).href))
    .flat()
    .filter(isPlugin);
  if (plugins.length === 0) throw new Error('it exports no plugin, nor an array of them');
  return [...new Set(plugins)];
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
  return registry;
}
