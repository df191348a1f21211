import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Instrumenter, type Dictionary } from './instrument.ts';

/** Bundles the worker with the packages' sources, instrumented. */
export async function bundleWorker(outfile: string): Promise<Dictionary> {
  const instrumenter = new Instrumenter();
  await build({
    entryPoints: [fileURLToPath(new URL('../../src/worker.ts', import.meta.url))],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    conditions: ['@x/source'],
    // The bundle lies elsewhere, and finds the vectors from where the sources are.
    define: { 'import.meta.url': JSON.stringify(new URL('../seeds/', import.meta.url).href) },
    banner: {
      js: "globalThis.fuzzCounters = (await import('node:worker_threads')).workerData.counters;",
    },
    plugins: [
      {
        name: 'instrument',
        setup: (plugin) =>
          plugin.onLoad(
            { filter: /packages[\\/][^\\/]+[\\/]src[\\/].*\.ts$/ },
            async ({ path }) => ({
              contents: instrumenter.instrument(path, await readFile(path, 'utf8')),
              loader: 'ts',
            }),
          ),
      },
    ],
  });
  return instrumenter.dictionary;
}
