// cose-wg/Examples.
import { readCorpus, requireCount } from '../corpus.ts';
import { DEFAULT_ENGINE, OTHER_ENGINES, type Engine } from '../engines.ts';
import type { Report } from '../report.ts';
import { isOffered, loadExample, type Example } from './example.ts';
import { lacksFreshness } from './freshness.ts';
import { checkReading } from './reading.ts';
import { checkWriting } from './writing.ts';

const EXPECTED_FILES = 306;
const EXPECTED_REFUSALS = 40;

async function readPerFolder(examples: readonly Example[], report: Report): Promise<void> {
  const folderOf = ({ name }: Example): string => name.slice(0, name.indexOf('/'));
  let total = 0;
  for (const folder of new Set(examples.map(folderOf))) {
    const files = examples.filter((example) => folderOf(example) === folder);
    const passed = await report.each(files, (each) => checkReading(each, DEFAULT_ENGINE.registry));
    report.score(folder, passed, files.length);
    total += passed;
  }
  const refusals = examples.filter(({ mustFail }) => mustFail).length;
  report.score('default engine', total, examples.length, `${refusals} refusals`);
}

/** A file counts as passed only if some of it was compared. */
async function writeAll(examples: readonly Example[], engine: Engine, report: Report) {
  const notes = new Map<string, number>();
  const note = (text: string) => notes.set(text, (notes.get(text) ?? 0) + 1);
  let whole = 0;
  for (const example of examples) {
    try {
      const { compared, reasons } = await checkWriting(example, engine);
      if (compared === 0 && reasons.size === 0) throw new Error('nothing was compared');
      if (compared > 0) report.passed++;
      if (reasons.size === 0) whole++;
      else note(`${compared > 0 ? 'in part' : 'not at all'}: ${[...reasons].join('; ')}`);
    } catch (error) {
      report.fail(`${example.name} (writing, ${engine.name})`, error);
    }
  }
  const stale = examples.filter(lacksFreshness).length;
  report.score(engine.name, whole, examples.length, `${stale} with the added nonce or mark hidden`);
  for (const [text, count] of [...notes].sort(([a], [b]) => a.localeCompare(b))) {
    report.print(`    ${String(count).padStart(3)} ${text}`);
  }
}

export async function runCoseWg(folder: string, report: Report): Promise<void> {
  const files = readCorpus(folder, '.json');
  requireCount('files', files.length, EXPECTED_FILES);
  const examples = await Promise.all(files.map(loadExample));
  const valid = examples.filter(({ mustFail }) => !mustFail);
  requireCount('files that must fail', examples.length - valid.length, EXPECTED_REFUSALS);

  await readPerFolder(examples, report);
  for (const { name, registry, expectedFiles } of OTHER_ENGINES) {
    const offered = examples.filter((example) => isOffered(example, registry));
    requireCount(`files for ${name}`, offered.length, expectedFiles);
    const passed = await report.each(
      offered.map((example) => ({ name: `${example.name} (${name})`, example })),
      ({ example }) => checkReading(example, registry),
    );
    report.score(name, passed, offered.length, 'the files whose algorithms it offers');
  }

  report.print('cose-wg, written again: the valid files whose every part equals ours');
  await writeAll(valid, DEFAULT_ENGINE, report);
  for (const engine of OTHER_ENGINES) {
    const offered = valid.filter((example) => isOffered(example, engine.registry));
    await writeAll(offered, engine, report);
  }
}
