// cose draft01 …
import type { CoseKey } from '@x/cose-core';
import { KTY_RSA } from '@x/cose-core/iana';
import * as draft01 from '@x/cose-draft01';
import { readMessageBytes } from '@x/cose-inspect';
import { usualAlgorithm, type KeyedKind } from '../options/algorithm-names.ts';
import { oneEach, oneOf } from '../options/algorithms.ts';
import { loadOwnKeys } from '../options/files.ts';
import { isDetached, writeMessage } from '../options/results.ts';
import { kindOfKey, payloadToWrite, recipientPaths } from '../options/writing.ts';
import type { Action, Session } from '../session.ts';
import { openFor } from './open.ts';

const { ALGORITHMS } = draft01;

/** The top three bits of a CBOR array's first byte: RFC 8949 section 3.1. */
const MAJOR_TYPE_ARRAY = 4;

/** The draft's keys look like today's and mean something else, so only a flag can tell them apart. */
function withDraftKeys(session: Session): Session {
  if (!session.flags.draftKeys) return session;
  const readKeys: Session['readKeys'] = async (input) => {
    const bytes = readMessageBytes(input);
    return (bytes[0] ?? 0) >> 5 === MAJOR_TYPE_ARRAY
      ? draft01.decodeKeySet(bytes)
      : { keys: [draft01.decodeKey(bytes)], skipped: [] };
  };
  return { ...session, readKeys };
}

/** The draft's name for today's usual algorithm, where it has that algorithm. */
function usual<Kind extends KeyedKind>(kind: Kind, key: CoseKey): string | undefined {
  const algorithm = usualAlgorithm(kind, key);
  if (algorithm && kind === 'recipient' && key.kty === KTY_RSA) return 'RSA-OAEP';
  return algorithm?.name;
}

async function prepare(given: Session) {
  const session = withDraftKeys(given);
  const { flags, limits } = session;
  const keys = await loadOwnKeys(session, recipientPaths(session));
  const options = {
    limits,
    externalAad: flags.aad,
    tagged: !flags.untagged,
    detached: isDetached(session),
    protectedHeaders: { contentType: flags.contentType },
  };
  return { keys, options, payload: await payloadToWrite(session) };
}

/** The recipients, and the content algorithm's name: the flag's, else the key's, else `fallback`. */
function planRecipients(
  session: Session,
  keys: readonly [CoseKey, ...CoseKey[]],
  fallback: string,
) {
  const { flags } = session;
  const names = oneEach(flags.recipientAlg, keys.length, '--recipient-alg');
  const recipients = keys.map((key, at) => ({
    key,
    alg: oneOf(ALGORITHMS.recipient, names[at] ?? usual('recipient', key)),
  }));
  const kind = kindOfKey(session, keys[0]);
  const [name] = oneEach(flags.alg, 1, '--alg');
  return {
    recipients,
    name: name ?? (kind === 'mac' || kind === 'encryption' ? undefined : fallback),
  };
}

/** Writes a signed message. */
export const sign: Action = async (session) => {
  const { keys, options, payload } = await prepare(session);
  const names = oneEach(session.flags.alg, keys.length, '--alg');
  const signers = keys.map((key, at) => ({
    key,
    alg: oneOf(ALGORITHMS.signature, names[at] ?? usual('signature', key)),
  }));
  await writeMessage(session, await draft01.createSign(payload, signers, options));
};

/** Writes a MACed message. */
export const mac: Action = async (session) => {
  const { keys, options, payload } = await prepare(session);
  const { recipients, name } = planRecipients(session, keys, 'HS256');
  const alg = oneOf(ALGORITHMS.mac, name);
  await writeMessage(session, await draft01.createMac(payload, recipients, { ...options, alg }));
};

/** Writes an encrypted message. */
export const encrypt: Action = async (session) => {
  const { keys, options, payload } = await prepare(session);
  const { recipients, name } = planRecipients(session, keys, 'A256GCM');
  const alg = oneOf(ALGORITHMS.encryption, name);
  await writeMessage(
    session,
    await draft01.createEncrypt(payload, recipients, { ...options, alg }),
  );
};

/** Verifies a signed or MACed message. */
export const verify: Action = (session) => openFor('cose draft01 verify', withDraftKeys(session));

/** Decrypts a message. */
export const decrypt: Action = (session) => openFor('cose draft01 decrypt', withDraftKeys(session));
