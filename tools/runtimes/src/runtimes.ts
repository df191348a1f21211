import { runBare } from './hosts/bare.ts';
import { runBinary, runInWorkerd } from './hosts/binaries.ts';
import { runInChromium } from './hosts/browser.ts';
import { runInHermes } from './hosts/hermes.ts';
import type { HostRun } from './hosts/host.ts';
import { runInNode } from './hosts/node.ts';
import { SCRIPT } from './hosts/program.ts';
import type { Gap } from './verdict.ts';

export interface Runtime {
  run(): Promise<HostRun>;
  /** What it lacks. Every other check must pass. */
  readonly gaps: readonly Gap[];
}

const lacks = (checks: RegExp, names = ''): Gap => ({ checks, code: 'ERR_UNSUPPORTED', names });

const WEB_ED448 = lacks(/^webcrypto .* Ed448$/);
const WEB_X448 = lacks(/^webcrypto .* X448$/);
const WEB_AES_192 = lacks(/^webcrypto .* A192(GCM|KW) /);
/** PKCS #8 leaves the public key out, and `importKey` asks the runtime to compute it. */
const X448_PUBLIC_PART = lacks(/^export X448 as private DER$/);
/** DSA, Diffie-Hellman, and the 10-byte CCM nonce of the draft's example. */
const JSMS_ON_NODE_CRYPTO = lacks(/^default \w+ jsms (dsa|dh-es|encrypted)$/);
const JSMS_CCM = lacks(/^default read jsms encrypted$/);

/** RSA, the older formats' key derivations, and the public part of a key that comes without it. */
const NEEDS_SUBTLE = [
  lacks(/^default \w+ (draft01 )?([PR]S\d|RSA|PBES2)|^essential chain RSA$/, 'crypto.subtle'),
  lacks(/^default \w+ (draft01 (C.3 bilboRsa|ECDH)|jsms (signed|encrypted|rsa))/, 'crypto.subtle'),
  lacks(/^export (Ed25519|X448) as private (DER|PEM)$/, 'crypto.subtle'),
  lacks(/^default \w+ jsms (dsa|dh-es)$/, 'node:crypto'),
];
const NEEDS_RANDOM: Gap = {
  ...lacks(/^\w+ (write|generate|openssl) |OAEP|bilboRsa$/, 'crypto.getRandomValues'),
  isPartial: true,
};

const node = (version: string): Runtime => ({ run: () => runInNode(version), gaps: [] });

export const RUNTIMES: Readonly<Record<string, Runtime>> = {
  'node-20': node('20.19.3'),
  'node-22': node('22.22.3'),
  'node-24': node('24.16.0'),
  bun: {
    run: () => runBinary('bun/bin/bun.exe', '--no-install', SCRIPT),
    gaps: [WEB_ED448, WEB_X448, X448_PUBLIC_PART, JSMS_ON_NODE_CRYPTO],
  },
  deno: {
    run: () => runBinary('deno/deno', 'run', '--no-lock', '--allow-read', SCRIPT),
    gaps: [WEB_ED448, JSMS_CCM],
  },
  workerd: {
    run: runInWorkerd,
    gaps: [WEB_ED448, WEB_X448, X448_PUBLIC_PART, JSMS_ON_NODE_CRYPTO],
  },
  chromium: {
    run: runInChromium,
    gaps: [WEB_ED448, WEB_X448, WEB_AES_192, X448_PUBLIC_PART, JSMS_ON_NODE_CRYPTO],
  },
  bare: {
    run: runBare,
    gaps: [
      ...NEEDS_SUBTLE,
      NEEDS_RANDOM,
      lacks(/^webcrypto (?!(read|write) ES.* brainpool)/, 'crypto.subtle'),
      lacks(/ status list, /, 'AbortController'),
    ],
  },
  hermes: { run: runInHermes, gaps: NEEDS_SUBTLE },
};
