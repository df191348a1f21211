// Runs the command in this process, in a folder of its own for each test.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { afterEach, beforeEach, expect } from '@jest/globals';
import { run } from '../src/run.ts';
import { vector } from './vectors.ts';

let cwd;
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'cose-cli-'));
});
afterEach(() => rmSync(cwd, { recursive: true }));

export const path = (name = '') => join(cwd, name);
export const load = (name) => readFileSync(path(name));

/** Writes files. What is neither text nor bytes is written as JSON. */
export function save(files) {
  for (const [name, data] of Object.entries(files)) {
    const isRaw = typeof data === 'string' || ArrayBuffer.isView(data);
    writeFileSync(path(name), isRaw ? data : JSON.stringify(data));
  }
}

/** Saves an RFC's example as `message`, with its keys as `key0`, `key1`… */
export function saveVector(rfc, name) {
  const found = vector(rfc, name);
  save({ message: Buffer.from(found.message, 'hex') });
  for (const [at, key] of found.keys[0].entries()) save({ [`key${at}`]: key });
  return found;
}

function sink(chunks, isTTY) {
  const write = (chunk, _, done) => {
    chunks.push(chunk);
    done();
  };
  return Object.assign(new Writable({ write }), { isTTY });
}

/** Runs a command line, whose arguments hold no spaces. */
export async function cose(line, { input = '', terminal = false } = {}) {
  const [out, err] = [[], []];
  const status = await run(line.split(' ').filter(Boolean), {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: sink(out, terminal),
    stderr: sink(err, terminal),
    cwd,
  });
  const bytes = Buffer.concat(out);
  return { status, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
}

/** Runs a command line that must succeed. */
export async function ok(line, options) {
  const result = await cose(line, options);
  expect(result.status === 0 ? '' : `${line}: ${result.stderr}`).toBe('');
  return result;
}

/** Runs a command line that must fail with this status, say this, and write no output. */
export async function expectFailure(line, status, says, options) {
  const result = await cose(line, options);
  expect(result.stderr).toMatch(says);
  expect([result.status, result.stdout]).toEqual([status, '']);
}
