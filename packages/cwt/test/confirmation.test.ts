import { expect, test } from '@jest/globals';
import { CborTag, decode } from '@x/cbor-canonical';
import { createEncrypt, createEncrypt0, decryptEncrypt0 } from '@x/cose-core';
import { decodeKey } from '@x/cose-key';
import { encodeClaims, getConfirmation } from '../src/index.ts';
import * as t from './tokens.ts';

const { bytes, hex, check, outcome, registry } = t;
const read = async (claims) => getConfirmation((await check(claims)).claims);

// The key of RFC 8747 section 3.2.
const KEY =
  'a401022001215820d7cc072de2205bdc1537a543d53c60a6acb62eccd890c7fa27c9e354089bbe13' +
  '225820f95e1d4b851a2cc80fff87d8e23f22afb725d535e515d020731e79a3b4e47120';

test('a public key is member 1, as a map', async () => {
  const payload = hex(encodeClaims({ cnf: { key: decodeKey(bytes(KEY)) } }));
  expect(payload).toBe(`a108a101${KEY}`);
  expect(await read(payload)).toEqual({ key: bytes(KEY) });
});

test('a kid is member 3 and a thumbprint member 5', async () => {
  const payload = hex(encodeClaims({ cnf: { kid: bytes('aa'), thumbprint: bytes('bb') } }));
  expect(payload).toBe('a108a20341aa0541bb');
  expect(await read(payload)).toEqual({ kid: bytes('aa'), thumbprint: bytes('bb') });
});

test.each([true, false])('an encrypted key is member 2, with tagged %p', async (tagged) => {
  const encryptedKey = await createEncrypt0(bytes(KEY), t.encryptionKey, { registry, tagged });
  const payload = hex(encodeClaims({ cnf: { encryptedKey } }));
  expect(payload).toBe(`a108a102${hex(encryptedKey)}`);
  const sent = (await read(payload)).encryptedKey;
  expect(hex((await decryptEncrypt0(sent, t.encryptionKey, { registry })).payload)).toBe(KEY);
});

test('an encrypted key may have recipients', async () => {
  const encryptedKey = await createEncrypt(bytes(KEY), [{ key: t.wrappingKey }], { registry });
  expect(await read(hex(encodeClaims({ cnf: { encryptedKey } })))).toEqual({ encryptedKey });
});

test('a token without cnf has no confirmation', async () => {
  expect(await read([])).toBeUndefined();
});

test.each([
  [[[1, bytes(KEY)]]],
  [[[2, bytes('00')]]],
  [[[2, new CborTag(18, [])]]],
  [[[2, new CborTag(16, 1)]]],
  [[[3, 'kid']]],
  [[[5, undefined]]],
  [
    [
      [1, new Map()],
      [2, []],
    ],
  ],
])('the members %p are refused', async (members) => {
  expect(await outcome(read([[8, new Map(members)]]))).toBe('ERR_CWT_CLAIM_INVALID cnf');
});

test.each([
  ['a private key', { key: t.signingKey }],
  ['a symmetric key', { key: t.macKey }],
  ['a private key in a Map', new Map([[1, t.signingKey]])],
  ['a text kid', { kid: 'a' }],
  ['a bare key', t.publicKey],
])('%s is not written', (_, cnf) => {
  expect(() => encodeClaims({ cnf })).toThrow(
    expect.objectContaining({ code: 'ERR_CWT_CLAIM_INVALID', claim: 'cnf' }),
  );
});

test('a key object is taken as member 1 alone, and a COSE_Key map is taken there too', async () => {
  const attempt = (cnf) => outcome(Promise.resolve({ cnf }).then(encodeClaims));
  expect(await attempt(new Map([[99, t.publicKey]]))).toBe('ERR_CWT_CLAIM_INVALID cnf');
  expect(hex(encodeClaims({ cnf: new Map([[1, decode(bytes(KEY))]]) }))).toBe(`a108a101${KEY}`);
});
