// cose verify and cose decrypt, and the same commands of the older formats.
import { decodeUnverified } from '@x/cose-core';
import { HEADER_PAYLOAD_HASH_ALG } from '@x/cose-core/iana';
import { isTerminal } from '../io/output.ts';
import { usualAlgorithm } from '../options/algorithm-names.ts';
import { named } from '../options/algorithms.ts';
import { loadDetached, streamContent } from '../options/files.ts';
import { ANY_COSE, prepareReading, requireUseOfNow, type Reading } from '../options/reading.ts';
import { writePayload } from '../options/results.ts';
import { tell, type Action, type Session } from '../session.ts';
import { accept } from '../verdict.ts';

const CLAIMS_UNCHECKED = 'the payload looks like CWT claims, which only "cose cwt verify" checks';

/** Only a protected header may say that `--payload` is not the payload, but what it is the hash of. */
function isHashEnvelope({ message, options }: Reading): boolean {
  if (options.type !== 'sign1') return false;
  return decodeUnverified(message, options).protectedHeaders.has(HEADER_PAYLOAD_HASH_ALG);
}

/** Opens a message and writes its payload, if it is one for this command. */
export async function openFor(command: string, session: Session): Promise<void> {
  const { flags, io } = session;
  requireUseOfNow(flags);
  const reading = await prepareReading(session, command);
  if (flags.payload !== undefined && isHashEnvelope(reading)) {
    const content = await streamContent(session, flags.payload);
    const { payload } = await accept(session, reading, {
      expect: { kind: 'hashEnvelope', content },
    });
    if (!isTerminal(io, flags)) await writePayload(session, payload);
    return;
  }
  const { payload, wasEncrypted, hasUncheckedClaims } = await accept(session, reading, {
    expect: { kind: 'message' },
    detachedPayload: await loadDetached(session),
  });
  if (hasUncheckedClaims && io.stderr.isTTY) tell(io, `warning: ${CLAIMS_UNCHECKED}`);
  await writePayload(session, payload, { secret: wasEncrypted });
}

async function countersignatures(session: Session): Promise<void> {
  const { flags } = session;
  requireUseOfNow(flags);
  const reading = await prepareReading(session, ...ANY_COSE);
  // An abbreviated countersignature names no algorithm.
  const [usual, other] = new Set(reading.keys.map((key) => usualAlgorithm('signature', key)));
  const alg = named(session, flags.alg?.[0], 'signature') ?? (other ? undefined : usual);
  await accept(session, reading, {
    expect: { kind: 'countersignatures', target: flags.target, alg },
    detachedPayload: await loadDetached(session),
  });
}

/** Verifies a signed or MACed message, or the countersignatures of any. */
export const verify: Action = (session) =>
  session.flags.countersignatures ? countersignatures(session) : openFor('cose verify', session);

/** Decrypts a message. */
export const decrypt: Action = (session) => openFor('cose decrypt', session);
