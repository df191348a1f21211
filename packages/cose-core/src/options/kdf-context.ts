// A part of the KDF context that is misplaced or misnamed would bind nothing.
import { CoseError } from '../errors.ts';
import { isObject } from '../members.ts';
import type { KdfContext } from '../plugins/recipient-types.ts';
import { lookalikeCheck, type OptionCheck } from './lookalikes.ts';

const checkContextNames = /* @__PURE__ */ lookalikeCheck({
  partyU: ['partyUInfo', 'identity', 'nonce', 'other'],
  partyV: ['partyVInfo'],
  'partyU.identity': ['apu', 'partyUIdentity'],
  'partyU.nonce': ['partyUNonce'],
  'partyU.other': ['partyUOther'],
  'partyV.identity': ['apv', 'partyVIdentity'],
  'partyV.nonce': ['partyVNonce'],
  'partyV.other': ['partyVOther'],
  publicOther: ['info', 'suppPubInfo', 'suppPubOther'],
  privateInfo: ['suppPrivInfo'],
  'the salt header': ['salt'],
});

const checkPartyNames = /* @__PURE__ */ lookalikeCheck({ identity: ['id'], nonce: [], other: [] });

function checkPart(part: object | undefined, what: string, form: string, check: OptionCheck): void {
  if (part === undefined || part === null) return;
  if (!isObject(part)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', `${what} must be an object: ${form}`);
  }
  check(part, what);
}

/** Returns a caller's `kdfContext`, unless a part of it would be ignored. */
export function checkKdfContext(context: KdfContext | undefined): KdfContext | undefined {
  const members = '{ partyU, partyV, publicOther, privateInfo }';
  checkPart(context, 'kdfContext', members, checkContextNames);
  checkPart(context?.partyU, 'kdfContext.partyU', '{ identity, nonce, other }', checkPartyNames);
  checkPart(context?.partyV, 'kdfContext.partyV', '{ identity, nonce, other }', checkPartyNames);
  return context;
}
