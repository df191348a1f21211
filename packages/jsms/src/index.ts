export { createSignedData, verifySignedData } from './messages/signed-data.ts';
export type {
  SignatureResult,
  Signer,
  SignOptions,
  VerifiedSignedData,
  VerifyOptions,
} from './messages/signed-data.ts';
export { createAuthenticatedData, verifyAuthenticatedData } from './messages/authenticated-data.ts';
export type { AuthenticateOptions } from './messages/authenticated-data.ts';
export { createEncryptedData, decryptEncryptedData } from './messages/encrypted-data.ts';
export type { EncryptOptions } from './messages/encrypted-data.ts';
export type { ReadOptions, VerifiedMessage, WriteOptions } from './messages/content.ts';
export type { Recipient, VerifiedForRecipient } from './messages/wrapped-keys.ts';

export { decodeUnverified } from './format/decoding.ts';
export type {
  DecodeOptions,
  MessageType,
  UnverifiedAuthenticatedData,
  UnverifiedEncryptedData,
  UnverifiedMessage,
  UnverifiedSignedData,
} from './format/decoding.ts';
export type { Form } from './format/encoding.ts';
export type { AlgorithmIdentifier, PublicKey, Signature, WrappedKey } from './format/objects.ts';
export { looksLikeJsms } from './format/text.ts';

export type { EncryptionName } from './algorithms/ciphers.ts';
export type { MacName } from './algorithms/macs.ts';
export type { DigestName } from './algorithms/signatures.ts';

export type { KeyHint, KeyResolver, KeySource } from './keys/choice.ts';
export { DH, DSA } from './keys/finite-field.ts';
export { importDsaOrDhKey } from './keys/importing.ts';
export { decodePublicKey, encodePublicKey, type KeyReference } from './keys/public-key.ts';
