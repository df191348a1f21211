// A refusal names what is wrong, and keeps its code.
import { expect, test } from '@jest/globals';
import { decode } from '@x/cbor-canonical';
import * as cose from '../src/index.ts';

const hex = (text) => Buffer.from(text, 'hex');
const options = { registry: cose.createRegistry(cose.ES256) };
const JWK = {
  kty: 'EC',
  x: 'GhKoUUd6o5c2297ME3H1jjOUbTMy7tDg8EPNpqrIqGs',
  y: 'Rg6dsvv8IoQGO6PMFJrVfM3dkWotgulY3XGwqdxPz7M',
  crv: 'P-256',
};
const key = cose.keyFromJwk(JWK);
const IN_DER = hex(
  'd28443a10126a0437465615847304502204f361760d84998e377411709ebe4d03c3c6033c361ac57f22ab67c5ed8d0f4f0022100f27e32799ac5f77bed51ab019aff844894c04ffea6470b5cf89c81bf08180a27',
);
const MESSAGE = hex(
  'd28443a10126a0437465615840203583c2b1e138d197aef67b7cb85b54ef71c6401ef54311b82ef3b7cf603b133aa4ce3dd1ed512a816ed05ba3b3368fcd8cf5315006e481f0637f403396e0bc',
);

const expectCause = (call, code, cause) =>
  expect(call).rejects.toMatchObject({ code, message: expect.stringMatching(cause) });

test('a signature in DER, or of the wrong length', async () => {
  await expectCause(cose.verifySign1(IN_DER, key, options), 'ERR_SIGNATURE_INVALID', /DER/);
  const verify = (length) => cose.verifySignature(MESSAGE, Buffer.alloc(length, 1), key, options);
  await expectCause(verify(63), 'ERR_SIGNATURE_INVALID', /63 bytes, where ES256 has 64/);
  await expectCause(verify(64), 'ERR_SIGNATURE_INVALID', /wrong key/);
});

test('a message that is already decoded', async () => {
  for (const message of [decode(MESSAGE), decode(MESSAGE).value]) {
    for (const read of [cose.verifySign1, cose.verifyCwt]) {
      await expectCause(read(message, key, options), 'ERR_INVALID_ARGUMENT', /through encode/);
    }
  }
});

test.each([
  ['d81841a0', 'ERR_MESSAGE_TYPE', /payload is under tag 24/],
  ['d90259a0', 'ERR_MESSAGE_TYPE', /payload is under tag 601/],
  ['746561', 'ERR_CBOR_TRUNCATED', /in the payload/],
])('a token whose payload is %s', async (payload, code, cause) => {
  const keys = await cose.generateKey(cose.ES256);
  const token = await cose.createSign1(hex(payload), keys, options);
  await expectCause(cose.verifyCwt(token, keys, options), code, cause);
  await expectCause(cose.createCwtVerifier({ algorithms: [cose.ES256], keys })(token), code, cause);
  expect(() => cose.decodeUnverifiedCwt(token)).toThrow(cause);
});

test.each([
  [{ use: 'enc' }, /its JWK's "use": "enc" does not allow verify/],
  [{ use: 'enc', key_ops: ['verify'] }, /"use": "enc"/],
  [{ use: 'sig', key_ops: [] }, /empty.*keyOps: null/],
  [{ key_ops: [] }, /empty.*keyOps: null/],
])('a JWK with %j', async (members, cause) => {
  const jwk = { ...JWK, ...members };
  const verify = async (given) => cose.verifySign1(MESSAGE, await given, options);
  await expectCause(verify(cose.importKey(jwk)), 'ERR_KEY_MISMATCH', cause);
  await expectCause(verify(cose.keyFromJwk(jwk)), 'ERR_KEY_MISMATCH', cause);
  await expectCause(
    verify(cose.importKey(jwk, { keyOps: ['sign'] })),
    'ERR_KEY_MISMATCH',
    /key_ops/,
  );
  expect((await verify(cose.importKey(jwk, { keyOps: null }))).alg).toBe(-7);
});

test('a miscased kty or crv', async () => {
  await expectCause(cose.importKey({ ...JWK, kty: 'ec' }), 'ERR_KEY_UNSUPPORTED', /spelt "EC"/);
  await expectCause(cose.importKey({ ...JWK, crv: 'p-256' }), 'ERR_KEY_UNSUPPORTED', /"P-256"/);
});

test.each([
  ['a whole set', { keys: [key], skipped: [] }, /keys member/],
  ['a promise', Promise.resolve(key), /await/],
  ["another copy's key", { kty: 2, derive() {} }, /second copy/],
])('%s in place of a key', async (_, keys, cause) => {
  await expectCause(cose.verifySign1(MESSAGE, keys, options), 'ERR_INVALID_ARGUMENT', cause);
  expect(() => cose.createCwtVerifier({ algorithms: [cose.ES256], keys })).toThrow(cause);
});

test('two signers whose keys are not extractable', async () => {
  const algorithm = { name: 'ECDSA', namedCurve: 'P-256' };
  const { ES256 } = await import('@x/cose-algs-ec/webcrypto');
  const signers = [{ key: await cose.generateKey(ES256) }, { key: await cose.generateKey(ES256) }];
  const hidden = async (signer) =>
    cose.importKey(
      await crypto.subtle.importKey('spki', cose.keyToDer(signer.key), algorithm, false, [
        'verify',
      ]),
    );
  const keys = await Promise.all(signers.map(hidden));
  const message = await cose.createSign(Uint8Array.of(1), signers, options);
  const call = cose.verifySign(message, keys, { registry: cose.createRegistry(ES256), policy: 2 });
  await expectCause(call, 'ERR_SIGNATURE_POLICY', /non-extractable/);
});
