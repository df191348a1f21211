// The options of tokens, with what jose, jsonwebtoken and fast-jwt call them.
import { createOptionCheck, type OptionCheck } from '@x/cose-core/toolkit';

/** Refuses a member of a token function's options that looks like a check, and would be ignored. */
export const checkOptionNames: OptionCheck = /* @__PURE__ */ createOptionCheck({
  issuer: ['issuers', 'allowedIss', 'allowedIssuers', 'expectedIssuer'],
  subject: ['subjects', 'allowedSub', 'allowedSubjects', 'expectedSubject'],
  audience: ['audiences', 'allowedAud', 'allowedAudiences', 'expectedAudience'],
  anyAudience: [],
  now: ['currentDate', 'clockTimestamp'],
  clockTolerance: [],
  maxAge: ['maxTokenAge'],
  requiredClaims: ['requiredClaim'],
  checkStatus: [
    'statusList',
    'statusLists',
    'statusCheck',
    'statusChecker',
    'verifyStatus',
    'checkRevocation',
    'isRevoked',
  ],
  'issuer to check it, or the claims to write it': ['iss'],
  'subject to check it, or the claims to write it': ['sub'],
  'audience to check it, or the claims to write it': ['aud'],
  'the exp claim, or createCwtIssuer': ['exp', 'expiresIn', 'expirationTime'],
  'the nbf claim': ['nbf', 'notBefore'],
  'the iat claim': ['iat', 'issuedAt'],
  'the cti claim, and compare it yourself': ['cti', 'jti', 'jwtid', 'allowedJti'],
  'externalAad, or a claim that you compare yourself': ['nonce', 'allowedNonce'],
});
