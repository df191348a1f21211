// cose key generate, public, convert and thumbprint
import { ES256 } from '@x/cose';
import type { CoseKey, Label } from '@x/cose-core';
import { KEY_ALG, KEY_KID, KEY_OPS } from '@x/cose-core/iana';
import {
  ANY_OPERATION,
  concatBytes,
  keyProblem,
  quote,
  requireAlgorithm,
  utf8,
} from '@x/cose-core/toolkit';
import { formatJson } from '@x/cose-inspect';
import * as forms from '@x/cose-key';
import { Failure } from '../failure.ts';
import { writeOutput } from '../io/output.ts';
import { usualAlgorithm } from '../options/algorithm-names.ts';
import { chosen } from '../options/algorithms.ts';
import { loadOwnKeys } from '../options/files.ts';
import { formatBytes } from '../options/results.ts';
import { tell, type Action, type Session } from '../session.ts';

type Keys = readonly [CoseKey, ...CoseKey[]];
type Form = NonNullable<Session['flags']['to']>;

const KINDS = ['signature', 'mac', 'encryption', 'recipient'] as const;
const PARAMETER_NAMES = new Map<Label, string>([
  [KEY_KID, 'kid'],
  [KEY_ALG, 'alg'],
  [KEY_OPS, 'key_ops'],
]);
const ALL = { includePrivate: true };

function loadInput(session: Session): Promise<Keys> {
  const { file, flags } = session;
  const paths = flags.key ?? [];
  return loadOwnKeys(session, file === '-' && paths.length > 0 ? paths : [file, ...paths]);
}

function encodeKeys(session: Session, to: Form, keys: Keys): Uint8Array | string {
  const { format } = session.flags;
  const [key, second] = keys;
  if (format && (to === 'jwk' || to === 'pem')) throw new Failure('--format is for cose and der');
  if (to === 'jwk')
    return formatJson(second ? forms.keySetToJwks(keys, ALL) : forms.keyToJwk(key, ALL));
  if (to === 'cose')
    return formatBytes(session, second ? forms.encodeKeySet(keys, ALL) : forms.encodeKey(key, ALL));
  if (to === 'der' && second) throw new Failure('DER holds one key: use --to jwk, cose or pem');
  return to === 'der'
    ? formatBytes(session, forms.keyToDer(key, ALL))
    : keys.map((each) => forms.keyToPem(each, ALL)).join('');
}

/** The parameters that a key no longer has once it is written in a form and read again. */
async function lostIn(session: Session, to: Form, key: CoseKey): Promise<string[]> {
  if (to === 'cose') return [];
  const written = (to === 'jwk' ? forms.keyToJwk : forms.keyToDer)(key, ALL);
  const kept = await forms.importKey(written, { registry: session.registry });
  const isUsual = KINDS.some((kind) => usualAlgorithm(kind, kept)?.id === key.alg);
  return key
    .labels()
    .filter((label) => !kept.labels().includes(label) && !(label === KEY_ALG && isUsual))
    .map((label) => PARAMETER_NAMES.get(label) ?? `parameter ${quote(label)}`);
}

async function writeKeys(session: Session, keys: Keys): Promise<void> {
  const { io, flags } = session;
  const to = flags.to ?? (flags.format ? 'cose' : 'jwk');
  const data = encodeKeys(session, to, keys);
  const lost = new Set((await Promise.all(keys.map((key) => lostIn(session, to, key)))).flat());
  if (lost.size > 0) {
    tell(io, `warning: ${to.toUpperCase()} has no place for ${[...lost].join(', ')}`);
  }
  await writeOutput(io, flags, data, { secret: keys.some(({ type }) => type !== 'public') });
}

function mapKeys([first, ...rest]: Keys, change: (key: CoseKey) => CoseKey): Keys {
  return [change(first), ...rest.map(change)];
}

/** Makes a key. */
export const generate: Action = async (session) => {
  const { kid, crv, bits } = session.flags;
  const algorithm =
    chosen(session, ...KINDS) ?? requireAlgorithm(session.registry, 'signature', ES256.id);
  await writeKeys(session, [await forms.generateKey(algorithm, { kid, crv, modulusLength: bits })]);
};

/** Writes the public part of each key. */
export const publicPart: Action = async (session) => {
  await writeKeys(session, mapKeys(await loadInput(session), forms.toPublicKey));
};

/** Writes keys in another form. */
export const convert: Action = async (session) => {
  const alg = chosen(session, ...KINDS);
  const keys = mapKeys(await loadInput(session), (key) => forms.withParameters(key, { alg }));
  if (alg && keys.some((key) => keyProblem(key, { algorithm: alg, operation: ANY_OPERATION }))) {
    throw new Failure(`${alg.name} does not take a key of this type, curve or length`);
  }
  await writeKeys(session, keys);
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
