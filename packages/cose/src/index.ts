export { CborFloat, CborSimple, CborTag, type CborValue } from '@x/cbor-canonical';
export * from '@x/cose-core';
export * from '@x/cose-key';
export * from '@x/cwt';

export * from '@x/cose-algs-aes';
export * from '@x/cose-algs-chacha';
export * from '@x/cose-algs-ec';
export * from '@x/cose-algs-hmac';
export * from '@x/cose-algs-pq';
export * from '@x/cose-algs-rsa';

export { createFullRegistry } from './full-registry.ts';
