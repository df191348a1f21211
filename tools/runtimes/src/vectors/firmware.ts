// Payloads that come as a stream, and ciphers without a tag.
import * as cose from '@x/cose';
import * as ciphers from '@x/cose-algs-aes/unauthenticated';
import type { Recipe } from './recipe.ts';

/** Bytes as a stream of two chunks. */
export function streamOf(bytes: Uint8Array): cose.StreamedPayload {
  return { stream: [bytes.subarray(0, 3), bytes.subarray(3)], length: bytes.length };
}

/** A registry with AES-CTR and AES-CBC too. */
export function withCiphers({ algorithms }: cose.Registry): cose.Registry {
  return cose.createRegistry([...algorithms.values()], Object.values(ciphers));
}

const streamed = (type: 'sign1' | 'mac0', alg: cose.AlgorithmId, keyName: string): Recipe => ({
  name: `streamed ${type}`,
  format: 'streamed',
  keys: [keyName],
  detached: true,
  write: ({ payload, key, registry }) =>
    cose.createStreamed(streamOf(payload), { type, key: key(keyName) }, { registry, alg }),
});

const encrypted = ({ id, name }: cose.EncryptionAlgorithm): Recipe => ({
  name,
  format: 'unauthenticated',
  keys: ['secret-16'],
  write: ({ payload, key, registry }) =>
    cose.createEncrypt(payload, [{ key: key('secret-16'), alg: cose.A128KW.id }], {
      registry: withCiphers(registry),
      alg: id,
      // The counter passes its highest value within the payload.
      iv: new Uint8Array(16).fill(0xff),
    }),
});

export const FIRMWARE_RECIPES: readonly Recipe[] = [
  streamed('sign1', cose.ES256.id, 'P-256'),
  streamed('mac0', cose.HMAC_256_256.id, 'secret-32'),
  ...Object.values(ciphers).map(encrypted),
];
