import { x25519 } from '@noble/curves/ed25519.js';
import { x448 } from '@noble/curves/ed448.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import type { Agreement, EcdhEngine } from '../primitives.ts';
import { ECDH_CURVES, type Curve, type EcdhName } from '../../keys/curves.ts';
import { nobleSchemeAgreement, type Scheme } from './agreement.ts';
import { nobleHmac } from './hmac.ts';

const SCHEMES: Readonly<Record<EcdhName, Scheme>> = {
  'P-256': p256,
  'P-384': p384,
  'P-521': p521,
  X25519: x25519,
  X448: x448,
};

/** ECDH on noble. */
export function nobleAgreement(curve: Curve<EcdhName>): Agreement {
  return nobleSchemeAgreement(curve, SCHEMES[curve.name]);
}

export const nobleEcdh: EcdhEngine = {
  curves: ECDH_CURVES,
  agreement: nobleAgreement,
  hmac: nobleHmac,
};
