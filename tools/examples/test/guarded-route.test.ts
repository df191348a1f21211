import { once } from 'node:events';
import { afterAll, expect, test } from '@jest/globals';
import { createCwtIssuer, decodeUnverifiedCwt, ES256, generateKey, toPublicKey } from '@x/cose';
import { createApi } from '../src/guarded-route.ts';

const key = await generateKey(ES256);
const server = createApi(key, toPublicKey(key)).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => server.close().closeAllConnections());

const NAMES = { iss: 'https://as.example', aud: 'https://api.example' };
const CUSTOM = { sub: 'alice', role: 'admin', [-70000]: { floor: 2 }, size: 3 };
const now = Math.floor(Date.now() / 1000);

async function tokenOf(claims, signer = key) {
  const issue = createCwtIssuer({ algorithm: ES256, key: signer, allowNoExpiry: true });
  const token = await issue({ ...NAMES, iat: now - 600, exp: now + 60, ...claims });
  return Buffer.from(token).toString('base64url');
}

const get = (path, token) =>
  fetch(`http://127.0.0.1:${server.address().port}${path}`, {
    headers: token ? { authorization: `Bearer ${token}` } : {},
  });

test('a refreshed token has new dates, and every other claim is returned as JSON', async () => {
  const old = await tokenOf({ ...CUSTOM, cti: Uint8Array.of(0xfb, 0xff), serial: 2n ** 60n });
  const { token } = await (await get('/refresh', old)).json();
  const { iat, exp, ...rest } = await (await get('/me', token)).json();

  expect(rest).toEqual({ ...NAMES, ...CUSTOM, cti: '-_8', serial: '1152921504606846976' });
  expect([iat >= now, exp - iat]).toEqual([true, 900]);
  const { unverifiedClaims } = decodeUnverifiedCwt(old);
  expect(decodeUnverifiedCwt(token).unverifiedClaims).toEqual({ ...unverifiedClaims, iat, exp });
});

test.each([
  ['no token', () => undefined],
  ['a JWT', () => 'eyJhbGciOiJub25lIn0.e30.'],
  ['an expired token', () => tokenOf({ exp: now - 1 })],
  ['a token that never expires', () => tokenOf({ exp: undefined })],
  ['a token for another audience', () => tokenOf({ aud: 'other' })],
  ["another key's token", async () => tokenOf({}, await generateKey(ES256))],
])('%s gets 401', async (_, make) => {
  expect((await get('/me', await make())).status).toBe(401);
  expect((await get('/refresh', await make())).status).toBe(401);
});
