// The curves and algorithms of this package, as every engine sees them.
import { brainpoolP256r1, brainpoolP384r1, brainpoolP512r1 } from '@noble/curves/misc.js';
import type { CurveParameters, EcdsaParameters } from '@x/cose-algs-ec/curves';
import {
  CRV_BRAINPOOL_P256R1,
  CRV_BRAINPOOL_P384R1,
  CRV_BRAINPOOL_P512R1,
} from '@x/cose-core/iana';

// RFC 5639 section 4.1. JOSE has registered no name for them, and many JWKs use the short one.
const P256R1: CurveParameters = {
  name: 'brainpoolP256r1',
  aliases: ['BP-256'],
  crv: CRV_BRAINPOOL_P256R1,
  oid: '1.3.36.3.3.2.8.1.1.7',
  scheme: brainpoolP256r1,
};
const P384R1: CurveParameters = {
  name: 'brainpoolP384r1',
  aliases: ['BP-384'],
  crv: CRV_BRAINPOOL_P384R1,
  oid: '1.3.36.3.3.2.8.1.1.11',
  scheme: brainpoolP384r1,
};
const P512R1: CurveParameters = {
  name: 'brainpoolP512r1',
  aliases: ['BP-512'],
  crv: CRV_BRAINPOOL_P512R1,
  oid: '1.3.36.3.3.2.8.1.1.13',
  scheme: brainpoolP512r1,
};

export const CURVES = [P256R1, P384R1, P512R1];

// RFC 9864 section 2.1.
export const ESB256: EcdsaParameters = { id: -265, name: 'ESB256', hash: 'SHA-256', curve: P256R1 };
export const ESB384: EcdsaParameters = { id: -267, name: 'ESB384', hash: 'SHA-384', curve: P384R1 };
export const ESB512: EcdsaParameters = { id: -268, name: 'ESB512', hash: 'SHA-512', curve: P512R1 };
