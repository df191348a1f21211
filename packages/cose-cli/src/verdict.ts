// The one way by which a command accepts a message.
import { CoseError, type CoseErrorCode } from '@x/cose-core';
import { judgeMessage, type Acceptance, type JudgeOptions } from '@x/cose-inspect';
import { judging, OTHER_PAYLOADS } from './explain.ts';
import { EXIT_REFUSED, Failure } from './failure.ts';
import { withRequestHint } from './options/on-request.ts';
import type { Reading } from './options/reading.ts';
import { tell, type Session } from './session.ts';
import { withFlags } from './wording.ts';

/** The message itself has been decoded by now, so these are about its payload. */
const NOT_CBOR: readonly CoseErrorCode[] = [
  'ERR_CBOR_INVALID_UTF8',
  'ERR_CBOR_MALFORMED',
  'ERR_CBOR_TRAILING_BYTES',
  'ERR_CBOR_TRUNCATED',
];

function noToken(code: CoseErrorCode): Failure {
  return new Failure(
    `this is no token: its payload is not a CBOR map of claims (${code}). ${OTHER_PAYLOADS}`,
    EXIT_REFUSED,
  );
}

/** Judges a message with a command's own options added, reports on it, and fails unless it is valid. */
export async function accept(
  session: Session,
  { message, keys, options }: Reading,
  own: Partial<JudgeOptions>,
): Promise<Acceptance> {
  const { io } = session;
  const accepted = await judging(async () => {
    const verdict = await judgeMessage(message, keys, { ...options, ...own });
    if (verdict.valid) return verdict;
    if (own.expect?.kind === 'token' && NOT_CBOR.includes(verdict.code))
      throw noToken(verdict.code);
    throw new CoseError(verdict.code, withRequestHint(session.registry, verdict.reason));
  });
  // A script is told only what it may have overlooked, unless the summary is the only result.
  if (io.stderr.isTTY || own.expect?.kind === 'countersignatures') {
    for (const line of accepted.summary) tell(io, line);
  }
  for (const line of accepted.cautions)
    tell(io, `warning: ${withFlags(withRequestHint(session.registry, line))}`);
  return accepted;
}
