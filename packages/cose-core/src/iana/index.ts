/**
 * Code points from the IANA COSE registries. They are plain constants, so that a bundler inlines
 * the ones in use and drops the rest.
 */
export * from './algorithms.ts';
export * from './claims.ts';
export * from './headers.ts';
export * from './keys.ts';
export * from './tags.ts';
