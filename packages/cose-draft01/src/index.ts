export { ALGORITHMS, type AlgorithmKind, type AlgorithmName } from './algorithms/names.ts';
export type { Limits } from './call.ts';
export type { MessageHeaders, NamedHeaders } from './headers.ts';

export type { MessageType } from './messages/parsing.ts';
export type { KeyResolver, KeySource, ReadOptions, VerifiedMessage } from './messages/reading.ts';
export type { VerifiedForRecipient } from './recipients/opening.ts';
export type { Recipient } from './recipients/sealing.ts';

export { createSign, verifySign } from './messages/sign.ts';
export type {
  SignatureResult,
  Signer,
  SignOptions,
  VerifiedSign,
  VerifySignOptions,
} from './messages/sign.ts';
export { createMac, verifyMac, type MacOptions } from './messages/mac.ts';
export { createEncrypt, decryptEncrypt, type EncryptOptions } from './messages/encrypt.ts';

export { decodeUnverified, encodeUnverified, looksLikeDraft01 } from './messages/unverified.ts';
export type { DecodeOptions, UnverifiedLayer, UnverifiedMessage } from './messages/unverified.ts';

export { decodeKey, decodeKeySet, encodeKey, encodeKeySet } from './keys/encoding.ts';
