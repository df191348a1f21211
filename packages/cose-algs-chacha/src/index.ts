// The default entry where there is no node:crypto.
export { ChaCha20_Poly1305 } from './noble.ts';
