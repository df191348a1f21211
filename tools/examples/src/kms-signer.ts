// Signing with a key that never leaves a key management service.
import { createHash } from 'node:crypto';
import { ecdsaSignatureFromDer, ES256, importKey, type ExternalSigner } from '@x/cose';

/** The two calls that are needed of the service, for a P-256 key. Adapt your client to them. */
export interface Kms {
  /** The public key, as SPKI in DER or PEM. */
  getPublicKey(keyId: string): Promise<Uint8Array | string>;
  /** An ECDSA signature, in DER, over a SHA-256 digest. */
  signDigest(keyId: string, digest: Uint8Array): Promise<Uint8Array>;
}

/**
 * A signer that goes wherever a private key does.
 *
 * @example
 * const token = await createCwt(claims, await kmsSigner(kms, 'release-key'), { registry });
 */
export async function kmsSigner(kms: Kms, keyId: string): Promise<ExternalSigner> {
  const publicKey = await importKey(await kms.getPublicKey(keyId));
  return {
    alg: ES256,
    kid: keyId,
    // With this, each signature is verified before it is sent.
    publicKey,
    async sign(data) {
      // Only the digest travels, so the service sees no payload and sets no limit on its size.
      const digest = createHash('sha256').update(data).digest();
      return ecdsaSignatureFromDer(await kms.signDigest(keyId, digest), publicKey);
    },
  };
}
