import { match } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tarball } from '../packages/pack.ts';
import { run } from '../processes.ts';
import { consumer, withProject } from './project.ts';
import { blockOf } from './trials.ts';

const TOOLS = [
  'jest@30.5.2',
  'jest-environment-jsdom@30.5.2',
  'ts-jest@29.4.15',
  'typescript@5.9.3',
  '@types/jest@30',
  '@types/node@20',
];

/** A CommonJS project passes its tests in both environments, configured as the manual says. */
export function runUnderJest(tarballs: readonly Tarball[]): Promise<void> {
  return withProject([...tarballs.map(({ file }) => file), ...TOOLS], async (project) => {
    project.write('package.json', JSON.stringify({ name: 'consumer', private: true }));
    // Each file of the block begins with a comment that names it.
    for (const file of blockOf('docs/platforms.md', 'js')
      .split(/^\/\/ (?=\S+\.js$)/m)
      .slice(1)) {
      project.write(file.slice(0, file.indexOf('\n')), `// ${file}`);
    }
    project.write('buffers.test.ts', consumer('jest.ts.txt'));
    for (const environment of ['node', 'jsdom']) {
      const jest = join(project.folder, 'node_modules/.bin/jest');
      await run(project.folder, jest, `--env=${environment}`, '--json', '--outputFile=report.json');
      match(readFileSync(join(project.folder, 'report.json'), 'utf8'), /"numPassedTests":[1-9]/);
    }
  });
}
