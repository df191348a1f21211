import type { Report } from '../report.ts';
import { commandPass } from './command.ts';
import { libraryPass } from './library.ts';
import { loadSamples, type FieldPass } from './sample.ts';

const PASSES: readonly FieldPass[] = [libraryPass, commandPass];

export async function runField(folder: string, report: Report): Promise<void> {
  const samples = loadSamples(folder);
  for (const pass of PASSES) {
    const taken = samples.filter((sample) => pass.takes(sample));
    report.score(pass.name, await report.each(taken, (sample) => pass.check(sample)), taken.length);
  }
}
