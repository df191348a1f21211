import { targetOf, type Import } from './imports.ts';

/** A package's manifest, as far as the rules read it. */
export interface Manifest {
  readonly name: string;
  readonly exports?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

/** From the bottom up. A package may import only from the rows before its own. */
const LAYERS: readonly RegExp[] = [
  /^@x\/cbor-canonical$/,
  /^@x\/cose-core$/,
  /^@x\/(cose-key|cose-algs-(?!brainpool$).+|cwt|cose-plugin-kit)$/,
  /^@x\/(cose|cose-algs-brainpool|cose-receipts|cose-x509|cwt-status)$/,
  /^@x\/(cose-draft01|jsms)$/,
  /^@x\/cose-inspect$/,
  /^@x\/cose-cli$/,
];

/** Packages that bring their own core. All others share the one that the program installs. */
const OWN_CORE = ['@x/cose', '@x/cose-cli'];

function layerOf(name: string): number {
  return LAYERS.findIndex((pattern) => pattern.test(name));
}

function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

function importProblem(manifest: Manifest, each: Import): string | undefined {
  const { file, specifier } = each;
  if (specifier.startsWith('#')) return undefined;
  const path = targetOf(each);
  if (path !== undefined)
    return path.startsWith('src/') ? undefined : "leaves the package's source";
  if (specifier.startsWith('node:')) {
    const allowed = manifest.name === '@x/cose-cli' || /(^|[/.-])node[/.-]/.test(file);
    return allowed ? undefined : 'is for files named node, behind the node condition';
  }
  const target = packageOf(specifier);
  if (target.startsWith('@x/') && layerOf(target) >= layerOf(manifest.name)) {
    return 'does not point down';
  }
  if (target === 'cbor-x' && !file.startsWith('src/objects/') && manifest.name !== '@x/cose-cli') {
    return 'belongs in the /objects entry alone';
  }
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  return target in declared ? undefined : 'is not a declared dependency';
}

/** Everything in one package that breaks the layering. */
export function findProblems(manifest: Manifest, imports: readonly Import[]): string[] {
  const { name, dependencies = {} } = manifest;
  if (layerOf(name) < 0) return [`${name} is in no layer`];
  const problems = imports.flatMap((each) => {
    const problem = importProblem(manifest, each);
    return problem ? [`${name}: ${each.file}: the import of ${each.specifier} ${problem}`] : [];
  });
  if ('@x/cose-core' in dependencies && !OWN_CORE.includes(name)) {
    problems.push(`${name}: the core must be a peer dependency`);
  }
  const imported = new Set(imports.map(({ specifier }) => packageOf(specifier)));
  for (const dependency of Object.keys(dependencies)) {
    // The CLI installs cbor-x for the codec, where it is an optional peer.
    if (!imported.has(dependency) && dependency !== 'cbor-x') {
      problems.push(`${name}: nothing imports its dependency ${dependency}`);
    }
  }
  return problems;
}
