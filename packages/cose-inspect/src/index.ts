/** Reading, describing and judging messages, on any runtime. */
export { toHex } from '@x/cose-core/toolkit';
export { fromText, type ByteFormat } from './input/encodings.ts';
export { readMessageBytes } from './input/message.ts';
export { BareKeyError, readKeys } from './input/keys.ts';
export { readCertificates } from './input/certificates.ts';
export { escapeControls, plainText } from './input/text.ts';

export { claimsToJson, readClaims } from './json/claims.ts';
export { parseDate } from './json/dates.ts';
export { formatJson, type Json } from './json/parse.ts';
export { labelOf } from './json/values.ts';

export { findAlgorithm, usualAlgorithm } from './algorithms.ts';
export { identifyMessage, type Identity } from './identify.ts';

export { describeMessage, type DescribeOptions, type Description } from './description/message.ts';
export { TYPE_NAMES } from './description/names.ts';
export type { DescriptionNode } from './description/node.ts';
export type { ByteRange } from './description/items.ts';

export { judgeMessage, type JudgeOptions, type Verdict } from './verdict/verdict.ts';

export { ANY_USE, simplify, type KeyedKind } from './algorithms.ts';
export { COMMON_KEY_NAMES, CONFIRMATION, HEADERS, RECIPIENT_HEADERS } from './description/names.ts';
export { nameIn } from './description/values.ts';
export { isEncrypted } from './identify.ts';
export { checkChain } from './input/certificates.ts';
export { fromHex } from './input/encodings.ts';
export { claimLabel } from './json/claims.ts';
export { parseJson } from './json/parse.ts';
export { fromJson, toJson, type KeyStyle } from './json/values.ts';
export { claimsOf, secondsOf } from './tokens.ts';
export { requireSender } from './verdict/demands.ts';
export { findingsOn, signatureFindings, tokenFindings, type Findings } from './verdict/findings.ts';
export { createKeyring, type Keyring } from './verdict/keyring.ts';
export { openHistoric } from './verdict/predecessors.ts';
export { requireType } from './verdict/verdict.ts';
