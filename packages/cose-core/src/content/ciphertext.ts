// The content of a COSE_Encrypt0 or COSE_Encrypt: RFC 9052 section 5.3.
import type { Bytes, CborValue } from '@x/cbor-canonical';
import { isBytes, requireBytes, unshared } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { checkHeaders, getHeader } from '../headers/buckets.ts';
import { bodyAlgorithm } from '../headers/rules.ts';
import { sealProtected, type Draft } from '../headers/writing.ts';
import { HEADER_ALG, HEADER_IV, HEADER_PARTIAL_IV } from '../iana/headers.ts';
import { DECRYPT } from '../keys/operations.ts';
import type { MessageKind, MessageType } from '../layers/kinds.ts';
import type { Layer } from '../layers/layer.ts';
import { resolveContent } from '../layers/payload.ts';
import { verified, type Reading } from '../layers/reading.ts';
import { encodeStructure } from '../layers/structure.ts';
import { draw, encodeMessage, type WriteOptions, type Writing } from '../layers/writing.ts';
import { countBytesTried } from '../limits.ts';
import { andThen } from '../plugins/awaitable.ts';
import { bytesFrom, plaintextFrom } from '../plugins/failures.ts';
import type { EncryptionAlgorithm } from '../plugins/types.ts';
import type { ContentKey, ContentTrial } from './content-key.ts';
import { nonceOf } from './nonce.ts';
import { refuseAad } from './unauthenticated.ts';

/** Options of the two encrypting writers. */
export interface EncryptOptions<Detached extends boolean = false> extends WriteOptions {
  /** Leaves the ciphertext out of the message, and returns it beside the message. */
  readonly detached?: Detached | undefined;
  /** The IV, which must never be used twice under one key. Default: a random one. */
  readonly iv?: Uint8Array | undefined;
  /** Sent in place of an IV, and likewise never to be used twice. */
  readonly partialIv?: Uint8Array | undefined;
  /** What `partialIv` is combined with. Default: the key's Base IV. */
  readonly baseIv?: Uint8Array | undefined;
}

/** An encrypted message written with `detached`, and the ciphertext that it leaves out. */
export interface DetachedCiphertext {
  readonly message: Bytes;
  readonly ciphertext: Bytes;
}

/** What an encrypting writer resolves to. */
export type EncryptResult<Detached extends boolean> = Detached extends true
  ? DetachedCiphertext
  : Bytes;

function contextOf(type: MessageType): string {
  return type === 'encrypt0' ? 'Encrypt0' : 'Encrypt';
}

function addIv(
  writing: Writing,
  options: EncryptOptions<boolean>,
  draft: Draft,
  length: number,
): void {
  for (const [label, value, name] of [
    [HEADER_IV, options.iv, 'iv'],
    [HEADER_PARTIAL_IV, options.partialIv, 'partialIv'],
  ] as const) {
    if (value === undefined) continue;
    if (getHeader(draft, label) !== undefined) {
      throw new CoseError(
        'ERR_IV_INVALID',
        `${name} is given as an option and as a header: give only one`,
      );
    }
    draft.unprotectedHeaders.set(label, requireBytes(value, name));
    checkHeaders(draft.protectedHeaders, draft.unprotectedHeaders);
  }
  if (!getHeader(draft, HEADER_IV) && !getHeader(draft, HEADER_PARTIAL_IV)) {
    draft.unprotectedHeaders.set(HEADER_IV, draw(writing, length));
  }
}

/** The length of a ciphertext, with any padding and tag. */
function sealedLength(
  { blockLength, tagLength }: EncryptionAlgorithm,
  { length }: Uint8Array,
): number {
  return length + (blockLength ? blockLength - (length % blockLength) : 0) + tagLength;
}

/** Places `alg`, and encodes the protected bucket. */
function sealHeaders(writing: Writing, draft: Draft, algorithm: EncryptionAlgorithm): Uint8Array {
  if (algorithm.takesAad !== false) return sealProtected(draft, algorithm.id);
  refuseAad(algorithm, draft.protectedHeaders.size > 0, writing.aad);
  // RFC 9459 sections 4 and 5: IVs that follow each other overlap in CTR, and are foreseen in CBC.
  if (getHeader(draft, HEADER_PARTIAL_IV)) {
    throw new CoseError('ERR_IV_INVALID', `${algorithm.name} is unsafe with a Partial IV`);
  }
  draft.unprotectedHeaders.set(HEADER_ALG, algorithm.id);
  return sealProtected(draft);
}

/** Encrypts the payload and encodes the message. */
export async function writeEncrypted(
  writing: Writing,
  kind: MessageKind,
  draft: Draft,
  { algorithm, key }: ContentKey<'encryption'>,
  payload: Uint8Array,
  lastFields?: () => Promise<CborValue>,
): Promise<Bytes | DetachedCiphertext> {
  const options: EncryptOptions<boolean> = writing.options;
  addIv(writing, options, draft, algorithm.nonceLength);
  const nonce = nonceOf(draft, algorithm, key, options.baseIv);
  const protectedBytes = sealHeaders(writing, draft, algorithm);
  const aad = encodeStructure(contextOf(kind.type), [protectedBytes, writing.aad]);
  const ciphertext = await bytesFrom(
    algorithm.name,
    () => algorithm.encrypt(key, nonce, payload, aad),
    sealedLength(algorithm, payload),
  );
  const fields: CborValue[] = [protectedBytes, draft.unprotectedHeaders, ciphertext];
  if (lastFields) fields.push(await lastFields());
  const message = encodeMessage(writing, kind, fields);
  return options.detached ? { message, ciphertext: unshared(ciphertext) } : message;
}

/** Applies the header rules to an encrypted message, and gives the decryption of its content. */
export function decryptionTrial<Type extends 'encrypt0' | 'encrypt'>(
  reading: Reading,
  type: Type,
  body: Layer,
): ContentTrial<Type> {
  const algorithm = bodyAlgorithm(reading, body, 'encryption');
  if (algorithm.takesAad === false) {
    const [received] = body.fields;
    refuseAad(algorithm, isBytes(received) && received.length > 0, reading.aad);
  }
  const ciphertext = resolveContent(body.content, reading.options);
  if (ciphertext.length < algorithm.tagLength) throw refusal();
  const aad = encodeStructure(contextOf(type), [body.protectedBytes, reading.aad]);
  return {
    algorithm,
    operation: DECRYPT,
    attempt(key) {
      const nonce = nonceOf(body, algorithm, key, reading.options.baseIv);
      const opened = plaintextFrom(() => algorithm.decrypt(key, nonce, ciphertext, aad));
      return andThen(opened, (payload) => {
        if (payload && sealedLength(algorithm, payload) === ciphertext.length) {
          return verified(type, body, payload, key);
        }
        countBytesTried(reading, body.protectedBytes.length + ciphertext.length);
        return undefined;
      });
    },
    refusal,
  };
}

function refusal(): CoseError {
  return new CoseError(
    'ERR_DECRYPTION_FAILED',
    'decryption failed: wrong key or externalAad, or a changed message',
  );
}
