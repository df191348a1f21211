import { build, type BuildOptions, type Plugin } from 'esbuild';
import { BENCH, ROOT } from '../repository.ts';

/** What a program imports: names by module specifier. */
export type Imports = Readonly<Record<string, readonly string[]>>;

/** A bundle, with the bytes that each module puts into it. */
export interface Bundle {
  readonly code: string;
  readonly modules: ReadonlyMap<string, number>;
}

/** `packages/cwt/src/verify.ts` as `@x/cwt/verify.ts`, and a dependency by its package. */
const moduleName = (path: string): string =>
  path.replace(/^.*node_modules\//, '').replace(/^packages\/([^/]+)\/(?:dist|src)\//, '@x/$1/');

function programs(all: readonly Imports[]): Plugin {
  const source = (imports: Imports = {}): string =>
    Object.entries(imports)
      .map(([from, names]) => `export { ${names.join(', ')} } from '${from}';`)
      .join('\n');
  return {
    name: 'programs',
    setup(bundler) {
      bundler.onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: 'program' }));
      bundler.onLoad({ filter: /./, namespace: 'program' }, ({ path }) => ({
        contents: source(all[Number(path)]),
        resolveDir: BENCH,
      }));
    },
  };
}

/** A Node engine loads noble on demand, on a runtime that lacks a primitive; that is left out. */
const withoutFallbacks: Plugin = {
  name: 'without-fallbacks',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    );
  },
};

/** Bundles each program on its own from the built packages: minified, for browsers by default. */
export async function bundleEach<T extends { readonly imports: Imports }>(
  subjects: readonly T[],
  options: Pick<BuildOptions, 'platform' | 'minifyIdentifiers' | 'conditions'> = {},
): Promise<(T & Bundle)[]> {
  const { outputFiles, metafile } = await build({
    entryPoints: subjects.map((_, at) => ({ in: String(at), out: String(at) })),
    plugins: [
      programs(subjects.map(({ imports }) => imports)),
      ...(options.platform === 'node' ? [withoutFallbacks] : []),
    ],
    absWorkingDir: ROOT,
    outdir: ROOT,
    bundle: true,
    format: 'esm',
    platform: 'browser',
    minifySyntax: true,
    minifyWhitespace: true,
    minifyIdentifiers: true,
    logLevel: 'silent',
    ...options,
    write: false,
    metafile: true,
  });
  return subjects.map((subject, at) => {
    const file = outputFiles.find(({ path }) => path === `${ROOT}${at}.js`);
    const output = metafile.outputs[`${at}.js`];
    if (!file || !output) throw new Error(`no bundle of ${JSON.stringify(subject.imports)}`);
    const modules = Object.entries(output.inputs)
      .map(([path, { bytesInOutput }]) => [moduleName(path), bytesInOutput] as const)
      .filter(([, bytes]) => bytes > 0);
    return { ...subject, code: file.text, modules: new Map(modules) };
  });
}

/** A bundle that keeps its identifiers, so that what is in it can be recognised. */
export const READABLE = { minifyIdentifiers: false } as const;

/** The outcome of one check: it passes if it has no fault. */
export interface Check {
  readonly name: string;
  readonly faults: readonly string[];
}
