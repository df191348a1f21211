// On the default entries, a key that only WebCrypto holds goes to WebCrypto.
import type { HashParameters } from '../parameters.ts';
import type { Hmac, StreamingHmac } from './primitives.ts';
import { webHmac } from './webcrypto/hmac.ts';

/** Another engine's HMAC, but for keys that the platform holds. */
export function withHandles(hash: HashParameters, hmac: StreamingHmac): StreamingHmac {
  const web = webHmac(hash);
  const whole: Hmac = (key, chunks, length) => (key.handle ? web : hmac)(key, chunks, length);
  const start: StreamingHmac['start'] = (key) => (key.handle ? undefined : hmac.start(key));
  return Object.assign(whole, { start });
}
