// On the default entries, a key that only WebCrypto holds goes to WebCrypto.
import type { HashParameters } from '../parameters.ts';
import type { Hmac } from './primitives.ts';
import { webHmac } from './webcrypto/hmac.ts';

/** Another engine's HMAC, but for keys that the platform holds. */
export function withHandles(hash: HashParameters, hmac: Hmac): Hmac {
  const web = webHmac(hash);
  return (key, chunks, length) => (key.handle ? web : hmac)(key, chunks, length);
}
