export * from './webcrypto.ts';
