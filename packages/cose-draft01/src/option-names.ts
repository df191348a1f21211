// The options of the draft that today's messages lack, with what jose calls them.
import { createOptionCheck, type OptionCheck } from '@x/cose-core/toolkit';

/** Refuses a member of options, a signer or a recipient that only looks like a check. */
export const checkOptionNames: OptionCheck = /* @__PURE__ */ createOptionCheck({
  algorithms: ['allowedAlgorithms', 'keyManagementAlgorithms', 'contentEncryptionAlgorithms'],
  refuseUnknownFields: [],
  apu: [],
  apv: [],
  iterations: [],
  "a recipient's apu, apv or iterations": ['partyU', 'partyV', 'p2c', 'keyManagementParameters'],
  'limits.maxIterations': ['maxIterations', 'maxPBES2Count'],
});
