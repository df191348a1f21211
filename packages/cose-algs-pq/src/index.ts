export { AKP } from './keys/akp.ts';
export { HSS_LMS, HSS_LMS_KEY } from './algorithms/hss-lms.ts';
export { ML_DSA_44, ML_DSA_65, ML_DSA_87 } from './algorithms/ml-dsa.ts';
