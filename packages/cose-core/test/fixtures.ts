import { createECDH, createPrivateKey } from 'node:crypto';
import { expect } from '@jest/globals';
import { A128GCM, A128KW } from '@x/cose-algs-aes';
import { ECDH_ES_A128KW, ECDH_ES_HKDF_256, ECDH_SS_HKDF_256, ES256 } from '@x/cose-algs-ec';
import { direct_HKDF_SHA_256, HMAC_256_256, SHA_256 } from '@x/cose-algs-hmac';
import * as core from '@x/cose-core';

export const text = (value) => Uint8Array.from(Buffer.from(value));
export const hex = (value) => Uint8Array.from(Buffer.from(value.replaceAll(' ', ''), 'hex'));
export const filled = (length, byte) => new Uint8Array(length).fill(byte);
export const concat = (...chunks) =>
  new Uint8Array(Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))));
export const times = (length, make) => Array.from({ length }, (_, i) => make(i));

export const EMPTY = new Uint8Array(0);
export const PAYLOAD = text('open valve 3');
export const AAD = text('channel 9');
export const SECRET = text('0123-secret-4567');
export const KEK = text('wrapping-key-one');
export const IV = text('twelve bytes');

function keyOf(parameters, { kid, alg, ops, baseIv } = {}) {
  const common = [
    [2, kid && text(kid)],
    [3, alg],
    [4, ops],
    [5, baseIv],
  ];
  return new core.CoseKey(new Map([...parameters, ...common.filter(([, value]) => value)]));
}

export const secretKey = (bytes = SECRET, extra) =>
  keyOf(
    [
      [1, 4],
      [-1, bytes],
    ],
    extra,
  );

/** The P-256 key whose private scalar is this byte throughout. */
export function keyPair(byte) {
  const d = filled(32, byte);
  const ecdh = createECDH('prime256v1');
  ecdh.setPrivateKey(d);
  const point = new Uint8Array(ecdh.getPublicKey());
  const [x, y] = [point.slice(1, 33), point.slice(33)];
  const members = Object.entries({ x, y, d }).map(([name, value]) => [
    name,
    Buffer.from(value).toString('base64url'),
  ]);
  const jwk = { kty: 'EC', crv: 'P-256', ...Object.fromEntries(members) };
  const header = new Map([
    [1, 2],
    [-1, 1],
    [-2, x],
    [-3, y],
  ]);
  return {
    d,
    point,
    header,
    native: createPrivateKey({ key: jwk, format: 'jwk' }),
    agree: (other) => ecdh.computeSecret(other.point),
    public: (extra) => keyOf(header, extra),
    private: (extra) => keyOf([...header, [-4, d]], extra),
  };
}

export const [ALICE, BOB, CAROL] = [0x41, 0x42, 0x43].map(keyPair);

const PLUGINS = [
  [ES256, HMAC_256_256, A128GCM, SHA_256, core.direct, A128KW, direct_HKDF_SHA_256],
  [ECDH_ES_HKDF_256, ECDH_ES_A128KW, ECDH_SS_HKDF_256],
].flat();

/** The usual registry, with these plugins added or in place of their namesakes. */
export const registryWith = (...plugins) =>
  core.createRegistry(
    PLUGINS.filter(({ id }) => !plugins.some((plugin) => plugin.id === id)),
    plugins,
  );
export const registry = registryWith();

const SIGNED = {
  plugin: ES256,
  failure: 'ERR_SIGNATURE_INVALID',
  ops: { write: [1], read: [2] },
  writeKey: ALICE.private,
  key: ALICE.public,
  wrongKey: BOB.public,
};
const SYMMETRIC = {
  writeKey: (extra) => secretKey(SECRET, extra),
  key: (extra) => secretKey(SECRET, extra),
  wrongKey: (extra) => secretKey(filled(16, 7), extra),
};
const MACED = {
  ...SYMMETRIC,
  plugin: HMAC_256_256,
  failure: 'ERR_MAC_INVALID',
  ops: { write: [9], read: [10] },
};
const ENCRYPTED = {
  ...SYMMETRIC,
  plugin: A128GCM,
  failure: 'ERR_DECRYPTION_FAILED',
  ops: { write: [3, 5], read: [4, 6] },
};

function row(type, family, writer, reader, entry) {
  return {
    type,
    ...family,
    write: (options, key = family.writeKey(), payload = PAYLOAD) =>
      writer(payload, entry ? [{ key, ...entry }] : key, { registry, ...options }),
    read: (message, options, keys = family.key()) =>
      reader(message, keys, { registry, ...options }),
  };
}

/** The six message types behind one interface. Mac and Encrypt have a direct recipient. */
export const TYPES = [
  row('sign1', SIGNED, core.createSign1, core.verifySign1),
  row('sign', SIGNED, core.createSign, core.verifySign, {}),
  row('mac0', MACED, core.createMac0, core.verifyMac0),
  row('mac', MACED, core.createMac, core.verifyMac, { alg: -6 }),
  row('encrypt0', ENCRYPTED, core.createEncrypt0, core.decryptEncrypt0),
  row('encrypt', ENCRYPTED, core.createEncrypt, core.decryptEncrypt, { alg: -6 }),
];
export const [SIGN1, SIGN, MAC0, MAC, ENCRYPT0, ENCRYPT] = TYPES;

/** What a promise rejects with, or a function throws; `undefined` if it succeeds. */
export async function errorOf(call) {
  try {
    await (typeof call === 'function' ? call() : call);
    return undefined;
  } catch (error) {
    return error;
  }
}

export async function expectCode(call, code, message = /./) {
  const error = await errorOf(call);
  expect(error?.code).toBe(code);
  expect(error).toBeInstanceOf(core.CoseError);
  expect(error.message).toMatch(message);
  return error;
}

export async function expectOpens(call, payload = PAYLOAD) {
  const result = await call;
  expect(Buffer.from(result.payload).toString('hex')).toBe(Buffer.from(payload).toString('hex'));
  return result;
}

export function expectOwnsBuffer(bytes) {
  expect(Object.getPrototypeOf(bytes)).toBe(Uint8Array.prototype);
  expect([bytes.byteOffset, bytes.buffer.byteLength]).toEqual([0, bytes.length]);
}
