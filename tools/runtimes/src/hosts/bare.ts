import { createContext, runInContext } from 'node:vm';
import { bundleSuite } from './bundle.ts';
import type { HostRun } from './host.ts';

/** Runs the suite in a realm of Node's that has the language and no other global. */
export async function runBare(): Promise<HostRun> {
  const bundle = await bundleSuite([], 'globalThis.result = suite();');
  const output: unknown = await runInContext(`'use strict'; ${bundle}; result`, createContext());
  return { version: process.versions.v8, output: String(output) };
}
