/** The bare `node:crypto` calls: the floor, and the reference that outputs are checked with. */
import * as crypto from 'node:crypto';
import { memberBytes, type Algorithm, type Keys, type Parts } from './job.ts';

const NONE = new Uint8Array();
const IV_LENGTH = 12;

/** The length of an AES-GCM tag in COSE (RFC 9053, section 4.1). */
export const GCM_TAG_LENGTH = 16;

/** Imports a secret, private or public JWK. */
export function keyObject(key: crypto.JsonWebKey): crypto.KeyObject {
  if (key.k) return crypto.createSecretKey(memberBytes(key.k));
  return (key.d ? crypto.createPrivateKey : crypto.createPublicKey)({ key, format: 'jwk' });
}

function signatureArguments(algorithm: Algorithm, key: crypto.KeyObject) {
  if (algorithm === 'Ed25519') return [null, key] as const;
  if (algorithm === 'RS256') return ['sha256', key] as const;
  if (algorithm === 'PS256') {
    const { RSA_PKCS1_PSS_PADDING: padding, RSA_PSS_SALTLEN_DIGEST: saltLength } = crypto.constants;
    return ['sha256', { key, padding, saltLength }] as const;
  }
  return [algorithm === 'ES384' ? 'sha384' : 'sha256', { key, dsaEncoding: 'ieee-p1363' }] as const;
}

/** Throws unless a signature verifies. */
export function requireSignature(
  algorithm: Algorithm,
  key: crypto.KeyObject,
  covered: Uint8Array,
  proof: Uint8Array,
): void {
  const [hash, verifyingKey] = signatureArguments(algorithm, key);
  if (!crypto.verify(hash, covered, verifyingKey, proof)) throw new Error('the signature is wrong');
}

/** Prepares the call that signs, MACs or encrypts. */
export function sealer(keys: Keys, covered: Uint8Array, payload: Uint8Array): () => Parts {
  const key = keyObject(keys.writingKey);
  if (keys.algorithm === 'A128GCM') {
    return () => {
      const iv = crypto.randomBytes(IV_LENGTH);
      const cipher = crypto.createCipheriv('aes-128-gcm', key, iv).setAAD(covered);
      const ciphertext = cipher.update(payload);
      cipher.final();
      return { covered, proof: cipher.getAuthTag(), ciphertext, iv };
    };
  }
  const proven = (proof: Uint8Array): Parts => ({ covered, proof, ciphertext: NONE, iv: NONE });
  if (keys.algorithm === 'HMAC-256') {
    return () => proven(crypto.createHmac('sha256', key).update(covered).digest());
  }
  const [hash, signingKey] = signatureArguments(keys.algorithm, key);
  return () => proven(crypto.sign(hash, covered, signingKey));
}

/** Prepares the call that verifies (giving `payload`) or decrypts. It throws on a forgery. */
export function opener(keys: Keys, parts: Parts, payload: Uint8Array): () => Uint8Array {
  const key = keyObject(keys.readingKey);
  const { covered, proof, ciphertext, iv } = parts;
  if (keys.algorithm === 'A128GCM') {
    return () => {
      const decipher = crypto.createDecipheriv('aes-128-gcm', key, iv);
      const plaintext = decipher.setAuthTag(proof).setAAD(covered).update(ciphertext);
      decipher.final();
      return plaintext;
    };
  }
  const accept = (valid: boolean): Uint8Array => {
    if (!valid) throw new Error('the signature or tag is wrong');
    return payload;
  };
  if (keys.algorithm === 'HMAC-256') {
    return () =>
      accept(
        crypto.timingSafeEqual(crypto.createHmac('sha256', key).update(covered).digest(), proof),
      );
  }
  const [hash, verifyingKey] = signatureArguments(keys.algorithm, key);
  return () => accept(crypto.verify(hash, covered, verifyingKey, proof));
}
