// On the default entries, a key that only WebCrypto holds goes to WebCrypto.
import type { Cipher } from './primitives.ts';

/** Another engine's cipher, but for keys that the platform holds. */
export function withHandles<Extra extends unknown[]>(
  cipher: Cipher<Extra>,
  web: Cipher<Extra>,
): Cipher<Extra> {
  return {
    seal: (key, plaintext, ...extra) => (key.handle ? web : cipher).seal(key, plaintext, ...extra),
    open: (key, sealed, ...extra) => (key.handle ? web : cipher).open(key, sealed, ...extra),
  };
}
