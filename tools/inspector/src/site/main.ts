import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSite } from './bundle.ts';
import { serve } from './server.ts';

const USAGE = 'Usage: npm run inspector [-- --port NUMBER | --out FOLDER]';
const DEFAULT_PORT = 9052;
const MAX_PORT = 65_535;

async function main(): Promise<string> {
  const { port, out, help } = parseArgs({
    options: { port: { type: 'string' }, out: { type: 'string' }, help: { type: 'boolean' } },
  }).values;
  if (help) return USAGE;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= MAX_PORT)) {
    throw new Error(`--port takes a number from 0 to ${MAX_PORT}`);
  }
  const site = await buildSite();
  if (out !== undefined) {
    await mkdir(out, { recursive: true });
    const present = await readdir(out);
    if (present.includes('index.html') && !present.includes('inspector.js')) {
      throw new Error(`${out} has an index.html of its own: choose another folder`);
    }
    for (const [name, text] of site) await writeFile(join(out, name), text);
    return `Wrote ${[...site.keys()].join(', ')} to ${resolve(out)}`;
  }
  const { url } = await (port === undefined
    ? serve(site, DEFAULT_PORT).catch(() => serve(site, 0))
    : serve(site, Number(port)));
  return `The inspector is at ${url} (Ctrl+C stops it)`;
}

try {
  console.log(await main());
} catch (error) {
  console.error(`${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  process.exitCode = 2;
}
