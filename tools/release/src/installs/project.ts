import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, run } from '../processes.ts';
import { ROOT } from '../workspace.ts';

/** The repository's own compiler, and the last TypeScript 5. */
const COMPILERS = [
  [join(ROOT, 'node_modules/.bin/tsc')],
  ['npx', '--yes', '--prefer-offline', '--package=typescript@5.9.3', 'tsc'],
] as const;

const RESOLUTIONS = [
  { module: 'preserve', moduleResolution: 'bundler' },
  { module: 'nodenext', moduleResolution: 'nodenext' },
];

/** A user's project, outside the checkout. */
export interface Project {
  readonly folder: string;
  write(name: string, text: string): void;
  /** Runs the `cose` command that the install gave. */
  cose(...args: string[]): Promise<string>;
  /** Type-checks a program under both resolutions, with every declaration file, then runs it. */
  compileAndRun(source: string, platform: 'node' | 'browser'): Promise<string>;
}

/** The text of a program of consumers/. */
export function consumer(name: string): string {
  return readFileSync(join(ROOT, 'tools/release/consumers', name), 'utf8');
}

/** Lends a new project in which npm has installed these packages. */
export function withProject(
  specs: string[],
  use: (project: Project) => Promise<void>,
): Promise<void> {
  return inScratchFolder(async (folder) => {
    const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
    write('package.json', JSON.stringify({ name: 'consumer', private: true, type: 'module' }));
    await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specs);
    await use({
      folder,
      write,
      cose: (...args) => run(folder, join(folder, 'node_modules/.bin/cose'), ...args),
      async compileAndRun(source, platform) {
        write('main.ts', source);
        for (const resolution of RESOLUTIONS) {
          const compilerOptions = {
            ...resolution,
            strict: true,
            skipLibCheck: false,
            target: 'es2022',
            lib: platform === 'node' ? ['es2022'] : ['es2022', 'dom'],
            types: platform === 'node' ? ['node'] : [],
          };
          write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.ts'] }));
          for (const [program, ...args] of COMPILERS) await run(folder, program, ...args);
        }
        return (await run(folder, process.execPath, 'main.js')).trim();
      },
    });
  });
}
