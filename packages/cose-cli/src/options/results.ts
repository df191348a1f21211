// Writing what a command has made.
import { resolve } from 'node:path';
import { toHex } from '@x/cbor-canonical';
import type { DetachedCiphertext } from '@x/cose-core';
import { toBase64url } from '@x/cose-core/toolkit';
import { formatJson, plainText, valueToJson, type ByteFormat } from '@x/cose-inspect';
import { Failure, messageOf } from '../failure.ts';
import { isTerminal, writeOutput } from '../io/output.ts';
import { tell, type Session } from '../session.ts';

/** Bytes in the form that `--format` asks for. */
export function formatBytes(
  { io, flags }: Session,
  bytes: Uint8Array,
  usual: ByteFormat = 'binary',
): Uint8Array | string {
  const terminal = isTerminal(io, flags);
  const format = flags.format ?? (terminal ? 'hex' : usual);
  if (format !== 'binary') return `${format === 'hex' ? toHex(bytes) : toBase64url(bytes)}\n`;
  if (!terminal) return bytes;
  throw new Failure('binary is not written to a terminal: use --out FILE, or --format hex');
}

/** Whether a new message leaves its payload or ciphertext out. */
export function isDetached({ flags }: Session): boolean {
  return flags.detached ?? flags.ciphertext !== undefined;
}

/** Writes a new message, and its ciphertext if that is detached. */
export async function writeMessage(
  session: Session,
  result: Uint8Array | DetachedCiphertext,
  format: (message: Uint8Array, session: Session) => Uint8Array | string = (message) =>
    formatBytes(session, message),
): Promise<void> {
  const { io, flags } = session;
  if (!('message' in result)) return await writeOutput(io, flags, format(result, session));
  const { ciphertext: out = '-', force } = flags;
  if (out === '-' || resolve(io.cwd, out) === resolve(io.cwd, flags.out ?? '-')) {
    throw new Failure('--ciphertext needs a file of its own');
  }
  const message = format(result.message, session);
  await writeOutput(io, { out, force }, result.ciphertext);
  await writeOutput(io, flags, message);
}

async function payloadAsJson({ limits }: Session, payload: Uint8Array): Promise<string> {
  const { decodeObject } = await import('@x/cbor-canonical/objects');
  try {
    return formatJson(valueToJson(decodeObject(payload, limits)));
  } catch (error) {
    throw new Failure(
      `the message is valid, but --json cannot show its payload (${messageOf(error)}): leave out --json`,
    );
  }
}

/** Writes a payload exactly, unless it could act on the terminal that it would go to. */
export async function writePayload(
  session: Session,
  payload: Uint8Array,
  options?: { secret: boolean },
): Promise<void> {
  const { io, flags } = session;
  const data = flags.json ? await payloadAsJson(session, payload) : payload;
  if (typeof data === 'string' || !isTerminal(io, flags))
    return await writeOutput(io, flags, data, options);
  const text = plainText(data);
  if (text === undefined) {
    tell(
      io,
      `The payload is binary (${data.length} bytes), so it is not shown: use --out FILE or a pipe.`,
    );
  } else {
    await writeOutput(io, flags, text.endsWith('\n') ? text : `${text}\n`);
  }
}
