import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, run } from '../processes.ts';
import { ROOT } from '../workspace.ts';

const BUNDLER = { module: 'esnext', moduleResolution: 'bundler' };
const NODENEXT = { module: 'nodenext', moduleResolution: 'nodenext' };
const NODE10 = { module: 'esnext', moduleResolution: 'node10' };

const published = (version: string) =>
  ['npx', '--yes', '--prefer-offline', `--package=typescript@${version}`, 'tsc'] as const;

/** The oldest compiler that we support, the last TypeScript 5, and our own, which has no node10. */
const COMPILERS = [
  { command: published('5.0.4'), resolutions: [NODE10, BUNDLER, NODENEXT] },
  { command: published('5.9.3'), resolutions: [NODE10, BUNDLER, NODENEXT] },
  { command: [join(ROOT, 'node_modules/.bin/tsc')], resolutions: [BUNDLER, NODENEXT] },
] as const;

/** A user's project, outside the checkout. */
export interface Project {
  readonly folder: string;
  write(name: string, text: string): void;
  /** Runs the `cose` command that the install gave. */
  cose(...args: string[]): Promise<string>;
  /** Type-checks a program with each compiler and resolution, with every declaration file, then runs it. */
  compileAndRun(source: string, platform: 'node' | 'browser'): Promise<string>;
}

/** The text of a program of consumers/. */
export function consumer(name: string): string {
  return readFileSync(join(ROOT, 'tools/release/consumers', name), 'utf8');
}

/** Makes an empty folder a project. */
export function projectIn(folder: string): Project {
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  write('package.json', JSON.stringify({ name: 'consumer', private: true, type: 'module' }));
  return {
    folder,
    write,
    cose: (...args) => run(folder, join(folder, 'node_modules/.bin/cose'), ...args),
    async compileAndRun(source, platform) {
      write('main.ts', source);
      for (const { command, resolutions } of COMPILERS) {
        for (const resolution of resolutions) {
          const compilerOptions = {
            ...resolution,
            strict: true,
            skipLibCheck: false,
            target: 'es2022',
            lib: platform === 'node' ? ['es2022'] : ['es2022', 'dom'],
            types: platform === 'node' ? ['node'] : [],
          };
          write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.ts'] }));
          const [program, ...args] = command;
          await run(folder, program, ...args);
        }
      }
      return (await run(folder, process.execPath, 'main.js')).trim();
    },
  };
}

/** Lends a new project in which npm has installed these packages. */
export function withProject(
  specs: string[],
  use: (project: Project) => Promise<void>,
): Promise<void> {
  return inScratchFolder(async (folder) => {
    const project = projectIn(folder);
    await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specs);
    await use(project);
  });
}
