import type { CurveEngine } from '../primitives.ts';
import { nobleSchemeAgreement } from './agreement.ts';
import { HASHES, nobleEcdsa } from './ecdsa.ts';
import { nobleHmac } from './hmac.ts';
import { nobleKeyWrap } from './key-wrap.ts';

/** A plugin's curve on noble. */
export const nobleCurves: CurveEngine = {
  signer: (curve, scheme, hash) => nobleEcdsa(curve, scheme, HASHES[hash]),
  agreement: nobleSchemeAgreement,
  hmac: nobleHmac,
  keyWrap: () => nobleKeyWrap,
};
