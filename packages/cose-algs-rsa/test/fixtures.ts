import { generateKeyPairSync } from 'node:crypto';
import { CoseKey } from '@x/cose-core';

export const pair = generateKeyPairSync('rsa', { modulusLength: 2048 });
export const jwk = pair.privateKey.export({ format: 'jwk' });

export function coseKey(members, source = jwk, overrides = []) {
  const numbers = members.map((name, at) => [-1 - at, Buffer.from(source[name], 'base64url')]);
  return new CoseKey(new Map([[1, 3], ...numbers, ...overrides]));
}

export const PRIVATE = ['n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi'];
export const publicKey = coseKey(['n', 'e']);
export const privateKey = coseKey(PRIVATE);

/** The same key, held by WebCrypto and showing no parameters. */
export async function heldKey(name, hash, usage) {
  const isPublic = ['verify', 'encrypt', 'wrapKey'].includes(usage);
  const material = isPublic ? { kty: 'RSA', n: jwk.n, e: jwk.e } : jwk;
  const handle = await crypto.subtle.importKey('jwk', material, { name, hash }, false, [usage]);
  return new CoseKey(new Map([[1, 3]]), { handle });
}

/** Draws until the result starts with a zero byte, as one in 256 or fewer does. */
export function withLeadingZero(draw) {
  for (;;) {
    const bytes = draw();
    if (bytes[0] === 0) return bytes;
  }
}
