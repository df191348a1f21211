import { nobleSchemeAgreement } from '../noble/agreement.ts';
import { HASHES, nobleEcdsa } from '../noble/ecdsa.ts';
import type { CurveEngine } from '../primitives.ts';
import { nodeHmac, triedAgreement } from './ecdh.ts';
import { nodeKeyWrap } from './key-wrap.ts';
import { triedSigner } from './signature.ts';

/** A plugin's curve on node:crypto where that knows its name and identifier, and else on noble. */
export const nodeCurves: CurveEngine = {
  signer: (curve, scheme, hash) =>
    triedSigner(curve, hash) ?? nobleEcdsa(curve, scheme, HASHES[hash]),
  agreement: (curve, scheme) => triedAgreement(curve) ?? nobleSchemeAgreement(curve, scheme),
  hmac: nodeHmac,
  keyWrap: nodeKeyWrap,
};
