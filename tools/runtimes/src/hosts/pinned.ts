import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Installs what a folder outside the workspace pins, unless that is done, and gives the folder. */
export function installPinned(name: 'binaries' | 'react-native'): string {
  const folder = fileURLToPath(new URL(`../../${name}`, import.meta.url));
  const lock = readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const stamp = join(folder, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return folder;
  execFileSync('npm', ['ci'], { cwd: folder, stdio: 'inherit' });
  writeFileSync(stamp, lock);
  return folder;
}
