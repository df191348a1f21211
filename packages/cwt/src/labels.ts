// Claim keys: RFC 8392 section 4, RFC 8747 section 3.1 (cnf) and RFC 9200 section 5.10 (scope).
export const ISS = 1;
export const SUB = 2;
export const AUD = 3;
export const EXP = 4;
export const NBF = 5;
export const IAT = 6;
export const CTI = 7;
export const CNF = 8;
export const SCOPE = 9;

/** The labels of the claims that have a name in `createCwt` and in `Claims`. */
export const CLAIM_LABELS = /* @__PURE__ */ Object.freeze({
  iss: ISS,
  sub: SUB,
  aud: AUD,
  exp: EXP,
  nbf: NBF,
  iat: IAT,
  cti: CTI,
  cnf: CNF,
  scope: SCOPE,
});

/** The name of a registered claim. */
export type ClaimName = keyof typeof CLAIM_LABELS;
