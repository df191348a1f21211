import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from '@jest/globals';
import * as defaultEntry from '../src/index.ts';
import * as noble from '../src/noble.ts';

export const ENGINES = Object.entries({ default: defaultEntry, noble });
export const CURVES = [
  ['brainpoolP256r1', 256, 'ESB256'],
  ['brainpoolP384r1', 258, 'ESB384'],
  ['brainpoolP512r1', 259, 'ESB512'],
];
export const PAYLOAD = Uint8Array.of(1, 2, 3);
export const PRIVATE = { includePrivate: true };

const cwd = mkdtempSync(join(tmpdir(), 'cose-brainpool-'));
afterAll(() => rmSync(cwd, { recursive: true }));

/** Runs openssl, with FILE standing for a file that holds `input`. */
export function openssl(command, input = '') {
  writeFileSync(join(cwd, 'FILE'), input);
  return execFileSync('openssl', command.split(' '), { cwd, stdio: 'pipe' });
}

export const newPem = (curve) => String(openssl(`ecparam -genkey -name ${curve}`));

export const expectRefusal = (attempt, code, message = /./) =>
  expect((async () => attempt())()).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
