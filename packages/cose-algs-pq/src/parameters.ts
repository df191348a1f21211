// The algorithms of this package. noble is its one engine, so a row names its implementation.
import { ml_dsa44, ml_dsa65, ml_dsa87, type DSA } from '@noble/post-quantum/ml-dsa.js';

/** A signature algorithm. */
export interface SignatureParameters {
  readonly id: number;
  readonly name: string;
}

/** One security level of ML-DSA. */
export interface MlDsaParameters extends SignatureParameters {
  readonly dsa: DSA;
}

// RFC 9964 section 5.
export const ML_DSA_44: MlDsaParameters = { id: -48, name: 'ML-DSA-44', dsa: ml_dsa44 };
export const ML_DSA_65: MlDsaParameters = { id: -49, name: 'ML-DSA-65', dsa: ml_dsa65 };
export const ML_DSA_87: MlDsaParameters = { id: -50, name: 'ML-DSA-87', dsa: ml_dsa87 };

// RFC 8778.
export const HSS_LMS: SignatureParameters = { id: -46, name: 'HSS-LMS' };
