// Verifying a message whose detached payload comes as a stream.
//
// Which signatures and keys need the payload shows only by reading the message. So the usual reader
// runs twice: first a rehearsal, in which each check joins the pass and counts as failed; then,
// after the pass, the run whose verdict stands, in which each check has its result.
import { EMPTY, equalBytes, requireBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { SYMMETRIC_K } from '../iana/keys.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import type { LabelMap } from '../labels.ts';
import { decodeEnvelope, statedKind, type Envelope } from '../layers/envelope.ts';
import type { MessageType } from '../layers/kinds.ts';
import { startReading, type KeyResolver, type KeySource, type Reading } from '../layers/reading.ts';
import type { StreamedStructures } from '../layers/structure.ts';
import { checkLimit } from '../limits.ts';
import { withChanges } from '../members.ts';
import type { OpenedMessage, OpenOptions } from '../messages/any.ts';
import { readMac } from '../messages/mac.ts';
import { readMac0 } from '../messages/mac0.ts';
import { readSign } from '../messages/sign.ts';
import { readSign1 } from '../messages/sign1.ts';
import { checkOptionNames } from '../options/names.ts';
import { refuseCount } from '../signatures/policy.ts';
import { Jobs, streamedStructure, type Job } from './jobs.ts';
import type { Pass } from './pass.ts';
import { withPayload, type StreamedPayload } from './payload.ts';

type Authenticated = Exclude<OpenedMessage, { type: 'encrypt0' | 'encrypt' }>;
type WithoutPayload<Message> = Message extends unknown ? Omit<Message, 'payload'> : never;

/** A message that is valid for a streamed payload. It is what `openMessage` gives, but for `payload`. */
export type VerifiedStreamed = WithoutPayload<Authenticated>;

/** One key's check of one signature or tag. */
interface Check {
  readonly algorithm: object;
  readonly key: CoseKey;
  readonly prefix: Uint8Array;
  readonly proof: Uint8Array;
}

/** Begins a check, or gives its result. */
type Checker = (check: Check, start: () => Job<unknown>) => unknown;

const READERS = { sign1: readSign1, sign: readSign, mac0: readMac0, mac: readMac };

function readerOf(envelope: Envelope, stated: MessageType | undefined) {
  const { type } = statedKind(envelope, stated) ?? {};
  if (type && type !== 'encrypt0' && type !== 'encrypt') return READERS[type];
  throw new CoseError(
    'ERR_MESSAGE_TYPE',
    type ? 'an encrypted message cannot be streamed' : 'the message has no tag: pass its type',
  );
}

/** A key that a recipient conveys is made anew in each run. */
function isSameKey(one: CoseKey, other: CoseKey): boolean {
  if (one === other) return true;
  const showSecrets = [one, other].every(({ type, handle }) => type === 'secret' && !handle);
  return showSecrets && equalBytes(one.bytes(SYMMETRIC_K), other.bytes(SYMMETRIC_K));
}

function isSameCheck(one: Check, other: Check): boolean {
  return (
    one.algorithm === other.algorithm &&
    equalBytes(one.proof, other.proof) &&
    equalBytes(one.prefix, other.prefix) &&
    isSameKey(one.key, other.key)
  );
}

function structuresOf(pass: Pass, checker: Checker): StreamedStructures {
  const forWriters = (): never => {
    throw new CoseError('ERR_UNSUPPORTED', 'a reader writes nothing');
  };
  return (context, fields) => {
    const jobs = new Jobs(pass, context, fields);
    const { prefix } = jobs;
    return streamedStructure({
      verify: (algorithm, key, proof) =>
        checker({ algorithm, key, prefix, proof }, () => jobs.verify(algorithm, key, proof)),
      verifyTag: (algorithm, key, proof) =>
        checker({ algorithm, key, prefix, proof }, () => jobs.verifyTag(algorithm, key, proof)),
      sign: forWriters,
      mac: forWriters,
      held: forWriters,
    });
  };
}

/** Asks a resolver once for each layer, so that both runs meet the same keys. */
function remembering(keys: KeySource): KeySource {
  if (typeof keys !== 'function') return keys;
  const answers = new Map<LabelMap, Promise<Awaited<ReturnType<KeyResolver>>>>();
  return (headers, context) => {
    const layer = headers.unprotectedHeaders;
    const answer = answers.get(layer) ?? (async () => await keys(headers, context))();
    answers.set(layer, answer);
    return answer;
  };
}

async function readTwice(
  reading: Reading,
  pass: Pass,
  read: (reading: Reading) => Promise<Authenticated>,
): Promise<Authenticated> {
  const begun: { readonly check: Check; readonly job: Job<unknown> }[] = [];
  const find = (check: Check) => begun.find((each) => isSameCheck(each.check, check));
  // Each check costs a pass of a hash over the whole payload, so those of a MAC count too.
  const requireRoom = () =>
    checkLimit(reading, 'maxOperations', 'ERR_LIMIT_OPERATIONS', begun.length + 1);

  const begin: Checker = (check, start) => {
    if (find(check)) return false;
    requireRoom();
    try {
      begun.push({ check, job: start() });
    } catch (error) {
      begun.push({ check, job: () => Promise.reject(error) });
    }
    return false;
  };
  let hasUnchecked = false;
  const conclude: Checker = (check) => {
    const found = find(check);
    hasUnchecked ||= !found;
    return found ? found.job() : false;
  };

  const options = withChanges(reading.options, { policy: 'any' } as const);
  try {
    await read({ ...reading, options, streamed: structuresOf(pass, begin) });
  } catch {
    // A rehearsal always fails. Any cause that matters is met again below.
  }
  if (pass.isNeeded) await pass.run();
  try {
    return await read({ ...reading, streamed: structuresOf(pass, conclude) });
  } catch (error) {
    // A key that found no room in the pass may have been the right one.
    if (hasUnchecked) requireRoom();
    throw error;
  }
}

/**
 * Verifies a COSE_Sign1, COSE_Sign, COSE_Mac0 or COSE_Mac whose detached payload may have any size.
 * One pass over the stream serves all signatures and keys. Use none of its bytes until this resolves.
 *
 * @example
 * await verifyStreamed(message, await openAsBlob('disk.img'), publicKey, { registry });
 */
export async function verifyStreamed(
  message: Uint8Array,
  payload: StreamedPayload,
  keys: KeySource,
  options: Omit<OpenOptions, 'detachedPayload'>,
): Promise<VerifiedStreamed> {
  return await withPayload(payload, async (passWithin) => {
    checkOptionNames(options);
    const given = withChanges(options ?? {}, { detachedPayload: EMPTY });
    const reading = startReading(remembering(keys), given);
    if (Reflect.get(options, 'detachedPayload') !== undefined) {
      throw new CoseError('ERR_INVALID_ARGUMENT', 'give a stream or detachedPayload, not both');
    }
    // A copy, since it is read again once the stream has ended.
    const envelope = decodeEnvelope(reading, new Uint8Array(requireBytes(message, 'the message')));
    const reader = readerOf(envelope, options.type);
    if (reader !== readSign) refuseCount(options);
    const pass = passWithin(reading.limits);
    const { payload: _, ...result } = await readTwice(reading, pass, (each) =>
      reader(each, envelope),
    );
    return result;
  });
}
