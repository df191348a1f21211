// The surface of built packages. It starts from their manifests and knows no other file name.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Package, Target } from '../workspace.ts';
import { commandSurface } from './commands.ts';
import { readDeclarations } from './declarations.ts';
import type { Surface } from './record.ts';

const PLATFORMS = ['browser', 'node'];

const importFile: (url: string) => Promise<object> = (url) => import(url);

const publishedExports = ({ manifest }: Package) => Object.entries(manifest.exports ?? {});

function resolve(target: Target | undefined, conditions: readonly string[]): string | undefined {
  if (!target || typeof target === 'string') return target;
  return Object.entries(target)
    .filter(([condition]) => ['default', 'import', ...conditions].includes(condition))
    .map(([, inner]) => resolve(inner, conditions))
    .find(Boolean);
}

/** The code and the declarations of each entry, on each platform. */
function modulesOf(each: Package) {
  return publishedExports(each).flatMap(([path, target]) =>
    PLATFORMS.flatMap((platform) => {
      const [code, types] = [resolve(target, [platform]), resolve(target, [platform, 'types'])];
      if (!code || !types || code === types) return [];
      const specifier = each.manifest.name + path.slice(1);
      return {
        specifier,
        platform,
        code: join(each.folder, code),
        types: join(each.folder, types),
      };
    }),
  );
}

export async function readSurface(packages: readonly Package[]): Promise<Surface> {
  const surface = new Map<string, ReadonlySet<string>>();
  for (const each of packages) {
    const bins = Object.entries(each.manifest.bin ?? {});
    const entries = publishedExports(each).map(([path]) => `entry:${path}`);
    const offered = [...entries, ...bins.map(([name]) => `bin:${name}`)];
    surface.set(`package ${each.manifest.name}`, new Set(offered));
    for (const [name, file] of bins) {
      const commands = await commandSurface(name, join(each.folder, file));
      for (const [command, names] of commands) surface.set(command, names);
    }
  }

  const modules = packages.flatMap(modulesOf);
  const exportsOf = readDeclarations(modules.map(({ types }) => types));
  for (const { specifier, platform, code, types } of modules) {
    const loaded = await importFile(pathToFileURL(code).href);
    const names = new Set<string>();
    for (const { name, isType, isValue, members } of exportsOf(types)) {
      if (isType) names.add(`type:${name}`);
      if (isValue && name in loaded) names.add(name);
      // A member counts only if every platform has it.
      const owner = `${specifier} ${name}`;
      const elsewhere = surface.get(owner);
      surface.set(owner, new Set(members.filter((member) => elsewhere?.has(member) ?? true)));
    }
    surface.set(`${specifier} (${platform})`, names);
  }
  return surface;
}
