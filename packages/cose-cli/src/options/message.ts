// The message that a command works on: out of its wrappers, and perhaps out of a document.
import { CoseError } from '@x/cose-core';
import { utf8 } from '@x/cose-core/toolkit';
import { findMessages, identifyMessage, TYPE_NAMES, unwrapInput } from '@x/cose-inspect';
import type { ByteFormat, FoundMessage, Unwrapped } from '@x/cose-inspect';
import { judging } from '../explain.ts';
import { EXIT_REFUSED, Failure } from '../failure.ts';
import { tell, type Session } from '../session.ts';
import { loadMessageInput } from './files.ts';

const MAX_LISTED = 50;

/** Long, and made as hex, base64, a JWT or the text of a QR code is. */
const PASTED = /^(?:Bearer\s|[A-Z][A-Z\d]{1,15}:\S|eyJ).{24}|^[\w+=-][\w+/=-]{63,}$/s;

function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof CoseError) return undefined;
    throw error;
  }
}

function isMessage({ registry, limits, flags }: Session, bytes: Uint8Array): boolean {
  const options = { registry, limits, type: flags.type };
  return unlessRefused(() => identifyMessage(bytes, options)) !== undefined;
}

function holdsMessage(session: Session, text: string): boolean {
  const found = unlessRefused(() => {
    const { bytes } = unwrapInput(text, session);
    return isMessage(session, bytes) || findMessages(bytes, session).length > 0;
  });
  return found === true;
}

/** The main input. A name that no file has is read as the message, if it is one. */
async function loadInput(session: Session): Promise<Uint8Array> {
  const { file, inputs } = session;
  if (await inputs.exists(file)) return await loadMessageInput(session);
  if (holdsMessage(session, file)) return utf8(file);
  if (!PASTED.test(file)) return await loadMessageInput(session);
  throw new Failure(
    `cannot read ${file.slice(0, 12)}…: no such file, nor a whole message. To see what is wrong with a pasted one, pipe it: echo '…' | cose inspect`,
  );
}

/** The main input, in the given form or any, without its wrappers. */
export async function loadDocument(session: Session, format?: ByteFormat): Promise<Unwrapped> {
  const input = await loadInput(session);
  return await judging(() => unwrapInput(input, { format, limits: session.limits }));
}

/** The sentence that names the wrappers which were taken off. */
export function unwrapped(wrappers: readonly string[]): string {
  return `Unwrapped: ${wrappers.join(', ')}`;
}

/** The message in the main input. Any wrappers are reported. */
export async function loadMessage(session: Session, format?: ByteFormat): Promise<Uint8Array> {
  const { bytes, wrappers } = await loadDocument(session, format);
  if (wrappers.length > 0) tell(session.io, unwrapped(wrappers));
  return bytes;
}

/** One line for each message, by the number that `--select` takes. */
export function listMessages(messages: readonly FoundMessage[]): string[] {
  const lines = messages.slice(0, MAX_LISTED).map(({ number, type, path }) => {
    const name = type ? TYPE_NAMES[type] : 'COSE message';
    return `  ${number}  ${name}${path && ` at ${path}`}`;
  });
  const rest = messages.length - lines.length;
  return rest > 0 ? [...lines, `  … and ${rest} more`] : lines;
}

function refuseChoice({ io }: Session, messages: readonly FoundMessage[], why: string): Failure {
  if (messages.length > 0) tell(io, 'Messages in the input:');
  for (const line of listMessages(messages)) tell(io, line);
  return new Failure(why, EXIT_REFUSED);
}

/** None in what is no CBOR, since that may be a damaged message of another format. */
function messagesIn(session: Session, document: Uint8Array): FoundMessage[] {
  try {
    return findMessages(document, session);
  } catch (error) {
    if (error instanceof CoseError && !error.code.startsWith('ERR_LIMIT_')) return [];
    throw error;
  }
}

/** The message that `--select` names, or else the input itself. One in a document is never guessed. */
export async function selectMessage(session: Session, document: Uint8Array): Promise<Uint8Array> {
  const { select } = session.flags;
  if (select === undefined) {
    if (isMessage(session, document)) return document;
    const messages = await judging(() => messagesIn(session, document));
    // What holds no message, or is a damaged one, is refused for its own fault later.
    if (!messages[0] || messages[0].bytes.length === document.length) return document;
    throw refuseChoice(
      session,
      messages,
      'the input is no message itself, but holds some: choose one with --select N',
    );
  }
  const messages = await judging(() => findMessages(document, session));
  const chosen = messages[select - 1];
  if (chosen) return chosen.bytes;
  // A message that names no algorithm is not found by its shape.
  if (select === 1 && isMessage(session, document)) return document;
  throw refuseChoice(session, messages, `the input has no message ${select}`);
}
