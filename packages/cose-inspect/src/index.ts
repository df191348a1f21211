/** Reads, describes and judges COSE messages and CWTs in the forms that people hold them. */

// What a person gives, as what the library takes.
export { readMessageBytes } from './input/message.ts';
export { unwrapInput, type Unwrapped, type UnwrapOptions } from './input/wrappers.ts';
export { BareKeyError, readKeys } from './input/keys.ts';
export { readCertificates, readCrls, readTrustAnchors } from './input/certificates.ts';
export { fromText as bytesFromText, type ByteFormat } from './input/encodings.ts';
export { readClaims } from './json/claims.ts';
export { readDate } from './json/dates.ts';
export { readLabel } from './json/labels.ts';
export { readValue, valueToJson, type JsonOptions } from './json/cbor.ts';

// What a message says of itself.
export { identifyMessage, type IdentifyOptions, type Identity } from './identify.ts';
export { describeMessage, type DescribeOptions, type Description } from './description/message.ts';
export { describeDocument, type DocumentDescription } from './description/document.ts';
export { findMessages, type FindOptions, type FoundMessage } from './search/find.ts';
export type { DescriptionNode } from './description/node.ts';
export type { ByteRange } from './description/items.ts';
export { CLAIM_NAMES, TYPE_NAMES } from './description/names.ts';
export { secondsOf } from './tokens.ts';

// Whether it is valid.
export { judgeMessage, type Verdict } from './verdict/verdict.ts';
export type { Expectation, JudgeOptions } from './verdict/options.ts';
export type { Acceptance } from './verdict/findings.ts';

// Text that is safe to show.
export { escapeControls, plainText } from './input/text.ts';
export { formatJson, type Json } from './json/parse.ts';
