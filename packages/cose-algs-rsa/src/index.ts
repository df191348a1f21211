// The default entry where there is no node:crypto. noble has no RSA.
export * from './webcrypto.ts';
