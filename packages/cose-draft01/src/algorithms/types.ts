import type {
  Awaitable,
  CoseKey,
  DirectAlgorithm,
  KeyedAlgorithm,
  KeyWrapAlgorithm,
  OutgoingRecipientLayer,
  RecipientAlgorithmBase,
  RecipientLayer,
} from '@x/cose-core';

/** The algorithm of the layer above a recipient. */
export interface Target extends KeyedAlgorithm {
  readonly keyLength: number;
}

/** A recipient, as a stock plugin sees it and with what the JOSE algorithms need besides. */
export interface Incoming extends RecipientLayer {
  readonly target: Target;
  /** Counts PBKDF2 iterations, before they are done. */
  countIterations(count: number): void;
}

/** A recipient that is being written. */
export type Outgoing = Incoming & OutgoingRecipientLayer;

/** Sections 5.1.2, 5.1.3 and 5.1.5: the recipient's ciphertext holds the key. */
export interface Wrapping extends RecipientAlgorithmBase {
  readonly method: KeyWrapAlgorithm['method'];
  wrap(key: CoseKey, contentKey: Uint8Array, layer: Outgoing): Awaitable<Uint8Array>;
  unwrap(key: CoseKey, wrapped: Uint8Array, layer: Incoming): Awaitable<Uint8Array | undefined>;
}

/** Section 5.1.4: the key is derived. */
export interface Agreement extends RecipientAlgorithmBase {
  readonly method: 'directKeyAgreement';
  send(key: CoseKey, layer: Outgoing): Promise<Uint8Array>;
  receive(key: CoseKey, layer: Incoming): Promise<Uint8Array>;
}

/** A key management method of section 5.1. */
export type KeyManagement = DirectAlgorithm | Agreement | Wrapping;
