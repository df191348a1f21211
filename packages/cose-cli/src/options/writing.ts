// From flags to the keys and options of the library's writers.
import { A256GCM, ECDH_SS_A256KW, HMAC_256_256 } from '@x/cose';
import { direct, type Algorithm, type CoseKey, type Recipient, type Signer } from '@x/cose-core';
import { CRV_ED448, CRV_ED25519, HEADER_X5CHAIN } from '@x/cose-core/iana';
import { readValue } from '@x/cose-inspect';
import { concerning } from '../explain.ts';
import { Failure } from '../failure.ts';
import { nameOfFile } from '../io/input.ts';
import { tell, type Session } from '../session.ts';
import { usualAlgorithm } from './algorithm-names.ts';
import { chosen, named, oneEach } from './algorithms.ts';
import { checkChain } from './chain.ts';
import { loadCertificates, loadKeys, loadPayload } from './files.ts';
import { headersOf, kdfContextOf, setHeader, type Buckets } from './headers.ts';
import { leftOut } from './on-request.ts';

/** The path of a new message's payload. */
export function payloadPath({ file, flags }: Session): string {
  if (flags.payload === undefined || file === '-') return flags.payload ?? file;
  throw new Failure('name the payload as FILE or with --payload, not both');
}

/** The payload of a new message. */
export async function payloadToWrite(session: Session): Promise<Uint8Array> {
  const path = payloadPath(session);
  const input = await loadPayload(session, path);
  if (!session.flags.json) return input;
  const { encodeObject } = await import('@x/cbor-canonical/objects');
  return await concerning(nameOfFile(path), () => encodeObject(readValue(input)));
}

/** The options that all writers share. */
export function writeOptions({ flags, registry, limits }: Session) {
  return {
    registry,
    limits,
    externalAad: flags.aad,
    tagged: !flags.untagged,
    kdfContext: kdfContextOf(flags),
    ...headersOf(flags),
  };
}

/** Each key as a signer, with its algorithm. `--x5chain` goes into `buckets`. */
export async function signersOf(
  session: Session,
  keys: readonly [CoseKey, ...CoseKey[]],
  buckets: Pick<Buckets, 'protectedHeaders'>,
): Promise<Signer[]> {
  const { x5chain, alg } = session.flags;
  if (keys.some(({ type }) => type !== 'private')) {
    const secret = keys.some(({ type }) => type === 'secret');
    throw new Failure(
      `signing needs a private key, and this is ${secret ? 'a shared one: use "cose mac"' : 'a public one'}`,
    );
  }
  if (x5chain !== undefined) {
    const [key, second] = keys;
    if (second) throw new Failure('--x5chain is for one key: add the others with --add-signer');
    const chain = await loadCertificates(session, [x5chain]);
    await concerning(x5chain, () => checkChain(chain, key, session.registry));
    // RFC 9360 section 2: a single certificate is sent without an array.
    setHeader(buckets.protectedHeaders, HEADER_X5CHAIN, chain.length > 1 ? chain : chain[0]);
  }
  const names = oneEach(alg, keys.length, '--alg');
  return keys.map((key, at) => ({
    key,
    alg: named(session, names[at], 'signature') ?? usualAlgorithm('signature', key),
  }));
}

/** A message under a shared key: with that one key, or with recipients. */
export type SharedKeyPlan = { readonly alg: Algorithm | undefined } & (
  { readonly key: CoseKey } | { readonly recipients: readonly Recipient[] }
);

type ContentKind = 'mac' | 'encryption';

/** The kind of the algorithm that a key names. */
export function kindOfKey({ registry }: Session, { alg }: CoseKey): Algorithm['kind'] | undefined {
  return alg === undefined ? undefined : registry.algorithms.get(alg)?.kind;
}

