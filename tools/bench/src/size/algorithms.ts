import { join } from 'node:path';
import { BENCH, isRecord, manifestTable } from '../repository.ts';
import type { Imports } from './bundle.ts';

/** One algorithm as one entry exports it. */
export interface AlgorithmExport {
  /** The module specifier, such as `@x/cose-algs-ec/noble`. */
  readonly entry: string;
  readonly exported: string;
  /** The name in the COSE registry. */
  readonly name: string;
  /** The `crv` of every key that it takes. */
  readonly curves: readonly unknown[];
  readonly imports: Imports;
}

function describe(entry: string, exported: string, plugin: unknown): AlgorithmExport[] {
  if (!isRecord(plugin) || typeof plugin.name !== 'string') return [];
  if (plugin.kind === undefined || plugin.kind === 'keyType') return [];
  const shapes: unknown[] = Array.isArray(plugin.keys) ? plugin.keys : [];
  const curves = shapes.filter(isRecord).map(({ crv }) => crv);
  return [{ entry, exported, name: plugin.name, curves, imports: { [entry]: [exported] } }];
}

/** Every algorithm of every entry of the algorithm packages, and of `@x/cose`. */
export async function listAlgorithms(): Promise<AlgorithmExport[]> {
  const entries = Object.keys(manifestTable(join(BENCH, 'node_modules/@x/cose'), 'dependencies'))
    .filter((name) => name.startsWith('@x/cose-algs-'))
    .concat('@x/cose')
    .flatMap((name) =>
      Object.keys(manifestTable(join(BENCH, 'node_modules', name), 'exports'))
        .filter((path) => !path.endsWith('.json'))
        // These entries make algorithms, and export none.
        .filter((path) => !path.startsWith('./curves'))
        .map((path) => name + path.slice(1)),
    );
  const found: AlgorithmExport[] = [];
  for (const entry of entries) {
    const module: unknown = await import(entry);
    const plugins = Object.entries(isRecord(module) ? module : {});
    const algorithms = plugins.flatMap(([exported, plugin]) => describe(entry, exported, plugin));
    if (algorithms.length === 0) throw new Error(`${entry} exports no algorithm`);
    found.push(...algorithms);
  }
  return found;
}
