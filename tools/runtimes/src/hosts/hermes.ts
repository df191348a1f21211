// React Native's toolchain: Metro bundles the built packages with its Babel preset, and Hermes runs them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readVectorFiles } from '../vectors/files.ts';
import type { HostRun } from './host.ts';
import { installPinned } from './pinned.ts';
import { runProgram } from './program.ts';

/** React Native has all but the last, for which an app loads a polyfill. These keys protect nothing. */
const GLOBALS = `globalThis.TextEncoder = class {
  encode(text) {
    const binary = unescape(encodeURIComponent(text.replace(/\\p{Cs}/gu, '\\ufffd')));
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  }
};
globalThis.AbortController = class {
  signal = {};
  abort() {}
};
// Outside an app, Hermes runs a timer at once, whatever its delay.
globalThis.setTimeout = () => 0;
globalThis.crypto = {
  getRandomValues(bytes) {
    for (let at = 0; at < bytes.length; at++) bytes[at] = Math.random() * 256;
    return bytes;
  },
};`;

export async function runInHermes(): Promise<HostRun> {
  const folder = installPinned('react-native');
  mkdirSync(join(folder, 'dist'), { recursive: true });
  writeFileSync(
    join(folder, 'dist/entry.js'),
    `${GLOBALS}
    require('../../dist/suite/run.js')
      .runSuite(${JSON.stringify(readVectorFiles())}, ['default'])
      .then((outcomes) => print(JSON.stringify(outcomes)), (error) => print(error.stack));`,
  );
  const build = ['build', 'dist/entry.js', '--out', 'dist/bundle.js', '--platform', 'android'];
  execFileSync(join(folder, 'node_modules/.bin/metro'), build, { cwd: folder });
  const programs = process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin';
  const hermes = join(folder, 'node_modules/hermes-engine-cli', programs, 'hermes');
  const { output } = await runProgram(hermes, '-w', '-O', join(folder, 'dist/bundle.js'));
  const version = /release version: (\S+)/.exec(execFileSync(hermes, ['--version']).toString());
  return { version: version?.[1] ?? 'unknown', output };
}