async function recipientsOf(session: Session, keys: readonly CoseKey[]): Promise<Recipient[]> {
  const { flags } = session;
  const [sender, second] = await loadKeys(session, flags.senderKey);
  if (second) throw new Failure('a message has one sender: give one --sender-key');
  const names = oneEach(flags.recipientAlg, keys.length, '--recipient-alg');
  const recipients = keys.map((key, at) => {
    const kind = kindOfKey(session, key);
    if (kind === 'signature' || (kind && kind !== 'recipient' && keys.length > 1)) {
      throw new Failure(
        `key ${at + 1} is bound to a ${kind} algorithm, so it cannot be one of the recipients: ` +
          'make one with "cose key generate --alg A256KW" or "--alg ECDH-ES+A256KW"',
      );
    }
    const isStatic = sender && key.alg === undefined && key.crv !== undefined;
    const alg =
      named(session, names[at], 'recipient') ??
      (isStatic ? ECDH_SS_A256KW : usualAlgorithm('recipient', key));
    const used = alg ?? session.registry.algorithms.get(key.alg ?? '');
    const senderKey =
      used && 'chooseSenderKeys' in used && used.chooseSenderKeys ? sender : undefined;
    return { key, alg, senderKey, compressPoints: flags.compressPoints };
  });
  if (sender && !recipients.some(({ senderKey }) => senderKey)) {
    throw new Failure('--sender-key is for ECDH-SS, which no recipient uses');
  }
  return recipients;
}

/** The files of the keys that a message under a shared key is for. */
export function recipientPaths({ flags }: Session): string[] {
  return [...(flags.key ?? []), ...(flags.recipient ?? [])];
}

const SHARED_KEY_WAYS = {
  mac: 'a MAC needs a shared key, such as "cose key generate --alg HS256" makes',
  encryption:
    'encryption needs a key such as "cose key generate --alg A256GCM" or "--alg ECDH-ES+A256KW" makes',
};

/** Refuses a key that can only sign, before it is taken for that of a recipient. */
function refuseSigningKey(session: Session, kind: ContentKind, key: CoseKey): void {
  const isEdwards = key.crv === CRV_ED25519 || key.crv === CRV_ED448;
  if (!isEdwards && kindOfKey(session, key) !== 'signature') return;
  throw new Failure(
    `this key is for signatures: use "cose sign". Otherwise, ${SHARED_KEY_WAYS[kind]}`,
  );
}

/** Chooses between the short and the full form, and the algorithms of each layer. */
export async function planSharedKey(
  session: Session,
  kind: ContentKind,
  keys: readonly [CoseKey, ...CoseKey[]],
): Promise<SharedKeyPlan> {
  const { type, recipient, recipientAlg, senderKey, kdf } = session.flags;
  const [key, second] = keys;
  const alg = chosen(session, kind);
  const absent = leftOut(session.registry).find(({ algorithm }) => algorithm.id === key.alg);
  if (absent) throw new Failure(absent.refusal);
  if (!second && !recipient) refuseSigningKey(session, kind, key);
  const needsRecipients =
    Boolean(second ?? recipient ?? recipientAlg ?? senderKey) ||
    key.type !== 'secret' ||
    kindOfKey(session, key) === 'recipient';
  if (type?.endsWith('0') && needsRecipients) {
    throw new Failure(`--type ${type} takes one shared key, and no recipients`);
  }
  if (!needsRecipients && type !== 'mac' && type !== 'encrypt') {
    if (kdf) tell(session.io, 'warning: --kdf has no effect on a message without recipients');
    return { key, alg: alg ?? usualAlgorithm(kind, key) };
  }
  const recipients = await recipientsOf(session, keys);
  const own = kindOfKey(session, key);
  // With `direct`, the key is the content key, and so it decides the content algorithm.
  if (own === 'mac' || own === 'encryption') return { recipients, alg };
  const isDirect = recipients[0]?.alg === direct;
  const usual = isDirect ? usualAlgorithm(kind, key) : undefined;
  return { recipients, alg: alg ?? usual ?? (kind === 'mac' ? HMAC_256_256 : A256GCM) };
}

/** A signed message: with one key and its headers, or with signers. */
export async function planSigning(session: Session, keys: readonly [CoseKey, ...CoseKey[]]) {
  const { type } = session.flags;
  const [key, second] = keys;
  const options = writeOptions(session);
  if (second && type === 'sign1') throw new Failure('--type sign1 takes one key');
  if (!second && type !== 'sign') {
    const [signer] = await signersOf(session, keys, options);
    return { key, options: { ...options, alg: signer?.alg } };
  }
  const own = { protectedHeaders: new Map() };
  const signers = await signersOf(session, keys, own);
  return { signers: signers.map((signer) => ({ ...signer, ...own })), options };
}
