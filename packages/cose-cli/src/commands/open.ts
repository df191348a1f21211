// cose verify and cose decrypt, and the same commands of the older formats.
import { decodeUnverified } from '@x/cose-core';
import { HEADER_PAYLOAD_HASH_ALG } from '@x/cose-core/iana';
import { isDiscarded, isTerminal, writeOutput } from '../io/output.ts';
import { withSpool } from '../io/spool.ts';
import { usualAlgorithm } from '../options/algorithm-names.ts';
import { named } from '../options/algorithms.ts';
import { loadDetached, streamContent } from '../options/files.ts';
import { ANY_COSE, prepareReading, requireUseOfNow, type Reading } from '../options/reading.ts';
import { loadReceiptOptions } from '../options/receipts.ts';
import { writePayload } from '../options/results.ts';
import { largePayload } from '../options/streaming.ts';
import { tell, type Action, type Session } from '../session.ts';
import { accept } from '../verdict.ts';

const CLAIMS_UNCHECKED = 'the payload looks like CWT claims, which only "cose cwt verify" checks';

/** Only a protected header may say that `--payload` is not the payload, but what it is the hash of. */
function isHashEnvelope({ message, options }: Reading): boolean {
  if (options.type !== 'sign1') return false;
  return decodeUnverified(message, options).protectedHeaders.has(HEADER_PAYLOAD_HASH_ALG);
}

/** Verifies a large detached file, and only then writes the bytes that were read for that. */
async function verifyLarge(
  session: Session,
  reading: Reading,
  { stream, length }: { stream: AsyncIterable<Uint8Array>; length: number },
): Promise<void> {
  const { flags, io } = session;
  const verifyOver = (chunks: typeof stream) =>
    accept(session, reading, { expect: { kind: 'streamed', payload: { stream: chunks, length } } });
  const isShown = isTerminal(io, flags);
  if (isShown || (await isDiscarded(io, flags))) {
    await verifyOver(stream);
    if (isShown) tell(io, `The payload is large (${length} bytes), so it is not shown.`);
    return;
  }
  await withSpool(async (spool) => {
    await verifyOver(spool.keep(stream));
    await writeOutput(io, flags, spool.chunks());
  });
}

/** Opens a message and writes its payload, if it is one for this command. */
export async function openFor(command: string, session: Session): Promise<void> {
  const { flags, io } = session;
  requireUseOfNow(flags);
  const receipts = await loadReceiptOptions(session);
  const prepared = await prepareReading(session, command);
  const reading = { ...prepared, options: { ...prepared.options, receipts } };
  if (flags.payload !== undefined && isHashEnvelope(reading)) {
    const content = await streamContent(session, flags.payload);
    const { payload } = await accept(session, reading, {
      expect: { kind: 'hashEnvelope', content },
    });
    if (!isTerminal(io, flags)) await writePayload(session, payload);
    return;
  }
  const canStream = command === 'cose verify' && flags.payload !== undefined;
  const large = canStream && (await largePayload(session, flags.payload));
  if (large) return await verifyLarge(session, reading, large);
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
    receipts: await loadReceiptOptions(session),
    detachedPayload: await loadDetached(session),
  });
}

/** Verifies a signed or MACed message, or the countersignatures of any. */
export const verify: Action = (session) =>
  session.flags.countersignatures ? countersignatures(session) : openFor('cose verify', session);

/** Decrypts a message. */
export const decrypt: Action = (session) => openFor('cose decrypt', session);
