import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions } from 'esbuild';

/** The files of the page, by name. */
export type Site = ReadonlyMap<string, string>;

const ROOT = new URL('..', import.meta.url);

async function bundle(entry: string, define: BuildOptions['define'] = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(entry, ROOT))],
    conditions: ['@x/source'],
    target: 'es2022',
    bundle: true,
    minify: true,
    write: false,
    define,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/**
 * Builds the page from the packages' source. The worker travels inside the page's script: started
 * from a blob it inherits the page's CSP on any host, and restarting it needs no request.
 */
export async function buildSite(): Promise<Site> {
  const WORKER_SOURCE = JSON.stringify(await bundle('src/worker/main.ts'));
  return new Map([
    ['index.html', await readFile(new URL('static/index.html', ROOT), 'utf8')],
    ['inspector.css', await bundle('static/page.css')],
    ['inspector.js', await bundle('src/page/main.ts', { WORKER_SOURCE })],
  ]);
}
