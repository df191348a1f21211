import { deepEqual, equal } from 'node:assert/strict';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkRootDependencies } from '../git/dependencies.ts';
import { pack, type Tarball } from '../packages/pack.ts';
import { inScratchFolder, run } from '../processes.ts';
import { entriesOf, readPackage, ROOT } from '../workspace.ts';
import { consumer, projectIn, withProject } from './project.ts';
import { blockOf, importsOf, tryCommand, tryEntries, tryReadme } from './trials.ts';

const NODE_TYPES = '@types/node@20';
const FRONT_END = ['@x/cbor-canonical', '@x/cose-algs-ec', '@x/cose-core', '@x/cose-key', '@x/cwt'];

const filesOf = (tarballs: readonly Tarball[]) => tarballs.map(({ file }) => file);
const specifiersOf = (tarballs: readonly Tarball[]) =>
  tarballs.flatMap(entriesOf).map(({ specifier }) => specifier);

/** The codec, the core, the keys, tokens and one algorithm bring no other package of ours, nor cbor-x. */
export function installFrontEnd(tarballs: readonly Tarball[]): Promise<void> {
  const chosen = tarballs.filter(({ manifest }) => FRONT_END.includes(manifest.name));
  return withProject(filesOf(chosen), async (project) => {
    const list = (path: string) => readdirSync(join(project.folder, 'node_modules', path)).sort();
    deepEqual(
      list('').filter((name) => !name.startsWith('.')),
      ['@noble', '@x'],
    );
    deepEqual(
      list('@x').map((name) => `@x/${name}`),
      FRONT_END,
    );
    deepEqual(list('@noble'), ['ciphers', 'curves', 'hashes']);
    equal(await project.compileAndRun(consumer('front-end.ts.txt'), 'browser'), 'device-7');
  });
}

/** All the tarballs: every entry, its types with and without Node's, the library and the command. */
export function installEverything(tarballs: readonly Tarball[]): Promise<void> {
  return withProject([...filesOf(tarballs), NODE_TYPES], async (project) => {
    const specifiers = specifiersOf(tarballs);
    const source = consumer('server.ts.txt') + importsOf(specifiers);
    await tryEntries(project, specifiers);
    equal(await project.compileAndRun(source, 'node'), 'device-7');
    const withWebApis = source + consumer('web-apis.ts.txt');
    equal(await project.compileAndRun(withWebApis, 'browser'), 'device-7');
    await tryReadme(project, '@x/cose');
    await tryCommand(project, 'ES256');
  });
}

/** The example plugin, packed like a third party's, in a program and under `--plugin`. */
export function installExamplePlugin(tarballs: readonly Tarball[]): Promise<void> {
  return inScratchFolder(async (scratch) => {
    const example = readPackage(join(ROOT, 'tools/examples/plugin'));
    const plugin = await pack([example], scratch);
    await withProject(filesOf([...tarballs, ...plugin]), async (project) => {
      const { name } = example.manifest;
      const source = consumer('plugin.ts.txt').replace('PLUGIN', name);
      const [subject, alg = ''] = (await project.compileAndRun(source, 'browser')).split(' ');
      equal(subject, 'device-7');
      await tryCommand(project, alg, '--plugin', name);
    });
  });
}

/** The last commit of this repository, as the one package `cose`. */
export async function installFromGit(tarballs: readonly Tarball[]): Promise<void> {
  checkRootDependencies();
  await withProject([`git+${pathToFileURL(ROOT).href}`, NODE_TYPES], async (project) => {
    const specifiers = [
      'cose',
      ...specifiersOf(tarballs).map((each) => each.replace('@x', 'cose')),
    ];
    const source = consumer('server.ts.txt').replace('@x/cose', 'cose') + importsOf(specifiers);
    await tryEntries(project, specifiers);
    equal(await project.compileAndRun(source, 'node'), 'device-7');
    await tryReadme(project, 'cose');
    await tryCommand(project, 'ES256');
    // The command takes the key that this plugin makes only if both have the same class CoseKey.
    project.write(
      'plugin.js',
      `import { ES256, generateKey, withParameters } from 'cose';
      const newKey = async () => withParameters(await generateKey(ES256), { alg: null });
      export const renamed = { ...ES256, id: -70000, name: 'Renamed', generateKey: newKey };`,
    );
    await tryCommand(project, '-70000', '--plugin', './plugin.js');
  });
}

/** The root package as pnpm builds it for a git dependency, which is by `prepack`, and lays it out. */
export function installWithPnpm(): Promise<void> {
  return inScratchFolder(async (scratch) => {
    const { packageManager = '' } = readPackage(ROOT).manifest;
    const pnpm = (folder: string, ...args: string[]) =>
      run(folder, 'npx', '--yes', packageManager, ...args);
    const [clone, folder] = [join(scratch, 'clone'), join(scratch, 'project')];
    await run(scratch, 'git', 'clone', '--quiet', ROOT, clone);
    await pnpm(clone, 'pack', '--out', join(scratch, 'cose.tgz'));
    mkdirSync(folder);
    const project = projectIn(folder);
    project.write('pnpm-workspace.yaml', blockOf('README.md', 'yaml'));
    await pnpm(folder, 'add', join(scratch, 'cose.tgz'));
    await tryReadme(project, 'cose');
    await tryCommand(project, 'ES256');
  });
}
