// The files that flags name, read as what they hold.
import type { CoseKey } from '@x/cose-core';
import { BareKeyError, readCertificates } from '@x/cose-inspect';
import { readCrls, readTrustAnchors, type JudgeOptions } from '@x/cose-inspect';
import { withParameters } from '@x/cose-key';
import { concerning } from '../explain.ts';
import { EXIT_REFUSED, Failure } from '../failure.ts';
import { nameOfFile } from '../io/input.ts';
import { withProgress } from '../io/progress.ts';
import { tell, type Session } from '../session.ts';
import { withFlags } from '../wording.ts';

const MAX_KEY_FILE_BYTES = 64 << 20;

/** A JWK, PEM, hex or base64 where a path belongs. Unlike most paths, base64 mixes cases and digits. */
const KEY_MATERIAL =
  /^\s*[{[].*"|-----BEGIN |^(0x)?[\da-fA-F]{32,}$|^(?=.*[A-Z])(?=.*[a-z])(?=.*\d)(?!\/)[\w+/-]{22,}=*$/s;

/** Hex takes two bytes for each of the message's. */
const TEXT_FACTOR = 2;

function tooLarge(path: string, limit: number, wayOut: string, status?: number): () => Failure {
  return () => new Failure(`${nameOfFile(path)} has over ${limit} bytes: ${wayOut}`, status);
}

/** A payload: bytes, never interpreted. */
export function loadPayload(
  { inputs, maxMessageBytes }: Session,
  path: string,
): Promise<Uint8Array> {
  const wayOut =
    'a file can be larger if it is --detached, or signed with --hash-envelope. Or raise --limit maxMessageBytes';
  return inputs.read(path, maxMessageBytes, tooLarge(path, maxMessageBytes, wayOut));
}

/** The detached payload that `--payload` names. */
export async function loadDetached(session: Session): Promise<Uint8Array | undefined> {
  const { payload } = session.flags;
  return payload === undefined ? undefined : await loadPayload(session, payload);
}

/** The file of a message, which may hold it as text. Default: the main input. */
export function loadMessageInput(
  { file, inputs, maxMessageBytes }: Session,
  path = file,
): Promise<Uint8Array> {
  const limit = TEXT_FACTOR * maxMessageBytes;
  const refusal = tooLarge(path, limit, 'raise --limit maxMessageBytes', EXIT_REFUSED);
  return inputs.read(path, limit, refusal);
}

async function loadEach<T>(
  { inputs }: Session,
  paths: readonly string[],
  parse: (input: Uint8Array, name: string) => T[] | Promise<T[]>,
): Promise<T[]> {
  let all: T[] = [];
  for (const path of paths) {
    const name = nameOfFile(path);
    const refusal = tooLarge(path, MAX_KEY_FILE_BYTES, 'it is no key, certificate or CRL');
    const input = await inputs.read(path, MAX_KEY_FILE_BYTES, refusal).catch((error: unknown) => {
      if (!KEY_MATERIAL.test(path)) throw error;
      throw new Failure(
        'cannot read a key file, whose name is not shown as it looks like a key itself: name a file, or - for standard input',
      );
    });
    all = all.concat(await concerning(name, () => parse(input, name)));
  }
  return all;
}

/** The certificates in some files, as DER. */
export function loadCertificates(
  session: Session,
  paths: readonly string[] = [],
): Promise<Uint8Array[]> {
  return loadEach(session, paths, readCertificates);
}

/** The usable anchors that `--trust` names, and the CRLs that `--crl` names. */
export async function loadAnchors(
  session: Session,
): Promise<Pick<JudgeOptions, 'trustAnchors' | 'crls'>> {
  const { flags, io } = session;
  const trustAnchors = await loadEach(session, flags.trust ?? [], (input, name) => {
    const { anchors, skipped } = readTrustAnchors(input);
    for (const { index, subject, error } of skipped) {
      const which = `certificate ${index + 1}${subject === undefined ? '' : ` (${subject})`}`;
      tell(io, `warning: ${name}: ${which} is passed over: ${withFlags(error.message)}`);
    }
    return [...anchors];
  });
  const crls =
    flags.crl && (await loadEach(session, flags.crl, (input) => [readCrls(input, trustAnchors)]));
  return { trustAnchors, crls };
}

/** The keys in some files. */
export function loadKeys(session: Session, paths: readonly string[] = []): Promise<CoseKey[]> {
  const { flags, io, registry, readKeys } = session;
  return loadEach(session, paths, async (input, name) => {
    try {
      const { keys, skipped } = await readKeys(input, registry, flags.rawKey);
      for (const { index, error } of skipped) {
        tell(io, `warning: ${name}: key ${index + 1} is passed over: ${withFlags(error.message)}`);
      }
      return keys;
    } catch (error) {
      if (!(error instanceof BareKeyError)) throw error;
      throw new Failure(
        `${name}: ${error.message}. If it is a shared secret, and no public key, add --raw-key hex, base64url or binary`,
      );
    }
  });
}

/** The keys to write with: one or more, under the kid that `--kid` gives. */
export async function loadOwnKeys(
  session: Session,
  paths = session.flags.key,
): Promise<[CoseKey, ...CoseKey[]]> {
  const { kid } = session.flags;
  const [first, ...rest] = await loadKeys(session, paths);
  if (!first) throw new Failure('a key is needed: add --key FILE. "cose key generate" makes one');
  if (kid === undefined) return [first, ...rest];
  if (rest.length > 0) throw new Failure('--kid names one key, but there are several');
  return [withParameters(first, { kid })];
}

/** A file of any size as a stream, whose progress a terminal shows. */
export async function streamContent(
  { inputs, io }: Session,
  path: string,
): Promise<AsyncIterable<Uint8Array>> {
  return withProgress(inputs.chunks(path), await inputs.size(path), io.stderr);
}
