// cose status create, cose status set, cose status get
import type { CborValue } from '@x/cbor-canonical';
import { CoseError, type Algorithm, type CoseKey, type Label, type LabelMap } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { bytesFromText, plainText, readMessageBytes, type ByteFormat } from '@x/cose-inspect';
import { toPublicKey } from '@x/cose-key';
import { decodeUnverifiedCwt, type PlainClaims } from '@x/cwt';
import { createStatusList, createStatusListIssuer, createStatusListVerifier } from '@x/cwt-status';
import type { StatusListIssuerSettings, VerifiedStatusList } from '@x/cwt-status';
import { concerning, judging } from '../explain.ts';
import { Failure } from '../failure.ts';
import { isSameFile, whileLocked } from '../io/lock.ts';
import { writeOutput } from '../io/output.ts';
import { usualAlgorithm } from '../options/algorithm-names.ts';
import { chosen } from '../options/algorithms.ts';
import { lifetimeIn, secondsIn } from '../options/claims.ts';
import { loadKeys, loadMessageInput, loadOwnKeys } from '../options/files.ts';
import { loadMessage } from '../options/message.ts';
import { nowOf } from '../options/reading.ts';
import { formatBytes, writeMessage } from '../options/results.ts';
import { signersOf } from '../options/writing.ts';
import { STATUS_NAMES } from '../program/status.ts';
import { tell, type Action, type Session } from '../session.ts';

const WIDTHS = [1, 2, 4, 8] as const;

/** These are over the old signature or content, so they cannot go with a changed list. */
const COUNTERSIGNATURES = [
  iana.HEADER_COUNTERSIGNATURE,
  iana.HEADER_COUNTERSIGNATURE0,
  iana.HEADER_COUNTERSIGNATURE_V1,
  iana.HEADER_COUNTERSIGNATURE0_V1,
];

async function loadIssuerKey(session: Session): Promise<CoseKey> {
  const [key, second] = await loadOwnKeys(session);
  if (second) throw new Failure('a list is signed with one key, but there are several');
  if (key.type === 'public')
    throw new Failure('signing needs a private key, and this is a public one');
  return key;
}

function requireSigning(algorithm: Algorithm | undefined): StatusListIssuerSettings['algorithm'] {
  if (algorithm?.kind === 'signature' || algorithm?.kind === 'mac') return algorithm;
  throw new Failure('a list is signed or MACed, and the key is for neither');
}

function ttlOf({ flags }: Session): { ttl?: number } {
  return flags.ttl === undefined ? {} : { ttl: secondsIn('--ttl', flags.ttl) };
}

/** Makes a list in which every token is valid. */
export const create: Action = async (session) => {
  const { flags, registry, limits, listLimit } = session;
  const bits = WIDTHS.find((width) => width === (flags.bits ?? 1));
  if (!bits) throw new Failure('--bits takes 1, 2, 4 or 8');
  const list = createStatusList({ size: flags.size ?? 0, bits, ...listLimit });
  const key = await loadIssuerKey(session);
  const kind = key.type === 'secret' ? 'mac' : 'signature';
  const protectedHeaders = new Map<Label, CborValue>();
  if (flags.x5chain !== undefined) await signersOf(session, [key], { protectedHeaders });
  const algorithm = requireSigning(
    chosen(session, kind) ?? usualAlgorithm(kind, key) ?? registry.algorithms.get(key.alg ?? ''),
  );
  const expiresIn = lifetimeIn(flags.expiresIn ?? '');
  const settings = { algorithm, key, protectedHeaders, expiresIn, limits, ...ttlOf(session) };
  const issueList = createStatusListIssuer(settings);
  await writeMessage(session, await issueList(list, { uri: String(flags.uri) }));
};

/** Verifies a list, for the URI that `--uri` gives or else for its own. */
function verifyList(
  { flags, registry, limits, listLimit }: Session,
  token: Uint8Array,
  keys: readonly CoseKey[],
  timeFor: (claims: PlainClaims) => Date,
): Promise<VerifiedStatusList> {
  const algorithms = [...registry.algorithms.values()].filter(
    (each) => each.kind === 'signature' || each.kind === 'mac',
  );
  return judging(() => {
    const { unverifiedClaims } = decodeUnverifiedCwt(token, { limits });
    const uri = flags.uri === undefined ? unverifiedClaims.sub : String(flags.uri);
    if (uri === undefined || !(iana.CLAIM_STATUS_LIST in unverifiedClaims)) {
      throw new CoseError(
        'ERR_CWT_CLAIM_MISSING',
        'this is no status list: it lacks sub or status_list',
      );
    }
    const settings = { algorithms, keys, limits, anyAudience: true, ...listLimit };
    return createStatusListVerifier(settings)(token, { uri, now: timeFor(unverifiedClaims) });
  });
}

