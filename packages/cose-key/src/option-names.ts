// The options of keys, with what JWK, WebCrypto, node:crypto and jose call them.
import { createOptionCheck, type OptionCheck } from '@x/cose-core/toolkit';

/** Refuses a member that looks like a restriction or a size of a key, and would be ignored. */
export const checkOptionNames: OptionCheck = /* @__PURE__ */ createOptionCheck({
  keyOps: ['use', 'usages', 'keyUsages'],
  crv: ['curve', 'namedCurve'],
  modulusLength: ['modulusBits'],
  'modulusLength (bits of RSA) or length (bytes of a secret)': ['bits', 'keySize', 'keyLength'],
  // These belong to the 2015 draft, with which a program may share its options.
  algorithms: [],
  apu: [],
  apv: [],
});
