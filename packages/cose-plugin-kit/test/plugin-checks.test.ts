import { expect, test } from '@jest/globals';
import { A128GCM } from '@x/cose-algs-aes';
import { ECDH_ES_HKDF_256, ES256 } from '@x/cose-algs-ec';
import { HMAC_256_256, SHA_256 } from '@x/cose-algs-hmac';
import { HSS_LMS, HSS_LMS_KEY } from '@x/cose-algs-pq';
import { PS256 } from '@x/cose-algs-rsa';
import { symmetricKey, utf8 } from '@x/cose-core/toolkit';
import { decodeKey } from '@x/cose-key';
import { checkPlugin, PluginCheckError, pluginChecks } from '../src/index.ts';
import { failuresOf, hex, hssVectors, readVectors } from './fixtures.ts';

const ecdh = readVectors('rfc9052').vectors.find(({ name }) => name === 'C.3.1');
const message = {
  message: hex(ecdh.message),
  key: decodeKey(hex(ecdh.keys[0][0])),
  payload: hex(ecdh.payload),
  plugins: [A128GCM],
};
// RFC 4231 test case 1.
const mac = {
  key: symmetricKey(new Uint8Array(20).fill(0x0b)),
  data: utf8('Hi There'),
  tag: hex('b0344c61d8db38535ca8afceaf0bf12b881dc200c9833da726e9376c2e32cff7'),
};
// Test case 2 of the GCM specification.
const gcm = {
  key: symmetricKey(new Uint8Array(16)),
  nonce: new Uint8Array(12),
  plaintext: new Uint8Array(16),
  aad: new Uint8Array(0),
  ciphertext: hex('0388dace60b6a392f328c2b971b2fe78ab6e47d42cec13bdf53a67b21257bddf'),
};
const hash = {
  data: utf8('abc'),
  digest: hex('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'),
};
const hssKeys = hssVectors.map(({ key }) => ({
  parameters: new Map(key.labels().map((label) => [label, key.get(label)])),
}));

test.each([
  [HMAC_256_256, [mac], { ...mac, data: utf8('Hi') }],
  [A128GCM, [gcm], { ...gcm, aad: utf8('a') }],
  [SHA_256, [hash], { ...hash, data: utf8('abd') }],
  [SHA_256, [hash], mac],
  [SHA_256, [], { ...message, plugins: [A128GCM, ECDH_ES_HKDF_256] }],
  [ECDH_ES_HKDF_256, [message], { ...message, payload: utf8('other') }],
  [HSS_LMS, hssVectors, { ...hssVectors[0], valid: false }],
  [
    HSS_LMS,
    [...hssVectors, { ...hssVectors[0], data: utf8('a'), valid: false }],
    { ...hssVectors[0], data: utf8('a') },
  ],
  [
    HSS_LMS_KEY,
    [...hssKeys, { parameters: new Map(), valid: false }],
    { ...hssKeys[0], valid: false },
  ],
])('case %#: the true vectors pass, and the false one alone fails', async (plugin, good, bad) => {
  const failures = await failuresOf(plugin, { vectors: [...good, bad] });
  expect(Object.keys(failures)).toEqual([`matches vector ${good.length}`]);
});

test('checkPlugin rejects with every failure, and names each in its message', async () => {
  const error = await checkPlugin({ ...HMAC_256_256, verify: () => true }).catch((each) => each);
  expect(error).toBeInstanceOf(PluginCheckError);
  expect(error.message.split('\n')).toHaveLength(error.failures.length + 1);
  expect(error.message).toContain('- refuses the wrong key: Error: the wrong key was accepted');
});

test('the checks run in any order, and all at once', async () => {
  const checks = pluginChecks(Object.freeze({ ...ES256 })).toReversed();
  await expect(Promise.all(checks.map(({ run }) => run()))).resolves.toHaveLength(checks.length);
});

test.each([
  [PS256, {}, 'pass two as options.keys'],
  [HSS_LMS, {}, 'needs a valid { key, data, signature }'],
  [HSS_LMS, { vectors: hssVectors.slice(1) }, 'two different keys'],
  [A128GCM, { keys: [gcm.key, gcm.key] }, 'two different keys'],
])(
  'case %#: a check that lacks its input fails, and says what to pass',
  async (plugin, options, way) => {
    expect(await failuresOf(plugin, options)).toMatchObject({
      'refuses the wrong key': expect.stringContaining(way),
    });
  },
);
