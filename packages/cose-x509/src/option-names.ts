// The options of certificates, with what node:tls, OpenSSL and other libraries call them.
import { createOptionCheck, type OptionCheck } from '@x/cose-core/toolkit';

/** Refuses a member of the trust options that looks like a check, and would be ignored. */
export const checkOptionNames: OptionCheck = /* @__PURE__ */ createOptionCheck({
  trustAnchors: ['trustAnchor', 'ca', 'caStore', 'trustedCerts', 'trustedCertificates'],
  now: ['currentDate', 'clockTimestamp', 'checkDate', 'validationTime', 'validityCheckDate'],
  keyUsage: ['keyUsages'],
  extendedKeyUsage: ['extendedKeyUsages', 'extKeyUsage', 'eku', 'purpose', 'purposes'],
  understoodExtensions: [],
  requireProtected: [],
  leafCertificate: [],
  crls: ['crl', 'crlCheck', 'checkCrl', 'fetchCrl', 'fetchCrls', 'revocation', 'checkRevocation'],
  'the validated chain, and check its policies yourself': [
    'certificatePolicies',
    'initialPolicySet',
    'initialExplicitPolicy',
    'requireExplicitPolicy',
  ],
  'crls, or ask OCSP about the validated chain yourself': ['ocsp', 'ocsps'],
  "the validated chain, and check the leaf's names yourself": ['checkServerIdentity', 'servername'],
  // These belong to the 2015 draft, with which a program may share its options.
  algorithms: [],
  apu: [],
  apv: [],
});
