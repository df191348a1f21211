// The portable suite. It uses nothing but the language.
import { CoseError, type Awaitable, type Registry } from '@x/cose';
import { frozenOf, frozenSamples, sampleOf, type FrozenMessage } from '../vectors/frozen.ts';
import { writeRecipe } from '../vectors/recipe.ts';
import { RECIPES } from '../vectors/recipes.ts';
import { algorithmsOf, type Sample, type VectorFiles } from '../vectors/sample.ts';
import { specificationSamples } from '../vectors/specifications.ts';
import { answer, casesOf, type Answer } from '../openssl/cases.ts';
import { checkExport, checkNewSigningKey, checkSample } from './checks.ts';
import { WITH_BRAINPOOL } from './engines.ts';
import { essentialChecks } from './essentials.ts';

export interface Outcome {
  /** "ENTRY read|write|generate|openssl CASE", "export CASE" or "essential CASE". */
  readonly name: string;
  readonly failure?: { readonly code: string | undefined; readonly text: string };
  /** What a write check made, for another runtime to read. */
  readonly written?: FrozenMessage | undefined;
  /** What an openssl check made, for that program to read. */
  readonly answer?: Answer;
}

function offers(registry: Registry, sample: Sample): boolean {
  const offered = new Set<unknown>(registry.algorithms.keys());
  return (
    registry === WITH_BRAINPOOL.default || !!algorithmsOf(sample)?.every((id) => offered.has(id))
  );
}

function describe(error: unknown): string {
  const cause = error instanceof Error ? error.cause : undefined;
  const text = error instanceof CoseError ? `${error.code}: ${error.message}` : String(error);
  return cause === undefined ? text : `${text} (${describe(cause)})`;
}

/** Runs one check, and turns what it throws into an outcome. */
export async function attempt(
  name: string,
  check: () => Awaitable<Pick<Outcome, 'written' | 'answer'> | void>,
): Promise<Outcome> {
  try {
    return { name, ...((await check()) ?? undefined) };
  } catch (error) {
    const code = error instanceof CoseError ? error.code : undefined;
    return { name, failure: { code, text: describe(error) } };
  }
}

/** Runs every check, on the entries that are named or else on all. */
export async function runSuite(
  files: VectorFiles,
  entries = Object.keys(WITH_BRAINPOOL),
): Promise<Outcome[]> {
  const frozen = frozenOf(files);
  const samples = [...specificationSamples(files), ...frozenSamples(frozen)];
  const outcomes: Outcome[] = [];
  const run: (...check: Parameters<typeof attempt>) => Promise<unknown> = async (name, check) =>
    outcomes.push(await attempt(name, check));

  for (const [entry, registry] of Object.entries(WITH_BRAINPOOL)) {
    if (!entries.includes(entry)) continue;
    for (const sample of samples.filter((each) => offers(registry, each))) {
      await run(`${entry} read ${sample.name}`, () => checkSample(sample, registry));
      const recipe = RECIPES.find(({ name }) => name === sample.name);
      if (!recipe) continue;
      await run(`${entry} write ${recipe.name}`, async () => {
        const written = await writeRecipe(recipe, frozen, registry);
        await checkSample(sampleOf(frozen, recipe.name, written), registry);
        return { written };
      });
    }
    for (const algorithm of registry.algorithms.values()) {
      if (algorithm.kind !== 'signature' || !algorithm.sign) continue;
      await run(`${entry} generate ${algorithm.name}`, () =>
        checkNewSigningKey(algorithm, registry),
      );
    }
    for (const each of casesOf(files)) {
      await run(`${entry} openssl ${each.curve}`, async () => ({
        answer: await answer(each, registry),
      }));
    }
  }
  for (const name of Object.keys(frozen.exports)) {
    await run(`export ${name}`, () => checkExport(frozen, name));
  }
  for (const [name, check] of essentialChecks(files, samples))
    await run(`essential ${name}`, check);
  return outcomes;
}
