// The one way by which a command accepts a message.
import { CoseError } from '@x/cose-core';
import { judgeMessage, type Acceptance, type JudgeOptions } from '@x/cose-inspect';
import { judging } from './explain.ts';
import type { Reading } from './options/reading.ts';
import { tell, type Session } from './session.ts';

/** Judges a message with a command's own options added, reports on it, and fails unless it is valid. */
export async function accept(
  { io }: Session,
  { message, keys, options }: Reading,
  own: Partial<JudgeOptions>,
): Promise<Acceptance> {
  const accepted = await judging(async () => {
    const verdict = await judgeMessage(message, keys, { ...options, ...own });
    if (verdict.valid) return verdict;
    throw new CoseError(verdict.code, verdict.reason);
  });
  // A script is told only what it may have overlooked, unless the summary is the only result.
  if (io.stderr.isTTY || own.expect?.kind === 'countersignatures') {
    for (const line of accepted.summary) tell(io, line);
  }
  for (const line of accepted.cautions) tell(io, `warning: ${line}`);
  return accepted;
}
