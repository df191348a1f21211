import { schnorr } from '@noble/curves/secp256k1.js';
import { CoseKey, type SignatureAlgorithm } from '@x/cose-core';
import { KEY_KTY } from '@x/cose-core/iana';
import { BIP340_KEY, PRIV, PUB } from './key-type.ts';

/**
 * Schnorr signatures on secp256k1 (BIP-340), under a private-use identifier.
 *
 * @example
 * const registry = createRegistry(BIP340, BIP340_KEY);
 * const message = await createSign1(payload, await generateKey(BIP340), { registry });
 */
export const BIP340: SignatureAlgorithm = {
  kind: 'signature',
  id: -70340,
  name: 'BIP340',
  keys: [{ kty: BIP340_KEY.id }],
  generateKey({ kty }) {
    const { secretKey, publicKey } = schnorr.keygen();
    const parameters = new Map<number, typeof kty | Uint8Array>([
      [KEY_KTY, kty],
      [PUB, publicKey],
      [PRIV, secretKey],
    ]);
    // The key type tells the key which of its parameters are secret.
    return new CoseKey(parameters, { keyType: BIP340_KEY });
  },
  sign: (key, data) => schnorr.sign(data, key.bytes(PRIV)),
  // noble throws at a signature of the wrong length, where the answer is simply no.
  verify: (key, data, signature) =>
    signature.length === schnorr.lengths.signature &&
    schnorr.verify(signature, data, key.bytes(PUB)),
};
