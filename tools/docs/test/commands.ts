// Commands that cannot run inside `npm test` stand in text blocks. Something else must run them.
import { read } from './pages.ts';

const { scripts } = JSON.parse(read('package.json'));

const programOf = (line) => /^(?:\w+=\S+ )*node (\S+)/.exec(line)?.[1];
const CI_PROGRAMS = read('.ci/run').split('\n').map(programOf).filter(Boolean);

const COMMAND =
  /^(\$ |\w+=\S+ |\.?\/\S+( |$)|\.ci\/|(npm|npx|pnpm|yarn|node|cose|git|cd|openssl) )/;

/** What the install checks of tools/release give npm. No package is on a registry yet. */
const isInstalledByChecks = (spec) => spec.startsWith('git+file://') || spec.endsWith('/*.tgz');

function isCovered(line) {
  const [program, verb, ...rest] = line.split(/ +/).filter((word) => !word.startsWith('-'));
  if (program !== 'npm') return CI_PROGRAMS.includes(programOf(line));
  if (verb === 'install') return rest.length > 0 && rest.every(isInstalledByChecks);
  if (verb === 'run') return Object.hasOwn(scripts, rest[0]);
  return ['start', 'test'].includes(verb) && Object.hasOwn(scripts, verb);
}

/** In a text block that has commands, those that are no npm script and that CI does not run. */
export function uncoveredCommands(text) {
  const lines = text
    .split(/\n|&&|;|\|/)
    .map((line) => line.replace(/(^|\s)#.*/, '').trim())
    .filter(Boolean);
  return lines.some((line) => COMMAND.test(line)) ? lines.filter((line) => !isCovered(line)) : [];
}
