import {
  createDecipheriv,
  createPrivateKey,
  createPublicKey,
  createSign,
  createVerify,
  diffieHellman,
  getCiphers,
  getDiffieHellman,
  type KeyObject,
  type Sign,
  type Verify,
} from 'node:crypto';
import { CoseError, type CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes, padStart, slicesOf, stripLeadingZeros } from '@x/cose-core/toolkit';
import { integersOf } from '../keys/der.ts';
import { DH, DSA, keyFromNumbers, LABELS, toPkcs8, toSpki } from '../keys/finite-field.ts';
import { platform as portable } from './portable.ts';
import type { Platform } from './types.ts';

function privateKeyOf(key: CoseKey): KeyObject {
  return createPrivateKey({ key: Buffer.from(toPkcs8(key)), format: 'der', type: 'pkcs8' });
}

function publicKeyOf(key: CoseKey): KeyObject {
  return createPublicKey({ key: Buffer.from(toSpki(key)), format: 'der', type: 'spki' });
}

function parseKey(input: string | Uint8Array): KeyObject {
  const key = Buffer.from(input);
  const format = key.includes('-----BEGIN ') ? 'pem' : 'der';
  try {
    return createPrivateKey({ key, format, type: 'pkcs8' });
  } catch {
    try {
      return createPublicKey({ key, format, type: 'spki' });
    } catch {
      throw new CoseError('ERR_KEY_INVALID', 'the input is no unencrypted key in PEM or DER');
    }
  }
}

function importKey(input: string | Uint8Array): CoseKey {
  const native = parseKey(input);
  // Node reports "dh", which its type declarations leave out.
  const kind: string | undefined = native.asymmetricKeyType;
  if (kind !== 'dsa' && kind !== 'dh') {
    throw new CoseError('ERR_KEY_UNSUPPORTED', 'the key is neither DSA nor DH: use importKey');
  }
  const secret = native.type === 'private';
  const spki = (secret ? createPublicKey(native) : native).export({ format: 'der', type: 'spki' });
  const numbers = integersOf(spki);
  const [p, second, third] = numbers;
  const y = numbers.at(-1);
  const x = secret ? integersOf(native.export({ format: 'der', type: 'pkcs8' })).at(-1) : undefined;
  return kind === 'dsa'
    ? keyFromNumbers(DSA, { p, q: second, g: third, y, x })
    : keyFromNumbers(DH, { p, g: second, y, x });
}

function fed<Stream extends Sign | Verify>(stream: Stream, data: Uint8Array): Stream {
  for (const slice of slicesOf(data)) stream.update(slice);
  return stream;
}

const dsaEncoding = 'ieee-p1363';

/** DSA, Diffie-Hellman and CCM by `node:crypto`. */
export const platform: Platform = {
  importKey,
  signDsa: (key, digest, data) =>
    new Uint8Array(
      fed(createSign(digest), data).sign({ key: key.derive(privateKeyOf), dsaEncoding }),
    ),
  verifyDsa: (key, digest, data, signature) =>
    fed(createVerify(digest), data).verify(
      { key: key.derive(publicKeyOf), dsaEncoding },
      signature,
    ),
  decryptCcm(key, nonce, sealed, authTagLength) {
    // Deno takes the node condition too.
    if (!getCiphers().includes('aes-128-ccm'))
      return portable.decryptCcm(key, nonce, sealed, authTagLength);
    if (sealed.length < authTagLength) return undefined;
    const decipher = createDecipheriv('aes-128-ccm', key.bytes(SYMMETRIC_K), nonce, {
      authTagLength,
    });
    try {
      decipher.setAuthTag(sealed.subarray(-authTagLength));
      // It must be a view: Node accepts any tag for an empty buffer with no memory behind it.
      return concatBytes([decipher.update(sealed.subarray(0, -authTagLength)), decipher.final()]);
    } catch {
      return undefined;
    }
  },
  primeOf: (group) => getDiffieHellman(`modp${group}`).getPrime(),
  generateDh(group) {
    const pair = getDiffieHellman(`modp${group}`);
    const y = pair.generateKeys();
    const [p, g, x] = [pair.getPrime(), pair.getGenerator(), pair.getPrivateKey()];
    return keyFromNumbers(DH, { p, g, y, x });
  },
  // OpenSSL knows these groups, and checks the peer's order (RFC 2631 section 2.1.5).
  agreeDh: (own, peer) =>
    padStart(
      diffieHellman({ privateKey: own.derive(privateKeyOf), publicKey: publicKeyOf(peer) }),
      stripLeadingZeros(own.bytes(LABELS.p)).length,
    ),
};
