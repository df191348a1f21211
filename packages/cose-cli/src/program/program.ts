import { createRequire } from 'node:module';
import { Command, type OutputConfiguration } from 'commander';
import { CWT_COMMANDS } from './cwt.ts';
import type { Flags } from './flag-values.ts';
import { general } from './flags.ts';
import { KEY_COMMANDS } from './key.ts';
import { MESSAGE_COMMANDS } from './messages.ts';
import { DRAFT01_COMMANDS, JSMS_COMMANDS } from './predecessors.ts';
import { RECEIPT_COMMANDS } from './receipt.ts';
import type { CommandSpec, GroupSpec } from './spec.ts';
import { STATUS_COMMANDS } from './status.ts';
import { withSuggestion } from './suggestions.ts';

/** Runs the command that the arguments chose. */
export type Dispatch = (load: CommandSpec['load'], file: string, flags: Flags) => Promise<void>;

const GROUPS = [
  CWT_COMMANDS,
  STATUS_COMMANDS,
  RECEIPT_COMMANDS,
  KEY_COMMANDS,
  DRAFT01_COMMANDS,
  JSMS_COMMANDS,
];

const EXAMPLES = [
  'cose key generate --out key.json',
  'cose sign report.pdf --key key.json --out report.cose',
  'cose inspect report.cose',
  'cose verify report.cose --key key.json --out checked.pdf',
];

const STATUSES = 'Exit status: 0 success, 1 the message was refused, 2 wrong usage or a bad file.';

function examples(lines: readonly string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n  ${lines.join('\n  ')}`;
}

function addCommand(parent: Command, spec: CommandSpec, dispatch: Dispatch): void {
  const command = parent.command(spec.name).description(spec.summary);
  if (spec.input) command.argument('[file]', `${spec.input}; default: standard input`);
  for (const option of [...spec.options(), general()].flat()) command.addOption(option);
  command
    .addHelpText('after', examples(spec.examples))
    .action(() => dispatch(spec.load, command.args[0] ?? '-', command.opts<Flags>()));
}

function addGroup(
  parent: Command,
  { name, summary, commands }: GroupSpec,
  dispatch: Dispatch,
): void {
  const group = parent.command(name).description(summary);
  group.addHelpText('after', examples(commands.flatMap((spec) => spec.examples.slice(0, 1))));
  for (const spec of commands) addCommand(group, spec, dispatch);
}

function addSuggestions(command: Command): void {
  command.configureOutput({ outputError: (text, write) => write(withSuggestion(text, command)) });
  for (const each of command.commands) addSuggestions(each);
}

/** The whole tree of commands, which throws where commander would end the process. */
export function createProgram(output: OutputConfiguration, dispatch: Dispatch): Command {
  const readManifest: (path: string) => { version: string } = createRequire(import.meta.url);
  const program = new Command('cose')
    .description('Sign, verify, encrypt, decrypt and inspect COSE messages and CWTs.')
    .version(readManifest('@x/cose-cli/package.json').version)
    .exitOverride()
    .configureOutput(output)
    .showHelpAfterError('Add --help for the flags and an example.')
    .addHelpText('after', `${examples(EXAMPLES)}\n\n${STATUSES}`);
  for (const spec of MESSAGE_COMMANDS) addCommand(program, spec, dispatch);
  for (const group of GROUPS) addGroup(program, group, dispatch);
  addSuggestions(program);
  return program;
}
