// cose verify, cose decrypt
import { decodeUnverified, openMessage } from '@x/cose-core';
import { verifyCountersignatures, verifyHashEnvelope } from '@x/cose-core';
import { HEADER_PAYLOAD_HASH_ALG } from '@x/cose-core/iana';
import {
  claimsOf,
  findingsOn,
  requireSender,
  signatureFindings,
  usualAlgorithm,
} from '@x/cose-inspect';
import { judging } from '../explain.ts';
import { isTerminal } from '../io/output.ts';
import { named } from '../options/algorithms.ts';
import { loadDetached, streamContent } from '../options/files.ts';
import { ANY_COSE, prepareReading, report, requireUseOfNow } from '../options/reading.ts';
import { writePayload } from '../options/results.ts';
import type { Action, Session } from '../session.ts';

const CLAIMS_UNCHECKED = 'the payload looks like CWT claims, which only "cose cwt verify" checks';

async function open(session: Session, command: string): Promise<void> {
  const { flags, io } = session;
  const { message, source, context, options } = await prepareReading(session, command);
  // Only a protected header may say that the file is not the payload, but what it is the hash of.
  const { protectedHeaders } = decodeUnverified(message, options);
  const isEnvelope = options.type === 'sign1' && protectedHeaders.has(HEADER_PAYLOAD_HASH_ALG);
  const opened = await judging(async () =>
    isEnvelope && flags.payload !== undefined
      ? verifyHashEnvelope(message, await streamContent(session, flags.payload), source, options)
      : openMessage(message, source, { ...options, detachedPayload: await loadDetached(session) }),
  );
  await judging(() => requireSender(opened, options));
  const { summary, cautions } = findingsOn(opened, context);
  const isToken = io.stderr.isTTY && claimsOf(opened.payload, options);
  const content = 'hash' in opened ? ['The content matches the signed hash'] : [];
  report(session, {
    summary: [...summary, ...content],
    cautions: isToken ? [...cautions, CLAIMS_UNCHECKED] : cautions,
  });
  if ('hash' in opened && isTerminal(io, flags)) return;
  await writePayload(session, opened.payload, { secret: command === 'cose decrypt' });
}

async function countersignatures(session: Session): Promise<void> {
  const { flags } = session;
  const { message, keys, source, context, options } = await prepareReading(session, ...ANY_COSE);
  // An abbreviated countersignature names no algorithm.
  const [usual, other] = new Set(keys.map((key) => usualAlgorithm('signature', key)));
  const alg = named(session, flags.alg?.[0], 'signature') ?? (other ? undefined : usual);
  const all = {
    ...options,
    alg,
    target: flags.target,
    detachedPayload: await loadDetached(session),
  };
  const result = await judging(() => verifyCountersignatures(message, source, all));
  report(session, signatureFindings('countersignature', result.countersignatures, context), true);
}

/** Verifies a signed or MACed message, or the countersignatures of any. */
export const verify: Action = (session) => {
  requireUseOfNow(session.flags);
  return session.flags.countersignatures
    ? countersignatures(session)
    : open(session, 'cose verify');
};

/** Decrypts a message. */
export const decrypt: Action = (session) => open(session, 'cose decrypt');
