import type { CurveOperations, Point } from './types.ts';

/** Outside Node there are none: WebCrypto is asynchronous. */
export const syncOperations: CurveOperations<Point> | undefined = undefined;

// React Native has no WebCrypto.
export { sha256 } from '@noble/hashes/sha2.js';
