import { casesOf } from './openssl/cases.ts';
import { confirm } from './openssl/program.ts';
import { RUNTIMES } from './runtimes.ts';
import { checkOpens } from './suite/checks.ts';
import { WITH_BRAINPOOL } from './suite/engines.ts';
import { attempt, type Outcome } from './suite/run.ts';
import { readVectorFiles } from './vectors/files.ts';
import { frozenOf, sampleOf } from './vectors/frozen.ts';
import { problemsOf } from './verdict.ts';

const parseOutcomes: (text: string) => Outcome[] = JSON.parse;
const files = readVectorFiles();
const frozen = frozenOf(files);

/** Opens here what the other runtime wrote, since a round trip there proves little. */
async function readBack(outcomes: readonly Outcome[]): Promise<Outcome[]> {
  const reads: Outcome[] = [];
  for (const { name, written, answer } of outcomes) {
    if (answer)
      reads.push(await attempt(`read back: ${name}`, () => confirm(casesOf(files), answer)));
    if (!written) continue;
    const check = () => checkOpens(sampleOf(frozen, name, written), WITH_BRAINPOOL.default);
    reads.push(await attempt(`read back: ${name}`, check));
  }
  return reads;
}

async function problemsOn(name: string): Promise<string[]> {
  const runtime = RUNTIMES[name];
  if (!runtime) return [`no such runtime; there are ${Object.keys(RUNTIMES).join(', ')}`];
  const { version, output } = await runtime.run();
  const there = parseOutcomes(output);
  const outcomes = [...there, ...(await readBack(there))];
  const problems = problemsOf(outcomes, runtime.gaps);
  const passed = outcomes.filter(({ failure }) => !failure).length;
  console.log(
    `${name} ${version}: ${passed} of ${outcomes.length} passed, ${problems.length} problems beyond its known gaps`,
  );
  return problems;
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RUNTIMES)) {
  for (const problem of await problemsOn(name).catch((error: unknown) => [String(error)])) {
    console.error(`  ${name}: ${problem}`);
    process.exitCode = 1;
  }
}
