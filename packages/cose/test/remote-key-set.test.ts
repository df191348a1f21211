// A remote key set under the readers of messages and tokens.
import { expect, test } from '@jest/globals';
import * as cose from '@x/cose';

const { ES256 } = cose;
const options = { registry: cose.createFullRegistry() };
const PAYLOAD = Uint8Array.of(1);
const UNAVAILABLE = { code: 'ERR_KEY_SET_UNAVAILABLE' };
const [a, b, forged] = await Promise.all(
  ['a', 'b', 'a'].map((kid) => cose.generateKey(ES256, { kid })),
);

/** Gives each answer once, and then fails. */
function remote(...answers) {
  const fetch = async () => new Response(answers[0], { status: answers.shift() ? 200 : 503 });
  return cose.createRemoteKeySet('https://as.example/keys', { fetch, cooldown: 0, timeout: 50 });
}

const signers = (...keys) => keys.map((key) => ({ key }));
const jwks = (...keys) => JSON.stringify(cose.keySetToJwks(keys));
const issue = (key, algorithm = ES256) =>
  cose.createCwtIssuer({ algorithm, key, expiresIn: '1h' })({ sub: 'alice' });
const verifier = (keys, algorithms = [ES256]) => cose.createCwtVerifier({ algorithms, keys });

test('a verifier follows a rotation, and tells a bad token from an outage', async () => {
  const verify = verifier(remote(jwks(a), cose.encodeKeySet([b]), jwks(b)));
  expect((await verify(await issue(a))).claims.sub).toBe('alice');
  await expect(verify(await issue(forged))).rejects.toMatchObject({
    code: 'ERR_SIGNATURE_INVALID',
  });
  expect((await verify(await issue(b))).key.kid).toEqual(b.kid);
  await expect(verify(await issue(a))).rejects.toMatchObject({ code: 'ERR_KEY_NOT_FOUND' });
  await expect(verify(await issue(a))).rejects.toMatchObject(UNAVAILABLE);
});

test('a token without a kid is tried with every key', async () => {
  const token = await issue(cose.withParameters(b, { kid: null }));
  expect((await verifier(remote(jwks(a, b)))(token)).key.kid).toEqual(b.kid);
});

test('a kid that is no text is found in a JWK Set', async () => {
  const key = cose.withParameters(b, { kid: Uint8Array.of(0xff, 0) });
  expect((await verifier(remote(jwks(a, key)))(await issue(key))).key.kid).toEqual(key.kid);
});

test.each([{ use: 'enc' }, { alg: 'ES384' }, { key_ops: ['deriveBits'] }])(
  'a key with %j does not verify ES256',
  async (restriction) => {
    const set = JSON.stringify({ keys: [{ ...cose.keyToJwk(a), ...restriction }] });
    await expect(verifier(remote(set))(await issue(a))).rejects.toMatchObject({
      code: 'ERR_KEY_MISMATCH',
    });
  },
);

test("a plugin's keys are read for the calls that have the plugin, from one answer", async () => {
  const key = await cose.generateKey(cose.ML_DSA_44, { kid: 'pq' });
  const keys = remote(jwks(a, key));
  expect((await verifier(keys)(await issue(a))).alg).toBe(ES256.id);
  const token = await issue(key, cose.ML_DSA_44);
  expect((await verifier(keys, [cose.ML_DSA_44, cose.AKP])(token)).alg).toBe(cose.ML_DSA_44.id);
});

test.each([
  ['any', [forged, b]],
  ['any', [b, forged]],
  ['all', [a, b]],
  [2, [a, b]],
  [2, [b, forged, a]],
])('policy %s reports an outage where the missing key might meet it', async (policy, signing) => {
  const keys = remote(jwks(a));
  await verifier(keys)(await issue(a));
  const message = await cose.createSign(PAYLOAD, signers(...signing), options);
  await expect(cose.verifySign(message, keys, { ...options, policy })).rejects.toMatchObject(
    UNAVAILABLE,
  );
});

test('a policy that known keys meet is met during an outage', async () => {
  const keys = remote(jwks(a));
  await verifier(keys)(await issue(a));
  const message = await cose.createSign(PAYLOAD, signers(b, a), options);
  const { signatures } = await cose.verifySign(message, keys, options);
  expect(signatures).toMatchObject([{ error: UNAVAILABLE }, { verified: true }]);
});

test('verifyCwt reports an outage for one signer, several, and a nested token', async () => {
  const secret = await cose.generateKey(cose.A128GCM);
  const single = await issue(a);
  const several = await cose.createCwt({ sub: 'alice' }, signers(a, b), options);
  const nested = await cose.wrapCwt(single, secret, options);
  const down = remote();
  const keys = (headers, context) => (headers.alg === secret.alg ? secret : down(headers, context));
  for (const token of [single, several, nested]) {
    await expect(cose.verifyCwt(token, keys, options)).rejects.toMatchObject(UNAVAILABLE);
  }
});
