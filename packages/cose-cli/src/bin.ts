#!/usr/bin/env node
import { run } from './run.ts';

const { stdout, stderr } = process;
// Whoever writes is told of a failure; with no listener it would also be thrown.
for (const stream of [stdout, stderr]) stream.on('error', () => undefined);

process.exitCode = await run(process.argv.slice(2), {
  // Opened on first use, which spares `cose --help` the cost.
  get stdin() {
    return process.stdin;
  },
  stdout,
  stderr,
  cwd: process.cwd(),
});
