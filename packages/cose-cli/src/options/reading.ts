// From flags to the keys and options of the library's readers.
import { CoseError, createRegistry, type CoseKey, type Registry } from '@x/cose-core';
import { identifyMessage, readDate, type Identity, type JudgeOptions } from '@x/cose-inspect';
import { judging } from '../explain.ts';
import { EXIT_REFUSED, Failure } from '../failure.ts';
import type { Flags } from '../program/flag-values.ts';
import type { Session } from '../session.ts';
import { findAlgorithm } from './algorithm-names.ts';
import { loadKeys } from './files.ts';
import { loadMessage, selectMessage } from './message.ts';
import { headerLabels, kdfContextOf } from './headers.ts';
import { loadChainOptions } from './trust.ts';

const FORMAT_NAMES = { cose: 'COSE', draft01: 'COSE draft-01', jsms: 'JSMS' } as const;
const BODY_KINDS = ['signature', 'mac', 'encryption'] as const;

/** The commands that open COSE messages, which between them open all. */
export const ANY_COSE = ['cose verify', 'cose decrypt'];

/** A message, with the keys and options that the flags give for it. */
export interface Reading {
  readonly message: Uint8Array;
  readonly keys: readonly CoseKey[];
  readonly options: JudgeOptions;
}

/** The time that `--now` gives. */
export function nowOf({ now }: Flags): Date | undefined {
  return now === undefined ? undefined : readDate(now, '--now');
}

/** Refuses `--now` in a command that checks no date but those of certificates, if it checks none. */
export function requireUseOfNow(flags: Flags): void {
  if (!nowOf(flags) || flags.trust || flags.logKey) return;
  throw new Failure(
    '--now would check nothing here: add --trust FILE for certificates, or use "cose cwt verify" for claims',
  );
}

/** The command that opens a message. */
export function commandFor({ format, type }: Identity): string {
  const verb = type?.startsWith('encrypt') ? 'decrypt' : 'verify';
  return format === 'cose' ? `cose ${verb}` : `cose ${format} ${verb}`;
}

function protectionOf({ type }: Identity): string {
  if (type?.startsWith('encrypt')) return 'an encrypted';
  return type?.startsWith('mac') ? 'a MACed' : 'a signed';
}

/** Refuses a message that is for another command, and names that command. */
export function requireCommand(identity: Identity, ...accepted: readonly string[]): void {
  const command = commandFor(identity);
  if (accepted.includes(command)) return;
  throw new Failure(
    `this is ${protectionOf(identity)} ${FORMAT_NAMES[identity.format]} message: use "${command}"`,
    EXIT_REFUSED,
  );
}

/** Finds what a message is, and refuses one that is malformed. */
export function identify(
  { registry, limits, flags }: Session,
  message: Uint8Array,
  keys?: readonly CoseKey[],
): Promise<Identity> {
  return judging(() => identifyMessage(message, { registry, limits, type: flags.type, keys }));
}

/** The keys and anchors that the flags trust. There is at least one. */
async function loadTrust(
  session: Session,
  commands: readonly string[],
): Promise<{ keys: CoseKey[] } & Partial<JudgeOptions>> {
  const keys = await loadKeys(session, session.flags.key);
  const chainOptions = await loadChainOptions(session);
  if (keys.length > 0 || chainOptions.trustAnchors) return { keys, ...chainOptions };
  const takesAnchors = commands.some((command) => /^cose (jsms )?verify$/.test(command));
  const wayOut = takesAnchors ? '--key FILE, or --trust FILE for certificates' : '--key FILE';
  throw new Failure(`a key is needed: add ${wayOut}. "cose inspect" shows a message without one`);
}

/** The registry, without the signature, MAC and content algorithms that `--alg` leaves out. */
function allowedRegistry({ registry, flags }: Session): Registry {
  if (!flags.alg) return registry;
  const allowed = flags.alg.map((name) => findAlgorithm(registry, name, BODY_KINDS));
  const others = [...registry.algorithms.values()].filter(
    (algorithm) => !BODY_KINDS.some((kind) => kind === algorithm.kind),
  );
  return createRegistry([...new Set(allowed)], others, [...registry.keyTypes.values()]);
}

/** Without its type, there is no telling whether `verify` or `decrypt` is the command for a message. */
function requireType({ type }: Identity): void {
  if (type) return;
  throw new CoseError(
    'ERR_MESSAGE_TYPE',
    'the message has no tag, and neither its algorithm nor the key shows its type: add --type',
  );
}

/** Everything needed to open the message in the input, if one of these commands opens it. */
export async function prepareReading(
  session: Session,
  ...commands: readonly string[]
): Promise<Reading> {
  const { flags, limits } = session;
  const now = nowOf(flags);
  const { keys, ...trust } = await loadTrust(session, commands);
  const options = {
    ...trust,
    now,
    limits,
    registry: allowedRegistry(session),
    externalAad: flags.aad,
    understoodLabels: headerLabels(flags.understand),
    requireProtectedAlg: flags.requireProtectedAlg,
    typ: flags.typ,
    baseIv: flags.baseIv,
    senderKeys: await loadKeys(session, flags.senderKey),
    kdfContext: kdfContextOf(flags),
    policy: flags.policy,
    allowWeak: flags.allowWeak,
  };
  const opensCose = commands.some((command) => ANY_COSE.includes(command));
  const document = await loadMessage(session, flags.format);
  const message = opensCose ? await selectMessage(session, document) : document;
  const identity = await identify(session, message, keys);
  if (opensCose) await judging(() => requireType(identity));
  requireCommand(identity, ...commands);
  return { message, keys, options: { ...options, type: identity.type } };
}
