// Makes the root package's dist/, in the folder that the argument names. It holds the published
// packages themselves, under their own names, so the library and the command share one core.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pack, unpack } from '../packages/pack.ts';
import { inScratchFolder } from '../processes.ts';
import { entriesOf, publishedPackages, ROOT } from '../workspace.ts';

const dist = join(process.argv[2] ?? ROOT, 'dist');
const packages = publishedPackages();

function write(path: string, text: string, mode = 0o644): void {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text, { mode });
}

rmSync(dist, { recursive: true, force: true });
await inScratchFolder(async (scratch) => {
  for (const tarball of await pack(packages, scratch)) {
    await unpack(tarball, join(dist, 'node_modules', tarball.manifest.name));
  }
});

for (const { specifier } of packages.flatMap(entriesOf)) {
  for (const extension of ['js', 'd.ts']) {
    write(`${specifier.replace('@x', 'entries')}.${extension}`, `export * from '${specifier}';\n`);
  }
}
for (const { manifest } of packages) {
  for (const [name, file] of Object.entries(manifest.bin ?? {})) {
    const target = `../node_modules/${manifest.name}/${file.replace('./', '')}`;
    write(`bin/${name}.js`, `#!/usr/bin/env node\nimport '${target}';\n`, 0o755);
  }
}
