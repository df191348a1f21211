import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { runCommand } from '../command.ts';
import { formatCount, formatTable } from '../table.ts';
import { listAlgorithms } from './algorithms.ts';
import { BUDGETS, checkBudget } from './budgets.ts';
import { bundleEach, READABLE, type Bundle, type Check } from './bundle.ts';
import { checkIsolation, checkMarkers } from './isolation.ts';
import { checkReaders } from './readers.ts';

const USAGE = `Usage: npm run size -- [options]

  --modules   list the minified bytes that each module adds to each bundle
  --budgets   check the sizes only
  --markdown  print the tables as Markdown`;

const formatBytes = (bytes?: number): string => (bytes ? `${formatCount(bytes)} B` : '');

function formatTarget(size: number, target: number): string {
  const result = size <= target ? 'met' : `missed by ${formatBytes(size - target)}`;
  return `${formatBytes(target)}: ${result}`;
}

function formatModules({ name, modules }: Bundle & { name: string }, markdown?: boolean): string {
  const rows = [...modules]
    .sort((a, b) => b[1] - a[1])
    .map(([path, bytes]) => [path, formatBytes(bytes)]);
  return formatTable([name, 'Minified'], rows, markdown);
}

async function checkAlgorithms(): Promise<Check[]> {
  const algorithms = await listAlgorithms();
  const distinct = [...new Map(algorithms.map((each) => [each.name, each])).values()];
  // Only a package's own entry changes with the `node` condition.
  const conditional = algorithms.filter(({ entry }) => /^@x\/cose-algs-\w+$/.test(entry));
  const browser = await bundleEach(algorithms, READABLE);
  const node = await bundleEach(conditional, { ...READABLE, platform: 'node' });
  const checks = Object.entries({ browser, node }).flatMap(([platform, bundles]) =>
    bundles.map((bundle) => ({
      name: `${bundle.exported} from ${bundle.entry} (${platform})`,
      faults: checkIsolation(bundle, distinct),
    })),
  );
  return [...checks, checkMarkers([...browser, ...node])];
}

await runCommand('size', async () => {
  const flag = { type: 'boolean' } as const;
  const { values } = parseArgs({
    options: { modules: flag, budgets: flag, markdown: flag, help: { ...flag, short: 'h' } },
  });
  if (values.help) return console.log(USAGE);

  const bundles = (await bundleEach(BUDGETS)).map((bundle) => ({
    ...bundle,
    size: gzipSync(bundle.code, { level: 9 }).length,
  }));
  if (values.modules) {
    // The built packages have their modules joined.
    for (const bundle of await bundleEach(BUDGETS, { conditions: ['@x/source'] }))
      console.log(`${formatModules(bundle, values.markdown)}\n`);
  }
  const rows = bundles.map(({ name, code, size, target, ceiling }) => [
    name,
    ...[Buffer.byteLength(code), size, ceiling].map(formatBytes),
    target === undefined ? '' : formatTarget(size, target),
  ]);
  const heading = ['Bundle', 'Minified', 'gzip -9', 'Ceiling', 'Target'];
  console.log(`${formatTable(heading, rows, values.markdown)}\n`);

  const checks = bundles.map((bundle) => checkBudget(bundle, bundle.size));
  if (!values.budgets) checks.push(...(await checkAlgorithms()), ...(await checkReaders()));
  const failed = checks.filter(({ faults }) => faults.length > 0);
  for (const { name, faults } of failed) console.log(`FAIL ${name}: ${faults.join('; ')}`);
  console.log(`${checks.length - failed.length} passed, ${failed.length} failed`);
  if (failed.length > 0) process.exitCode = 1;
});
