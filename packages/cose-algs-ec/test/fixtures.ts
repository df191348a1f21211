import { expect } from '@jest/globals';
import { hexToBytes } from '@noble/hashes/utils.js';
import { CoseKey } from '@x/cose-core';
import * as portable from '../src/index.ts';
import * as noble from '../src/noble.ts';
import * as node from '../src/node.ts';
import * as webcrypto from '../src/webcrypto.ts';

export { bytesToHex as toHex, hexToBytes as hex } from '@noble/hashes/utils.js';
export { utf8 } from '@x/cose-core/toolkit';

export const NOBLE = { ...noble };
export const ENGINES = Object.entries({ node, portable, noble, webcrypto });

export const CRV = {
  'P-256': 1,
  'P-384': 2,
  'P-521': 3,
  X25519: 4,
  X448: 5,
  Ed25519: 6,
  Ed448: 7,
  secp256k1: 8,
};
const LABELS = { kid: 2, alg: 3, ops: 4, x: -2, y: -3, d: -4 };

/** The parameters of a key. Text is hex. */
export function parameters(curve, fields) {
  const map = new Map([
    [1, /^[XE]/.test(curve) ? 1 : 2],
    [-1, CRV[curve]],
  ]);
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined)
      map.set(LABELS[name], typeof value === 'string' ? hexToBytes(value) : value);
  }
  return map;
}

export const keyOf = (curve, fields, options?) => new CoseKey(parameters(curve, fields), options);

export const publicOf = (key, more = {}) =>
  keyOf(Object.keys(CRV)[key.crv - 1], { x: key.get(-2), y: key.get(-3), ...more });

/** A key whose private part stays in WebCrypto. */
export async function heldKey(curve, name, usages) {
  const pair = await crypto.subtle.generateKey({ name, namedCurve: curve }, false, usages);
  const raw = new Uint8Array(await crypto.subtle.exportKey('raw', pair.publicKey));
  const point = curve === 'P-256' ? { x: raw.slice(1, 33), y: raw.slice(33) } : { x: raw };
  return { pair, key: keyOf(curve, point, { handle: pair.privateKey }) };
}

export async function expectCode(run, code) {
  await expect((async () => run())()).rejects.toMatchObject({ code });
}
