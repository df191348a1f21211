import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { readVectorFiles } from '../vectors/files.ts';
import { required } from '../vectors/sample.ts';

/** The built packages, the suite and the vectors as one module. `body` may call `suite()`. */
export async function bundleSuite(conditions: string[], body: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      resolveDir: fileURLToPath(new URL('../suite', import.meta.url)),
      contents: `import { runSuite } from './run.js';
        const suite = async () => JSON.stringify(await runSuite(${JSON.stringify(readVectorFiles())}));
        ${body}`,
    },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    conditions,
    write: false,
  });
  return required(outputFiles[0], 'the bundle').text;
}
