export type { CborValue } from '@x/cbor-canonical';
export { CoseError, type CoseErrorCode } from './errors.ts';
export type { Label, LabelMap } from './labels.ts';
export type { Limits } from './limits.ts';

export { createRegistry, type Registry } from './plugins/registry.ts';
export type { AlgorithmChoice } from './keys/algorithm-choice.ts';
export type * from './plugins/types.ts';
export type * from './plugins/recipient-types.ts';
export { direct } from './recipients/direct.ts';

export { CoseKey, type CoseKeyOptions, type KeyHandle } from './keys/cose-key.ts';

export { getHeader, type HeaderBuckets, type MessageHeaders } from './headers/buckets.ts';
export { getCommonHeaders, type CommonHeaders } from './headers/common-headers.ts';
export type { HeaderInput, LayerOptions, NamedHeaders } from './headers/writing.ts';

export type { MessageType } from './layers/kinds.ts';
export type {
  KeyResolver,
  KeySource,
  ReadOptions,
  ResolverContext,
  VerifiedMessage,
} from './layers/reading.ts';
export type { WriteOptions } from './layers/writing.ts';
export type { DetachedCiphertext, EncryptOptions, EncryptResult } from './content/ciphertext.ts';
export type { RecipientResult, VerifiedForRecipient } from './recipients/opening.ts';
export type { Recipient } from './recipients/sealing.ts';
export type { SignatureResult } from './signatures/signers.ts';
export type { SignatureOutcome } from './signatures/policy.ts';
export type { ExternalSigner, SigningKey } from './signatures/signing.ts';

export { createSign1, verifySign1 } from './messages/sign1.ts';
export { addSigner, createSign, verifySign } from './messages/sign.ts';
export type { AddSignerOptions, Signer, VerifiedSign } from './messages/sign.ts';
export { createMac0, verifyMac0 } from './messages/mac0.ts';
export { createMac, verifyMac } from './messages/mac.ts';
export { createEncrypt0, decryptEncrypt0, type DecryptedEncrypt0 } from './messages/encrypt0.ts';
export { createEncrypt, decryptEncrypt } from './messages/encrypt.ts';
export { openMessage, type OpenedMessage, type OpenOptions } from './messages/any.ts';

export { decodeUnverified } from './messages/unverified.ts';
export type { DecodeOptions, UnverifiedLayer, UnverifiedMessage } from './messages/unverified.ts';
export { editUnprotectedHeaders, type HeaderEdit } from './messages/rewriting.ts';
export type { LayerPath } from './layers/tree.ts';

export { addCountersignature } from './countersignatures/adding.ts';
export type { AddCountersignatureOptions } from './countersignatures/adding.ts';
export { verifyCountersignatures } from './countersignatures/verifying.ts';
export type {
  CountersignatureForm,
  VerifiedCountersignatures,
  VerifyCountersignaturesOptions,
} from './countersignatures/verifying.ts';

export { createHashEnvelope, verifyHashEnvelope } from './hash-envelope/message.ts';
export type {
  ContentDescription,
  HashEnvelopeOptions,
  VerifiedHashEnvelope,
} from './hash-envelope/message.ts';
export type { HashedContent } from './hash-envelope/digest.ts';

export { createStreamed, type StreamedWriter } from './streaming/writing.ts';
export { verifyStreamed, type VerifiedStreamed } from './streaming/reading.ts';
export type { StreamedPayload } from './streaming/payload.ts';

export { verifySignature, type VerifySignatureOptions } from './signatures/bare.ts';
