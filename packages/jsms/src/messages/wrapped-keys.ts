// Getting the content key to each recipient: section 4.6.3.
import { CoseError, type Awaitable, type CoseKey, type KeyedAlgorithm } from '@x/cose-core';
import { KTY_RSA, KTY_SYMMETRIC } from '@x/cose-core/iana';
import {
  AGREE_WITH,
  callPlugin,
  countBytesTried,
  DECRYPT,
  DERIVE,
  ENCRYPT,
  randomBytes,
  requireBytes,
  symmetricKey,
  tryEach,
  unshared,
  type KeyTrial,
  type KeyUse,
} from '@x/cose-core/toolkit';
import { agreementAlgorithmFor, agreementOf } from '../algorithms/agreement.ts';
import {
  aesFor,
  aesVariants,
  OAEP,
  unwrapAes,
  unwrapOaep,
  wrapAes,
  wrapOaep,
} from '../algorithms/key-wrap.ts';
import { OPT_IN, unknownAlgorithm, type Call } from '../call.ts';
import type { WrappedKey } from '../format/objects.ts';
import { checkKey, hintOf, keysFor, withKeys, type KeySource } from '../keys/choice.ts';
import { stateKey, type KeyReference } from '../keys/public-key.ts';
import { requireEntries, type VerifiedMessage } from './content.ts';

/** One recipient. Its key decides the method: `aes`, `rsaes-oaep`, `ecdh-es` or `dh-es`. */
export interface Recipient {
  readonly key: CoseKey;
  /** How the message states a public key. Default: `'direct'`. A shared key goes by its `kid`. */
  readonly reference?: KeyReference | undefined;
  /** More input for a key agreement: 64 bytes for `dh-es`, any length for `ecdh-es`. */
  readonly userKeyMaterial?: Uint8Array | undefined;
}

/** A verified AuthenticatedData or a decrypted EncryptedData. */
export interface VerifiedForRecipient<
  Type extends 'authenticated' | 'encrypted',
> extends VerifiedMessage<Type> {
  /** The entry of `keys` that the caller's key opened. There is none where `keyId` was used. */
  readonly recipient: WrappedKey | undefined;
  /** False where anyone who has the recipient's public key could have written the message. */
  readonly senderAuthenticated: boolean;
}

/** The check of the content that a key has to pass. */
export interface ContentTrial {
  readonly algorithm: Pick<KeyedAlgorithm, 'minKeyLength'> & { readonly keyLength: number };
  /** The code and the words of a failure. */
  readonly refusal: readonly [CoseError['code'], string];
  /** The bytes that each try passes over. */
  readonly size: number;
  /** Gives the payload, or `undefined` where the content is not authentic under this key. */
  readonly open: (contentKey: CoseKey) => Awaitable<Uint8Array | undefined>;
}

/** What opening a message gives, apart from what the message says of itself. */
export type Opened = Omit<VerifiedForRecipient<'encrypted'>, 'type' | 'alg'>;

/** The `keyId` or `KEKIdentifier` of a shared key. The member is required, so it may be empty. */
export function identifierOf(key: CoseKey): Uint8Array {
  return key.kid ?? new Uint8Array(0);
}

async function wrapFor(
  call: Call,
  { key, reference, userKeyMaterial }: Recipient,
  contentKey: Uint8Array,
): Promise<WrappedKey> {
  if (userKeyMaterial !== undefined && (key.kty === KTY_SYMMETRIC || key.kty === KTY_RSA)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'userKeyMaterial is for key agreement alone');
  }
  if (key.kty === KTY_SYMMETRIC) {
    checkKey(call, key, { algorithm: aesFor(key), operation: ENCRYPT });
    return {
      type: 'encryption',
      algorithm: { name: 'aes' },
      encryptedKey: await wrapAes(key, contentKey),
      KEKIdentifier: identifierOf(key),
    };
  }
  if (key.kty === KTY_RSA) {
    checkKey(call, key, { algorithm: OAEP, operation: ENCRYPT });
    return {
      type: 'transport',
      algorithm: { name: 'rsaes-oaep' },
      encryptedKey: await wrapOaep(key, contentKey),
      recipientKey: stateKey(key, reference, 'ecdh'),
    };
  }
  if (userKeyMaterial !== undefined) requireBytes(userKeyMaterial, 'userKeyMaterial');
  const algorithm = agreementAlgorithmFor(key);
  const agreement = agreementOf(algorithm);
  checkKey(call, key, { algorithm: agreement, operation: AGREE_WITH });
  const { originatorKey, secret } = agreement.send(key);
  return {
    type: 'agreement',
    algorithm,
    encryptedKey: await wrapAes(agreement.derive(secret, userKeyMaterial), contentKey),
    originatorKey,
    recipientKey: stateKey(key, reference, 'ecdh'),
    userKeyMaterial,
  };
}

