import { describeDocument, formatJson } from '@x/cose-inspect';
import type { DescriptionNode, DocumentDescription } from '@x/cose-inspect';
import { judging } from '../explain.ts';
import { writeOutput } from '../io/output.ts';
import { listMessages, loadDocument, unwrapped } from '../options/message.ts';
import { commandFor, nowOf } from '../options/reading.ts';
import type { Action } from '../session.ts';

/** Deeper lines are indented no further, so that nesting cannot multiply the size of the output. */
const MAX_INDENT = 40;

function treeLines(root: DescriptionNode): string[] {
  const lines: string[] = [];
  function add(
    { name, value, note, warning, children = [] }: DescriptionNode,
    depth: number,
  ): void {
    const remarks = [note && `(${note})`, warning && `[${warning}]`].filter(Boolean);
    const line = [value === undefined ? name : `${name}: ${value}`, ...remarks].join('  ');
    lines.push('  '.repeat(Math.min(depth, MAX_INDENT)) + line);
    for (const child of children) add(child, depth + 1);
  }
  add(root, 0);
  return lines;
}

function adviceOn(description: DocumentDescription): string[] {
  const { messages } = description;
  const list = ['Messages, for --select N:', ...listMessages(messages), ''];
  if (description.format !== 'cbor') {
    const command = description.unverifiedClaims ? 'cose cwt verify' : commandFor(description);
    const advice = `Not verified: nothing here can be trusted until "${command}" accepts it.`;
    return messages.length > 1 ? [...list, advice] : [advice];
  }
  if (messages.length === 0) return ['Not verified: this is CBOR with no COSE message in it.'];
  return [
    ...list,
    'Not verified: "cose verify", "cose decrypt" or "cose cwt verify" checks one message, and nothing around it.',
  ];
}

function asText(description: DocumentDescription, wrappers: readonly string[]): string {
  const heading = wrappers.length > 0 ? [unwrapped(wrappers), ''] : [];
  return [...heading, ...treeLines(description.tree), '', ...adviceOn(description), ''].join('\n');
}

function asJson(description: DocumentDescription, wrappers: readonly string[]): string {
  const messages = description.messages.map(({ number, type, path, range }) => ({
    number,
    type,
    path,
    range,
  }));
  return formatJson({ ...description, wrappers, messages });
}

/** Describes a message, or any CBOR. A message that breaks the format's rules is shown, and then refused. */
export const inspect: Action = async (session) => {
  const { flags, io, registry, limits } = session;
  const options = {
    registry,
    limits,
    type: flags.type,
    now: nowOf(flags),
    full: flags.full ?? flags.json,
  };
  const { bytes, wrappers } = await loadDocument(session, flags.format);
  await judging(async () => {
    const description = describeDocument(bytes, options);
    if (description.problem) {
      io.stderr.write(`${treeLines(description.tree).join('\n')}\n\n`);
      throw description.problem;
    }
    await writeOutput(io, flags, (flags.json ? asJson : asText)(description, wrappers));
  });
};
