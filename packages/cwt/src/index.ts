export { CLAIM_LABELS, type ClaimValue } from '@x/cose-core/toolkit';

export { createCwtIssuer, type CwtIssuer, type CwtIssuerSettings } from './issuer.ts';
export { createCwtVerifier } from './verifier.ts';
export type { CwtVerifier, CwtVerifierSettings, VerifiedToken } from './verifier.ts';
export { decodeUnverifiedCwt, type UnverifiedCwt } from './unverified.ts';
export type { Duration } from './durations.ts';
export type { PlainClaims } from './plain-claims.ts';
export type { StatusCheck } from './status.ts';
export type { CwtCallOptions } from './settings.ts';

export { createCwt, wrapCwt, type CreateCwtOptions } from './create.ts';
export type { CwtKey } from './message-type.ts';
export { encodeClaims } from './claims-input.ts';
export type { ClaimsInput, ConfirmationInput, NamedClaims } from './claims-input.ts';

export { verifyCwt, type VerifiedCwt, type VerifyCwtOptions } from './verify.ts';
export type { Claims } from './claims-map.ts';
export type { ClaimName } from './claims.ts';
export { getConfirmation, type Confirmation } from './confirmation.ts';
export { getHeaderClaims, type HeaderClaimsOptions } from './header-claims.ts';

export { CwtClaimError } from './errors.ts';
