// The codes that a released program branches on keep their meaning.
import { expect, test } from '@jest/globals';
import * as cose from '@x/cose';

const registry = cose.createFullRegistry();
const { ES256, HMAC_256_256, A128GCM } = cose;
const [key, macKey, aesKey] = await Promise.all(
  [ES256, HMAC_256_256, A128GCM].map((algorithm) => cose.generateKey(algorithm, { kid: 'a' })),
);
const data = Uint8Array.of(1);
const sign = (options) => cose.createSign1(data, key, { registry, ...options });
const signed = await sign();
const open = async (message, options, keys = key) =>
  cose.openMessage(await message, keys, { registry, ...options });
const check = async (claims, options) =>
  cose.verifyCwt(await cose.createCwt(claims, key, { registry }), key, {
    registry,
    now: new Date(1_000_000),
    ...options,
  });
const otherAad = { externalAad: data };
const critical = { protectedHeaders: { crit: ['own'], own: 1 } };
const envelope = await cose.createHashEnvelope(data, key, { registry, hash: cose.SHA_256 });

async function encryptedToAnyone() {
  const to = await cose.generateKey(cose.ECDH_ES_HKDF_256);
  const token = await cose.createCwt({}, [{ key: to }], { registry, alg: A128GCM });
  return cose.verifyCwt(token, to, { registry });
}

test.each(
  Object.entries({
    ERR_CBOR_TRUNCATED: () => open(signed.subarray(0, -1)),
    ERR_CBOR_TRAILING_BYTES: () => open(Uint8Array.of(...signed, 0)),
    ERR_INVALID_ARGUMENT: () => cose.createSign1(42, key, { registry }),
    ERR_MESSAGE_MALFORMED: () => open(Uint8Array.of(0xd2, 0x80)),
    ERR_MESSAGE_TYPE: () => cose.verifyMac0(signed, macKey, { registry }),
    ERR_CRIT_NOT_UNDERSTOOD: () => open(sign(critical)),
    ERR_TYP_MISMATCH: () => open(signed, { typ: 'a/b' }),
    ERR_PAYLOAD_MISSING: () => open(sign({ detached: true })),
    ERR_PAYLOAD_NOT_DETACHED: () => open(signed, { detachedPayload: data }),
    ERR_PLUGIN_INVALID: () => cose.createRegistry({}),
    ERR_PLUGIN_DUPLICATE: () => cose.createRegistry(ES256, { ...ES256 }),
    ERR_ALG_NOT_REGISTERED: () => open(signed, { registry: cose.createRegistry(A128GCM) }),
    ERR_KEY_INVALID: () => cose.keyFromJwk({ kty: 'EC', crv: 'P-256' }),
    ERR_KEY_NO_PUBLIC_FORM: () => cose.toPublicKey(macKey),
    ERR_KEY_MISMATCH: () => open(signed, {}, macKey),
    ERR_KEY_NOT_FOUND: () => open(signed, {}, () => undefined),
    ERR_SIGNATURE_INVALID: () => open(signed, otherAad),
    ERR_SIGNATURE_POLICY: () => open(cose.createSign(data, [{ key }], { registry }), { policy: 2 }),
    ERR_COUNTERSIGNATURE_MISSING: () => cose.verifyCountersignatures(signed, key, { registry }),
    ERR_MAC_INVALID: () => open(cose.createMac0(data, macKey, { registry }), otherAad, macKey),
    ERR_DECRYPTION_FAILED: () =>
      open(cose.createEncrypt0(data, aesKey, { registry }), otherAad, aesKey),
    ERR_HASH_MISMATCH: () => cose.verifyHashEnvelope(envelope, signed, key, { registry }),
    ERR_CWT_MALFORMED: () => cose.verifyCwt(signed, key, { registry }),
    ERR_CWT_UNAUTHENTICATED: encryptedToAnyone,
    ERR_CWT_CLAIM_INVALID: () => check({ exp: 'soon' }),
    ERR_CWT_CLAIM_MISSING: () => check({}, { requiredClaims: ['exp'] }),
    ERR_CWT_EXPIRED: () => check({ exp: 1000 }),
    ERR_CWT_NOT_YET_VALID: () => check({ nbf: 1001 }),
    ERR_CWT_ISSUED_IN_FUTURE: () => check({ iat: 2000 }, { maxAge: 60 }),
    ERR_CWT_TOO_OLD: () => check({ iat: 1 }, { maxAge: 60 }),
    ERR_CWT_ISSUER: () => check({ iss: 'a' }, { issuer: 'b' }),
    ERR_CWT_SUBJECT: () => check({ sub: 'a' }, { subject: 'b' }),
    ERR_CWT_AUDIENCE: () => check({ aud: 'a' }, { audience: 'b' }),
    ERR_CWT_AUDIENCE_UNCHECKED: () => check({ aud: 'a' }),
    ERR_LIMIT_MESSAGE_SIZE: () => open(signed, { limits: { maxMessageBytes: 10 } }),
    ERR_LIMIT_ITEMS: () => open(signed, { limits: { maxItems: 2 } }),
  }),
)('%s', async (code, cause) => {
  const error = await (async () => cause())().catch((thrown) => thrown);
  expect(error.code).toBe(code);
  expect(error).toBeInstanceOf(cose.CoseError);
});

test('the refusal of a claim names it', async () => {
  const error = await check({ exp: 1 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(cose.CwtClaimError);
  expect(error.claim).toBe('exp');
});
