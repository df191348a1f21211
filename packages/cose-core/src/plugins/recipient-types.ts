import type { CborValue } from '@x/cbor-canonical';
import type { CoseKey } from '../keys/cose-key.ts';
import type { Label } from '../labels.ts';
import type { AlgorithmId, Awaitable, KeyedAlgorithm } from './types.ts';

/** One party's part of the KDF context. */
export interface PartyInfo {
  readonly identity?: Uint8Array | undefined;
  readonly nonce?: Uint8Array | number | bigint | undefined;
  readonly other?: Uint8Array | undefined;
}

/** The parts of the KDF context (RFC 9053 section 5.2) that both sides know out of band. */
export interface KdfContext {
  readonly partyU?: PartyInfo | undefined;
  readonly partyV?: PartyInfo | undefined;
  readonly publicOther?: Uint8Array | undefined;
  readonly privateInfo?: Uint8Array | undefined;
}

/** The algorithm that a key is derived or unwrapped for. */
export interface KeyTarget {
  readonly id: AlgorithmId;
  readonly keyLength: number;
}

/** A recipient, as its algorithm sees it. */
export interface RecipientLayer {
  /** The algorithm of the layer above, whose key this recipient conveys. */
  readonly target: KeyTarget;
  /** The protected bucket as it goes into the KDF context. */
  readonly protectedBytes: Uint8Array;
  readonly kdfContext: KdfContext | undefined;
  /** With a static sender: the sender's private key in writing, a trusted key in reading. */
  readonly senderKey: CoseKey | undefined;
  /** A header of the recipient, from either bucket. */
  getHeader(label: Label): CborValue;
}

/** A recipient that is being written. */
export interface OutgoingRecipientLayer extends RecipientLayer {
  /** Whether the caller asks for compressed points. */
  readonly compressPoints: boolean;
  /** Adds an unprotected header. It is an error if the caller has set the same one. */
  setHeader(label: Label, value: CborValue): void;
  /**
   * Likewise adds a protected header, for an algorithm with a KDF. Returns the `protectedBytes` to
   * derive the key from. Every layer that the core makes has it.
   */
  setProtectedHeader?(label: Label, value: CborValue): Uint8Array;
  /** The source of every random byte. */
  randomBytes(length: number): Uint8Array;
}

/** What all recipient algorithms declare. */
export interface RecipientAlgorithmBase extends KeyedAlgorithm {
  readonly kind: 'recipient';
  /** False where anyone who has the recipient's public key can write the layer. */
  readonly authenticatesSender: boolean;
  /**
   * Marks an algorithm with a static sender key. Returns those of the caller's trusted keys that
   * the recipient's headers point to; the core tries each as `layer.senderKey`.
   */
  chooseSenderKeys?(layer: RecipientLayer, trusted: readonly CoseKey[]): readonly CoseKey[];
}

/** The shared key is the content key (RFC 9053 section 6.1.1). The core's `direct` is this. */
export interface DirectAlgorithm extends RecipientAlgorithmBase {
  readonly method: 'direct';
}

/** Derives the key of the layer above, so it is that layer's only recipient. */
export interface KeyDerivationAlgorithm extends RecipientAlgorithmBase {
  readonly method: 'directKdf' | 'directKeyAgreement';
  /** Returns `layer.target.keyLength` bytes, and sets the headers that the reader needs. */
  send(key: CoseKey, layer: OutgoingRecipientLayer): Awaitable<Uint8Array>;
  /** Returns the same bytes from the headers. */
  receive(key: CoseKey, layer: RecipientLayer): Awaitable<Uint8Array>;
}

/** Encrypts the key of the layer above (RFC 9052 sections 8.5.2, 8.5.3 and 8.5.5). */
export interface KeyWrapAlgorithm extends RecipientAlgorithmBase {
  readonly method: 'keyWrap' | 'keyTransport' | 'keyAgreementWithKeyWrap';
  wrap(key: CoseKey, contentKey: Uint8Array, layer: OutgoingRecipientLayer): Awaitable<Uint8Array>;
  /** Returns `undefined`, or throws what is no `CoseError`, where the key does not unwrap. */
  unwrap(
    key: CoseKey,
    wrapped: Uint8Array,
    layer: RecipientLayer,
  ): Awaitable<Uint8Array | undefined>;
}

/** A way to get the content key to a recipient. */
export type RecipientAlgorithm = DirectAlgorithm | KeyDerivationAlgorithm | KeyWrapAlgorithm;
