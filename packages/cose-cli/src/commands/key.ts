// cose key generate, public, convert and thumbprint
import { ES256 } from '@x/cose';
import type { CoseKey } from '@x/cose-core';
import { concatBytes, utf8 } from '@x/cose-core/toolkit';
import * as forms from '@x/cose-key';
import { Failure } from '../failure.ts';
import { formatJson } from '../inspection/json/parse.ts';
import { writeOutput } from '../io/output.ts';
import { chosen } from '../options/algorithms.ts';
import { loadOwnKeys } from '../options/files.ts';
import { formatBytes } from '../options/results.ts';
import { tell, type Action, type Session } from '../session.ts';

type Keys = readonly [CoseKey, ...CoseKey[]];

const KINDS = ['signature', 'mac', 'encryption', 'recipient'] as const;
const ALL = { includePrivate: true };

function loadInput(session: Session): Promise<Keys> {
  const { file, flags } = session;
  const paths = flags.key ?? [];
  return loadOwnKeys(session, file === '-' && paths.length > 0 ? paths : [file, ...paths]);
}

function encodeKeys(session: Session, keys: Keys): Uint8Array | string {
  const { format, to = format ? 'cose' : 'jwk' } = session.flags;
  const [key, second] = keys;
  if (format && (to === 'jwk' || to === 'pem')) throw new Failure('--format is for cose and der');
  if (to === 'jwk')
    return formatJson(second ? forms.keySetToJwks(keys, ALL) : forms.keyToJwk(key, ALL));
  if (to === 'cose')
    return formatBytes(session, second ? forms.encodeKeySet(keys, ALL) : forms.encodeKey(key, ALL));
  if (to === 'der' && second) throw new Failure('DER holds one key: use --to jwk, cose or pem');
  const data =
    to === 'der'
      ? formatBytes(session, forms.keyToDer(key, ALL))
      : keys.map((each) => forms.keyToPem(each, ALL)).join('');
  if (keys.some(({ kid, keyOps }) => kid ?? keyOps)) {
    tell(session.io, `warning: ${to.toUpperCase()} has no place for kid, alg or key_ops`);
  }
  return data;
}

function writeKeys(session: Session, keys: Keys): Promise<void> {
  const secret = keys.some(({ type }) => type !== 'public');
  return writeOutput(session.io, session.flags, encodeKeys(session, keys), { secret });
}

function mapKeys([first, ...rest]: Keys, change: (key: CoseKey) => CoseKey): Keys {
  return [change(first), ...rest.map(change)];
}

/** Makes a key. */
export const generate: Action = async (session) => {
  const { kid, crv, bits } = session.flags;
  const algorithm = chosen(session, ...KINDS) ?? ES256;
  await writeKeys(session, [await forms.generateKey(algorithm, { kid, crv, modulusLength: bits })]);
};

/** Writes the public part of each key. */
export const publicPart: Action = async (session) => {
  await writeKeys(session, mapKeys(await loadInput(session), forms.toPublicKey));
};

/** Writes keys in another form. */
export const convert: Action = async (session) => {
  const alg = chosen(session, ...KINDS);
  await writeKeys(
    session,
    mapKeys(await loadInput(session), (key) => forms.withParameters(key, { alg })),
  );
};

/** Prints the thumbprint of each key. */
export const thumbprint: Action = async (session) => {
  const { io, flags } = session;
  const parts: Uint8Array[] = [];
  for (const key of await loadInput(session)) {
    const part = flags.uri
      ? `${await forms.keyThumbprintUri(key)}\n`
      : formatBytes(session, await forms.keyThumbprint(key), 'hex');
    parts.push(typeof part === 'string' ? utf8(part) : part);
  }
  await writeOutput(io, flags, concatBytes(parts));
};
