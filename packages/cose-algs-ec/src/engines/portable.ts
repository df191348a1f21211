// The default engine outside Node: noble, with WebCrypto for what noble cannot or need not do.
import type { EcdhEngine, SignatureEngine } from './primitives.ts';
import { ECDH_CURVES, type NistName } from '../keys/curves.ts';
import { agreeingWithHandles } from './handles.ts';
import { nobleAgreement } from './noble/ecdh.ts';
import { nobleHmac } from './noble/hmac.ts';
import { nobleP256 } from './noble/signature.ts';
import { webSigner } from './webcrypto/signature.ts';

/** ES256 seldom meets P-384 or P-521, and noble's would add 2 kB to every bundle that has it. */
export const portableEs256: SignatureEngine<NistName> = (curve, hash) =>
  (curve.name === 'P-256' ? nobleP256 : webSigner)(curve, hash);

export const portableEcdh: EcdhEngine = {
  curves: ECDH_CURVES,
  agreement: (curve) => agreeingWithHandles(curve, nobleAgreement(curve)),
  hmac: nobleHmac,
};
