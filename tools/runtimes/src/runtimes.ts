import { runBinary, runInWorkerd, SCRIPT } from './hosts/binaries.ts';
import { runInChromium } from './hosts/browser.ts';
import type { HostRun } from './hosts/host.ts';

export interface Runtime {
  run(): Promise<HostRun>;
  /** The checks that must end in `ERR_UNSUPPORTED` there. Every other must pass. */
  readonly gaps: readonly RegExp[];
}

const node = (major: number): Runtime => ({
  run: () => runBinary(`node-${major}/bin/node`, SCRIPT),
  gaps: [],
});

/** The DSA, the Diffie-Hellman and the 10-byte CCM nonce of JSMS. */
const NEEDS_NODE_CRYPTO = /^default \w+ jsms (dsa|dh-es|encrypted)$/;

export const RUNTIMES: Readonly<Record<string, Runtime>> = {
  'node-20': node(20),
  'node-22': node(22),
  'node-24': node(24),
  bun: { run: () => runBinary('bun/bin/bun.exe', '--no-install', SCRIPT), gaps: [] },
  deno: {
    run: () => runBinary('deno/deno', 'run', '--no-lock', '--allow-read', SCRIPT),
    gaps: [],
  },
  workerd: { run: runInWorkerd, gaps: [NEEDS_NODE_CRYPTO] },
  chromium: { run: runInChromium, gaps: [NEEDS_NODE_CRYPTO] },
};
