/**
 * Reading, describing and judging messages, free of Node and of terminals, for the command and the
 * repository's own tools. It is no public API.
 */
export { fromText, toHex, type ByteFormat } from './input/encodings.ts';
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