/** Draws a content key, and wraps it for each recipient. */
export async function sealKey(
  call: Call,
  recipients: readonly Recipient[],
  length: number,
): Promise<{ key: CoseKey; keys: WrappedKey[] }> {
  requireEntries(call, recipients, 'recipients');
  const contentKey = randomBytes(length);
  const keys: WrappedKey[] = [];
  for (const recipient of recipients) {
    keys.push(await callPlugin('key wrapping', () => wrapFor(call, recipient, contentKey)));
  }
  return { key: symmetricKey(contentKey), keys };
}

/** Tries a content key. Anyone can repeat a genuine recipient, so a failure counts by its size. */
export async function openContent(
  call: Call,
  { open, size }: ContentTrial,
  contentKey: CoseKey,
): Promise<Uint8Array | undefined> {
  const payload = await open(contentKey);
  if (!payload) countBytesTried(call, size);
  return payload;
}

async function openOne(
  call: Call,
  source: KeySource,
  recipient: WrappedKey,
  content: ContentTrial,
): Promise<Opened> {
  const { type, algorithm, encryptedKey, originatorKey = {} } = recipient;
  const hint = hintOf(algorithm.name, recipient.recipientKey, recipient.KEKIdentifier);
  const { keyLength, minKeyLength } = content.algorithm;
  const [code, words] = content.refusal;
  const maybeWeak = type === 'transport' && !call.allowWeak;

  const trialOf = (
    use: KeyUse,
    unwrap: (key: CoseKey) => Awaitable<Uint8Array | undefined>,
  ): KeyTrial<Opened> => ({
    ...use,
    async attempt(key) {
      countBytesTried(call, encryptedKey.length + (recipient.userKeyMaterial?.length ?? 0));
      const unwrapped = await unwrap(key);
      const length = unwrapped?.length ?? 0;
      const usable = (minKeyLength ? length >= minKeyLength : length === keyLength) && unwrapped;
      // RFC 3218 section 2.3.2: bad RSA padding takes the path of a wrong key, and ends as that does.
      const decoy = type === 'transport' ? randomBytes(keyLength) : undefined;
      const contentKey = usable || decoy;
      const payload = contentKey && (await openContent(call, content, symmetricKey(contentKey)));
      if (!payload || !usable) return undefined;
      return {
        payload: unshared(payload),
        key,
        recipient,
        senderAuthenticated: type === 'encryption',
      };
    },
    refusal: () =>
      new CoseError(code, maybeWeak ? `${words}; OAEP over SHA-1 needs ${OPT_IN}` : words),
  });

  if (type === 'encryption' && algorithm.name === 'aes') {
    const keys = await keysFor(source, hint);
    const unwrap = (key: CoseKey) => unwrapAes(key, encryptedKey);
    return await tryEach(aesVariants(keys), (variant) =>
      withKeys(call, keys, hint, trialOf({ algorithm: variant, operation: DECRYPT }, unwrap)),
    );
  }
  if (type === 'transport' && algorithm.name === 'rsaes-oaep') {
    const trial = trialOf({ algorithm: OAEP, operation: DECRYPT }, (key) =>
      unwrapOaep(call, key, encryptedKey),
    );
    return await withKeys(call, source, hint, trial);
  }
  if (type === 'agreement') {
    const agreement = agreementOf(algorithm);
    const trial = trialOf({ algorithm: agreement, operation: DERIVE }, (key) => {
      const secret = agreement.receive(key, originatorKey);
      return unwrapAes(agreement.derive(secret, recipient.userKeyMaterial), encryptedKey);
    });
    return await withKeys(call, source, hint, trial);
  }
  throw unknownAlgorithm('way to wrap a key', `${type} by ${algorithm.name}`);
}

/** Opens the content through the first WrappedKey that one of the caller's keys fits. */
export function openWrapped(
  call: Call,
  source: KeySource,
  recipients: readonly WrappedKey[],
  trial: ContentTrial,
): Promise<Opened> {
  return tryEach(recipients, (recipient) => openOne(call, source, recipient, trial));
}
