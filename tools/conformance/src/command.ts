// The built `cose` command, run as a user runs it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { CoseErrorCode } from '@x/cose';
import { expectBytes } from './expectations.ts';

const EXIT_REFUSED = 1;

const manifest = createRequire(import.meta.url).resolve('@x/cose-cli/package.json');
const BIN = join(dirname(manifest), 'dist/bin.js');

/** What a file holds: bytes, text, or an object as JSON. */
export type Content = Uint8Array | string | Record<string, unknown>;

/** The message, and the files for `--key`, `--payload`, `--status-list` and `--entry`. */
export interface Files {
  readonly message: Content;
  readonly key?: Content | undefined;
  readonly payload?: Content | undefined;
  readonly statusList?: Content | undefined;
  readonly entry?: Content | undefined;
}

/** How a run of the command ended. */
export interface Outcome {
  readonly status: number | null;
  readonly stdout: Uint8Array;
  readonly stderr: string;
}

/** Runs the command on files in a folder of its own. */
export function runCommand(words: readonly string[], files: Files): Outcome {
  const { message, key, payload, statusList, entry } = files;
  const cwd = mkdtempSync(join(tmpdir(), 'cose-conformance-'));
  function write(name: string, content: Content): string {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(cwd, name), isRaw ? content : JSON.stringify(content));
    return name;
  }
  try {
    const args = [BIN, ...words, write('message', message)];
    if (key !== undefined) args.push('--key', write('key', key));
    if (payload !== undefined) args.push('--payload', write('payload', payload));
    if (statusList !== undefined) args.push('--status-list', write('list', statusList));
    if (entry !== undefined) args.push('--entry', write('entry', entry));
    const { error, status, stdout, stderr } = spawnSync(process.execPath, args, { cwd });
    if (error) throw error;
    return { status, stdout: new Uint8Array(stdout), stderr: stderr.toString() };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Fails unless the run succeeded. */
export function expectSuccess({ status, stderr }: Outcome): void {
  assert(status === 0, `the exit status is ${status}: ${stderr}`);
}

/** Fails unless the run succeeded and printed exactly this payload. */
export function expectPayload(outcome: Outcome, payload: Uint8Array | string): void {
  expectSuccess(outcome);
  expectBytes('the output', outcome.stdout, Buffer.from(payload));
}

/** Fails unless the run refused the message with one of these codes, and printed no output. */
export function expectRefused(
  { status, stdout, stderr }: Outcome,
  codes: readonly CoseErrorCode[],
): void {
  assert(status === EXIT_REFUSED, `the exit status is ${status}, not ${EXIT_REFUSED}: ${stderr}`);
  assert(stdout.length === 0, 'a refusal printed output');
  const stated = /ERR_\w+/.exec(stderr)?.[0];
  assert(
    codes.some((code) => code === stated),
    `it was refused for another cause: ${stderr}`,
  );
}
