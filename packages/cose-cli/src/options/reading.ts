// From flags to the keys and options of the library's readers.
import { createRegistry, type CoseKey, type Registry } from '@x/cose-core';
import {
  createKeyring,
  findAlgorithm,
  identifyMessage,
  isEncrypted,
  parseDate,
  requireType,
  type Findings,
  type Identity,
} from '@x/cose-inspect';
import type { TrustOptions } from '@x/cose-x509';
import { judging } from '../explain.ts';
import { EXIT_REFUSED, Failure } from '../failure.ts';
import type { Flags } from '../program/flags.ts';
import { tell, type Session } from '../session.ts';
import { loadCertificates, loadKeys, loadMessage } from './files.ts';
import { headerLabels, kdfContextOf } from './headers.ts';

const FORMAT_NAMES = { cose: 'COSE', draft01: 'COSE draft-01', jsms: 'JSMS' } as const;
const BODY_KINDS = ['signature', 'mac', 'encryption'] as const;

/** The time that `--now` gives. */
export function nowOf({ now }: Flags): Date | undefined {
  if (now === undefined) return undefined;
  const date = new Date(parseDate(now, '--now') * 1000);
  if (Number.isNaN(date.getTime())) throw new Failure('--now is out of range');
  return date;
}

/** Refuses `--now` in a command that checks no date but those of certificates, if it checks none. */
export function requireUseOfNow(flags: Flags): void {
  if (!nowOf(flags) || flags.trust) return;
  throw new Failure(
    '--now would check nothing here: add --trust FILE for certificates, or use "cose cwt verify" for claims',
  );
}

/** The command that opens a message. */
export function commandFor({ format, type }: Identity): string {
  return `cose ${format === 'cose' ? '' : `${format} `}${isEncrypted(type) ? 'decrypt' : 'verify'}`;
}

/** Refuses a message that is for another command, and names that command. */
export function requireCommand(identity: Identity, ...accepted: readonly string[]): void {
  const command = commandFor(identity);
  if (accepted.includes(command)) return;
  const { format, type } = identity;
  const state = isEncrypted(type)
    ? 'an encrypted'
    : type?.startsWith('mac')
      ? 'a MACed'
      : 'a signed';
  throw new Failure(
    `this is ${state} ${FORMAT_NAMES[format]} message: use "${command}"`,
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
export async function loadTrust(
  session: Session,
): Promise<{ keys: CoseKey[]; trust?: TrustOptions }> {
  const { flags } = session;
  const now = nowOf(flags);
  const keys = await loadKeys(session, flags.key);
  if (flags.trust) {
    const trustAnchors = await loadCertificates(session, flags.trust);
    const certificates = await loadCertificates(session, flags.cert);
    return { keys, trust: { trustAnchors, certificates, now } };
  }
  if (flags.cert) throw new Failure('--cert trusts nothing: add --trust FILE, or use --key');
  if (keys.length > 0) return { keys };
  throw new Failure('a key is needed: add --key FILE. "cose inspect" shows a message without one');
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

/** Everything needed to open the COSE message in the input, if one of these commands opens it. */
export async function prepareReading(session: Session, ...commands: readonly string[]) {
  const { flags, limits } = session;
  const { keys, trust } = await loadTrust(session);
  const keyring = createKeyring(keys, trust);
  const options = {
    registry: allowedRegistry(session),
    limits,
    externalAad: flags.aad,
    understoodLabels: [...headerLabels(flags.understand), ...keyring.understoodLabels],
    requireProtectedAlg: flags.requireProtectedAlg,
    typ: flags.typ,
    baseIv: flags.baseIv,
    senderKeys: await loadKeys(session, flags.senderKey),
    kdfContext: kdfContextOf(flags),
    policy: flags.policy,
    now: nowOf(flags),
  };
  const message = await loadMessage(session, flags.format);
  const identity = await identify(session, message, keys);
  const type = await judging(() => requireType(identity));
  requireCommand(identity, ...commands);
  const context = { registry: session.registry, keyring };
  return { message, keys, source: keyring.source, context, options: { ...options, type } };
}

/** Reports on a message that was accepted. A script is told only what it may have overlooked. */
export function report({ io }: Session, { summary, cautions }: Findings, always = false): void {
  if (always || io.stderr.isTTY) for (const line of summary) tell(io, line);
  for (const line of cautions) tell(io, `warning: ${line}`);
}

/** The commands that open COSE messages, which between them open all. */
export const ANY_COSE = ['cose verify', 'cose decrypt'];
