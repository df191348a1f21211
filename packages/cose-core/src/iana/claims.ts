// CWT claims: RFC 8392 section 4, RFC 8747 section 3.1 (cnf) and RFC 9200 section 5.10 (scope).
export const CLAIM_ISS = 1;
export const CLAIM_SUB = 2;
export const CLAIM_AUD = 3;
export const CLAIM_EXP = 4;
export const CLAIM_NBF = 5;
export const CLAIM_IAT = 6;
export const CLAIM_CTI = 7;
export const CLAIM_CNF = 8;
export const CLAIM_SCOPE = 9;
