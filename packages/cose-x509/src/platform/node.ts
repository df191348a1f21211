// A namespace import, because other runtimes that match the `node` condition lack some of the names.
import * as nodeCrypto from 'node:crypto';
import { goesToPool, imitatesNode, runInPool } from '@x/cose-core/toolkit';
import type { Scheme, VerifierMaker } from './types.ts';
import { webVerifierFor } from './webcrypto.ts';

const KEY_TYPES = { ECDSA: 'ec', Ed25519: 'ed25519', 'RSA-PSS': 'rsa', 'RSASSA-PKCS1-v1_5': 'rsa' };

function parametersOf({ name, saltLength }: Scheme): nodeCrypto.SigningOptions {
  const { RSA_PKCS1_PADDING, RSA_PKCS1_PSS_PADDING } = nodeCrypto.constants;
  if (name === 'RSA-PSS') return { padding: RSA_PKCS1_PSS_PADDING, saltLength };
  if (name === 'RSASSA-PKCS1-v1_5') return { padding: RSA_PKCS1_PADDING };
  return name === 'ECDSA' ? { dsaEncoding: 'ieee-p1363' } : {};
}

/** Reads the key once, and verifies on `node:crypto`. */
export const verifierFor: VerifierMaker = (spki) => {
  if (imitatesNode()) return webVerifierFor(spki);
  const key = nodeCrypto.createPublicKey({ key: Buffer.from(spki), format: 'der', type: 'spki' });
  return (scheme, signature, data) => {
    // Node goes by the key's type, whatever the certificate says that it is signed with.
    if (key.asymmetricKeyType !== KEY_TYPES[scheme.name]) return false;
    const digest = scheme.hash?.replace('SHA-', 'sha');
    const input = { key, ...parametersOf(scheme) };
    if (!goesToPool([data])) return nodeCrypto.verify(digest, data, input, signature);
    return runInPool((done) => nodeCrypto.verify(digest, data, input, signature, done));
  };
};

export const sha256 = (data: Uint8Array): Uint8Array =>
  nodeCrypto.createHash('sha256').update(data).digest();
