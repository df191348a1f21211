// Some examples derive a key from a fixed secret with no salt and no nonce. The library always adds
// one, and marks the direction of static-static ECDH, which no example does. To compare the rest of
// the derivation the runner hides those headers from the plugin, and its report counts the files.
import * as cose from '@x/cose';
import type { Algorithm, OutgoingRecipientLayer, Registry } from '@x/cose';
import { HEADER_PARTY_U_NONCE, HEADER_SALT } from '@x/cose-core/iana';
import { layerAt, layersOf, type Example } from './example.ts';

const FRESH_LABELS: readonly cose.Label[] = [HEADER_SALT, HEADER_PARTY_U_NONCE];

/** RFC 9053 section 5.1: the HKDF on AES takes no salt. */
const SALTLESS = [cose.direct_HKDF_AES_128.id, cose.direct_HKDF_AES_256.id];
const SALTED = [cose.direct_HKDF_SHA_256.id, cose.direct_HKDF_SHA_512.id];

/** Whether a recipient of the example lacks the nonce or mark that the library would add. */
export function lacksFreshness({ message, type, body }: Example): boolean {
  const sent = cose.decodeUnverified(message, { type });
  return layersOf(body).some(({ alg = '', senderKey, path }) => {
    const has = (label: number) => cose.getHeader(layerAt(sent, path), label) !== undefined;
    if (senderKey) return true;
    if (has(HEADER_PARTY_U_NONCE)) return false;
    return SALTLESS.includes(alg) || (SALTED.includes(alg) && !has(HEADER_SALT));
  });
}

function stale(layer: OutgoingRecipientLayer): OutgoingRecipientLayer {
  return {
    ...layer,
    randomBytes: (length) => new Uint8Array(length),
    setProtectedHeader: () => layer.protectedBytes,
    setHeader(label, value) {
      if (!FRESH_LABELS.includes(label)) layer.setHeader(label, value);
    },
  };
}

function withStaleLayer(algorithm: Algorithm): Algorithm {
  if ('send' in algorithm) {
    return { ...algorithm, send: (key, layer) => algorithm.send(key, stale(layer)) };
  }
  if ('wrap' in algorithm) {
    return { ...algorithm, wrap: (key, inner, layer) => algorithm.wrap(key, inner, stale(layer)) };
  }
  return algorithm;
}

/** The same algorithms, adding no salt, nonce or mark. */
export function withoutFreshness({ algorithms }: Registry): Registry {
  return cose.createRegistry([...algorithms.values()].map(withStaleLayer));
}
