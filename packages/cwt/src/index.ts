export { createCwt, wrapCwt, type CreateCwtOptions } from './create.ts';
export type { CwtKey } from './message-type.ts';
export { encodeClaims } from './claims-input.ts';
export type { ClaimsInput, ClaimValue, ConfirmationInput, NamedClaims } from './claims-input.ts';

export { verifyCwt, type VerifiedCwt, type VerifyCwtOptions } from './verify.ts';
export type { Claims } from './claims.ts';
export { getConfirmation, type Confirmation } from './confirmation.ts';
export { getHeaderClaims, type HeaderClaimsOptions } from './header-claims.ts';

export { CwtClaimError } from './errors.ts';
export { CLAIM_LABELS, type ClaimName } from './labels.ts';