/** Prints statuses. */
export const get: Action = async (session) => {
  const { flags, io } = session;
  const now = nowOf(flags) ?? new Date();
  const keys = await loadKeys(session, flags.key);
  if (keys.length === 0) throw new Failure('a key is needed: add --key FILE');
  const token = await loadMessage(session, flags.format);
  const { list } = await verifyList(session, token, keys, () => now);
  const statuses = await concerning('--index', () => (flags.index ?? []).map((at) => list.get(at)));
  await writeOutput(io, flags, statuses.map((each) => `${STATUS_NAMES[each] ?? each}\n`).join(''));
};

function formOf(input: Uint8Array, token: Uint8Array): ByteFormat {
  if (input.length === token.length) return 'binary';
  return bytesFromText(plainText(input) ?? '', 'hex')?.length ? 'hex' : 'base64url';
}

function without(headers: LabelMap, labels: readonly Label[]): LabelMap {
  return new Map([...headers].filter(([label]) => !labels.includes(label)));
}

/** The list's token with new dates, and with the other claims and headers that it had. */
function reissue(session: Session, old: VerifiedStatusList, key: CoseKey): Promise<Uint8Array> {
  const { flags, io, registry, limits } = session;
  const { sub = '', iat = 0, exp, ...claims } = old.claims;
  const oldLifetime = exp === undefined ? undefined : Math.ceil(exp - iat);
  const expiresIn = flags.expiresIn === undefined ? oldLifetime : lifetimeIn(flags.expiresIn);
  if (flags.ttl !== undefined) claims[iana.CLAIM_TTL] = undefined;
  if (COUNTERSIGNATURES.some((label) => old.unprotectedHeaders.has(label))) {
    tell(io, 'warning: the countersignatures are left out, since they are for the old list');
  }
  const issueList = createStatusListIssuer({
    algorithm: requireSigning(registry.algorithms.get(old.alg ?? key.alg ?? '')),
    key,
    limits,
    protectedHeaders: without(old.protectedHeaders, [iana.HEADER_ALG, iana.HEADER_TYP]),
    unprotectedHeaders: without(old.unprotectedHeaders, [iana.HEADER_ALG, ...COUNTERSIGNATURES]),
    ...(expiresIn === undefined ? { allowNoExpiry: true } : { expiresIn }),
    ...ttlOf(session),
  });
  return issueList(old.list, { uri: sub, claims });
}

/** A list that has expired is still the issuer's record, so it is read as of its own start. */
const startOf = ({ iat = 0, nbf = 0 }: PlainClaims): Date =>
  new Date(Math.ceil(Math.max(iat, nbf) * 1000));

async function change(session: Session): Promise<void> {
  const { flags, io } = session;
  const { index = [], status } = flags;
  const key = await loadIssuerKey(session);
  const input = await loadMessageInput(session);
  const token = await judging(() => readMessageBytes(input));
  const old = await verifyList(
    session,
    token,
    [key.type === 'secret' ? key : toPublicKey(key)],
    startOf,
  );
  if (status !== undefined) for (const at of index) old.list.set(at, status);
  const changed = await reissue(session, old, key);
  await writeOutput(io, flags, formatBytes(session, changed, formOf(input, token)));
}

/** Changes statuses, or only renews a list. A file is replaced whole, by one run at a time. */
export const set: Action = async (session) => {
  const { file, flags, inputs, io } = session;
  const onlyRenews = flags.expiresIn !== undefined && !flags.index && flags.status === undefined;
  if (!onlyRenews && (!flags.index || flags.status === undefined)) {
    throw new Failure('add --index N and --status STATUS, or only --expires-in to renew the list');
  }
  const isFile = (await inputs.size(file)) !== undefined;
  if (!isFile || !(await isSameFile(io, file, flags.out ?? file))) return await change(session);
  const inPlace = { ...session, flags: { ...flags, out: file, force: true } };
  await whileLocked(io, file, () => change(inPlace));
};
