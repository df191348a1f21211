/** Token Status List (draft-ietf-oauth-status-list-21) in its CWT form. */
export { createStatusChecker, type StatusChecker } from './checker.ts';
export type { StatusCheckerSettings } from './source.ts';
export { statusClaim, type StatusReference } from './reference.ts';

export { createStatusList, type StatusList, type StatusListSettings } from './list.ts';
export { STATUS_REVOKED, STATUS_SUSPENDED, STATUS_VALID } from './list.ts';
export { decodeStatusList, encodeStatusList } from './encoding.ts';

export { createStatusListIssuer } from './issuer.ts';
export type { StatusListIssuer, StatusListIssuerSettings } from './issuer.ts';
export { createStatusListVerifier } from './verifier.ts';
export type { StatusListVerifier, StatusListVerifierSettings } from './verifier.ts';
export type { VerifiedStatusList } from './verifier.ts';
