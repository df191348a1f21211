// The options of JSMS that COSE messages lack, and the checks that JSMS has no place for.
import { createOptionCheck, type OptionCheck } from '@x/cose-core/toolkit';

/** Refuses a member of options that looks like a check, and would be ignored. */
export const checkOptionNames: OptionCheck = /* @__PURE__ */ createOptionCheck({
  digest: ['digestAlgorithm'],
  trust: [],
  'trust.trustAnchors': ['ca'],
  'trust.crls': ['crl', 'crls'],
  'trust.now': ['currentDate', 'clockTimestamp'],
  "the result's alg, and compare it yourself": [
    'allowedAlgorithms',
    'keyManagementAlgorithms',
    'contentEncryptionAlgorithms',
  ],
  'the payload, since JSMS authenticates nothing else': [
    'externalAAD',
    'aad',
    'additionalAuthenticatedData',
    'nonce',
  ],
  // These belong to the 2015 draft, with which a program may share its options.
  algorithms: [],
  apu: [],
  apv: [],
});
