// The commands and flags of a program, as its help lists them.
import { dirname } from 'node:path';
import { run } from '../processes.ts';

/** `--force` takes no value and `--key=` takes one; `-k:--key` is a short form, `--to=pem` a choice. */
function flagsIn(help: string): string[] {
  return help.split(/\n(?= {2}\S)/).flatMap((row) => {
    const [, short, long, value] = /^ {2}(?:(-\w), )?(--[\w-]+)( <)?/.exec(row) ?? [];
    if (!long) return [];
    const choices = /\(choices:((?:\s+"[^"]*",?)+)/.exec(row)?.[1]?.match(/[^\s",]+/g) ?? [];
    return [
      value ? `${long}=` : long,
      ...(short ? [`${short}:${long}`] : []),
      ...choices.map((choice) => `${long}=${choice}`),
    ];
  });
}

function commandsIn(help: string): string[] {
  const section = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? '';
  const names = section.match(/(?<=^ {2})\S+/gm) ?? [];
  return names.flatMap((name) => name.split('|')).filter((name) => name !== 'help');
}

/** A command and all below it, each with its flags, its commands, and `FILE` if it takes one. */
export async function commandSurface(
  name: string,
  file: string,
  ...path: string[]
): Promise<[string, Set<string>][]> {
  const help = await run(dirname(file), process.execPath, file, ...path, '--help');
  const commands = commandsIn(help);
  const argument = /^Arguments:$/m.test(help) ? ['FILE'] : [];
  const found: [string, Set<string>][] = [
    [['$', name, ...path].join(' '), new Set([...flagsIn(help), ...commands, ...argument])],
  ];
  for (const command of commands)
    found.push(...(await commandSurface(name, file, ...path, command)));
  return found;
}
