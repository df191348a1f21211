import { expect } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { A128GCM, A128KW } from '@x/cose-algs-aes';
import { ECDH_ES_HKDF_256, ECDH_SS_HKDF_256, ES256 } from '@x/cose-algs-ec';
import { HMAC_256_256 } from '@x/cose-algs-hmac';
import { CoseError, createMac0, createRegistry, direct } from '@x/cose-core';
import { generateKey, toPublicKey } from '@x/cose-key';
import { verifyCwt } from '../src/index.ts';

export const registry = createRegistry(ES256, HMAC_256_256, A128GCM, A128KW, direct, [
  ECDH_ES_HKDF_256,
  ECDH_SS_HKDF_256,
]);

export const signingKey = await generateKey(ES256);
export const publicKey = toPublicKey(signingKey);
export const macKey = await generateKey(HMAC_256_256);
export const encryptionKey = await generateKey(A128GCM);
export const wrappingKey = await generateKey(A128KW);
export const readerKey = await generateKey(ECDH_ES_HKDF_256);
export const readerPublicKey = toPublicKey(readerKey);

export const bytes = (hex) => new Uint8Array(Buffer.from(hex, 'hex'));
export const hex = (value) => Buffer.from(value).toString('hex');
export const at = (seconds) => new Date(seconds * 1000);

/** A MACed token that the core wrote, from [label, value] pairs or from its payload in hex. */
export function tokenOf(claims, options = {}) {
  const payload = typeof claims === 'string' ? bytes(claims) : encode(new Map(claims));
  return createMac0(payload, macKey, { registry, ...options });
}

/** Validates such a token. */
export async function check(claims, options = {}, writeOptions = {}) {
  return await verifyCwt(await tokenOf(claims, writeOptions), macKey, { registry, ...options });
}

/** The code that a call rejects with, or 'valid'. An error about a claim must name it. */
export async function outcome(call) {
  try {
    await call;
    return 'valid';
  } catch (error) {
    expect(error).toBeInstanceOf(CoseError);
    if (error.claim === undefined) return error.code;
    expect(error.message).toMatch(new RegExp(`^claim "?${error.claim}"? \\w`));
    return `${error.code} ${error.claim}`;
  }
}
