// cose jsms …
import { toHex } from '@x/cbor-canonical';
import { CoseError } from '@x/cose-core';
import { escapeControls } from '@x/cose-inspect';
import * as jsms from '@x/jsms';
import { oneEach, oneOf } from '../options/algorithms.ts';
import { loadCertificates, loadOwnKeys } from '../options/files.ts';
import { isDetached, writeMessage } from '../options/results.ts';
import { kindOfKey, payloadToWrite, recipientPaths } from '../options/writing.ts';
import type { Action, Session } from '../session.ts';
import { openFor } from './open.ts';

const DIGESTS: readonly jsms.DigestName[] = ['sha1', 'sha256', 'sha384', 'sha512'];
const MACS: readonly jsms.MacName[] = ['hs1', 'hs256', 'hs384', 'hs512'];
const CIPHERS: readonly jsms.EncryptionName[] = ['aes128-gcm', 'aes128-ccm'];

/** Adds DSA and Diffie-Hellman keys, which COSE has no key type for. */
function withFiniteFieldKeys(session: Session): Session {
  const readKeys: Session['readKeys'] = async (input, ...rest) => {
    try {
      return await session.readKeys(input, ...rest);
    } catch (error) {
      if (!(error instanceof CoseError && error.code === 'ERR_KEY_UNSUPPORTED')) throw error;
      try {
        return { keys: [jsms.importDsaOrDhKey(input)], skipped: [] };
      } catch {
        throw error;
      }
    }
  };
  return { ...session, readKeys };
}

function formOf({ flags }: Session): jsms.Form {
  if (flags.format === 'base64url') return 'base64url';
  return flags.compact ? 'compact' : 'long';
}

async function prepare(session: Session) {
  const { flags, limits } = session;
  const keys = await loadOwnKeys(withFiniteFieldKeys(session), recipientPaths(session));
  const form = formOf(session);
  const options = { limits, form, allowWeak: flags.allowWeak, detached: isDetached(session) };
  const [name] = oneEach(flags.alg, 1, '--alg');
  const entries = keys.map((key) => ({ key }));
  return { keys, entries, name, options, payload: await payloadToWrite(session) };
}

/** A message is text already, as JSON or as its own base64url form. */
function asLine(message: Uint8Array, { flags }: Session): string {
  const isHex = flags.format === 'hex';
  return `${isHex ? toHex(message) : escapeControls(new TextDecoder().decode(message))}\n`;
}

/** Writes a SignedData. */
export const sign: Action = async (session) => {
  const { x5chain } = session.flags;
  const { entries, name, options, payload } = await prepare(session);
  const certificates =
    x5chain === undefined ? undefined : await loadCertificates(session, [x5chain]);
  const signers = entries.map(({ key }) => ({ key, reference: certificates && ('id' as const) }));
  const all = { ...options, certificates, digest: oneOf(DIGESTS, name) };
  await writeMessage(session, await jsms.createSignedData(payload, signers, all), asLine);
};

/** Writes an AuthenticatedData: under one shared key, or under a new key for each recipient. */
export const mac: Action = async (session) => {
  const {
    keys: [key, second],
    entries,
    name,
    options,
    payload,
  } = await prepare(session);
  const isDirect =
    !second &&
    !session.flags.recipient &&
    key.type === 'secret' &&
    kindOfKey(session, key) !== 'recipient';
  const all = { ...options, alg: oneOf(MACS, name) };
  await writeMessage(
    session,
    await jsms.createAuthenticatedData(payload, isDirect ? key : entries, all),
    asLine,
  );
};

/** Writes an EncryptedData. */
export const encrypt: Action = async (session) => {
  const { entries, name, options, payload } = await prepare(session);
  const all = { ...options, alg: oneOf(CIPHERS, name) };
  await writeMessage(session, await jsms.createEncryptedData(payload, entries, all), asLine);
};

/** Verifies a SignedData or an AuthenticatedData. */
export const verify: Action = (session) =>
  openFor('cose jsms verify', withFiniteFieldKeys(session));

/** Decrypts an EncryptedData. */
export const decrypt: Action = (session) =>
  openFor('cose jsms decrypt', withFiniteFieldKeys(session));
