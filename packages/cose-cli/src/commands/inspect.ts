import {
  describeMessage,
  formatJson,
  type Description,
  type DescriptionNode,
} from '@x/cose-inspect';
import { judging } from '../explain.ts';
import { writeOutput } from '../io/output.ts';
import { loadMessage } from '../options/files.ts';
import { commandFor, nowOf } from '../options/reading.ts';
import type { Action } from '../session.ts';

/** Deeper lines are indented no further, so that nesting cannot multiply the size of the output. */
const MAX_INDENT = 40;

function lines(
  { name, value, note, warning, children = [] }: DescriptionNode,
  depth = 0,
): string[] {
  const remarks = [note && `(${note})`, warning && `[${warning}]`].filter(Boolean);
  const line = [value === undefined ? name : `${name}: ${value}`, ...remarks].join('  ');
  return [
    '  '.repeat(Math.min(depth, MAX_INDENT)) + line,
    ...children.flatMap((child) => lines(child, depth + 1)),
  ];
}

function asText(description: Description): string {
  const command = description.unverifiedClaims ? 'cose cwt verify' : commandFor(description);
  const advice = `Not verified: nothing here can be trusted until "${command}" accepts it.`;
  return `${lines(description.tree).join('\n')}\n\n${advice}\n`;
}

/** Describes a message. One that breaks the format's rules is still shown, and then refused. */
export const inspect: Action = async (session) => {
  const { flags, io, registry, limits } = session;
  const options = {
    registry,
    limits,
    type: flags.type,
    now: nowOf(flags),
    full: flags.full ?? flags.json,
  };
  const message = await loadMessage(session, flags.format);
  await judging(async () => {
    const { problem, ...description } = describeMessage(message, options);
    const text = flags.json ? formatJson(description) : asText(description);
    if (!problem) return await writeOutput(io, flags, text);
    io.stderr.write(`${lines(description.tree).join('\n')}\n\n`);
    throw problem;
  });
};
