import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** No traffic but the page's own. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** The browser that `CHROMIUM` names, else the first on the PATH. */
export function findChromium(): string | undefined {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Installs Debian's Chromium, unless there is a browser already. It needs root or sudo. */
export function ensureChromium(): void {
  if (findChromium()) return;
  const asRoot = (...command: string[]) =>
    execFileSync(
      process.getuid?.() === 0 ? 'env' : 'sudo',
      ['DEBIAN_FRONTEND=noninteractive', ...command],
      { stdio: 'inherit' },
    );
  try {
    asRoot('apt-get', '-qq', 'update');
    asRoot('apt-get', '-qq', 'install', '--no-install-recommends', 'chromium');
  } catch (cause) {
    throw new Error('apt-get could not install Chromium: set CHROMIUM to its path', { cause });
  }
}

/** Starts a headless browser with an empty profile. The caller closes it. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('no Chromium on the PATH: install it, or set CHROMIUM');
  return chromium.launch({ executablePath, args: FLAGS });
}
