import { test } from '@jest/globals';
import { openMessage } from '@x/cose-core';
import { assemble, build, map, parts, signer } from './builder.ts';
import { ALICE, EMPTY, ENCRYPT, ENCRYPT0, expectCode, filled, KEK, MAC0 } from './fixtures.ts';
import { registry, secretKey, SIGN, SIGN1 } from './fixtures.ts';

const encryptFor = (alg, ciphertext) =>
  ENCRYPT.read(
    build('encrypt', { layers: [[EMPTY, map(1, alg), ciphertext]] }),
    {},
    secretKey(KEK),
  );

const withPartialIv = (length, baseIv) =>
  ENCRYPT0.read(build('encrypt0', { iv: null, unprotected: map(6, filled(length, 1)) }), {
    baseIv,
  });

test.each([
  [
    'a COSE_Encrypt must be an array of 4 items',
    'ERR_MESSAGE_MALFORMED',
    () => ENCRYPT.read(assemble([], [96])),
  ],
  ['a COSE_Sign1 has tag 18, not 17', 'ERR_MESSAGE_TYPE', () => SIGN1.read(build('mac0'))],
  [
    'a COSE_Sign1 has an array inside its tag, not tag 18',
    'ERR_MESSAGE_TYPE',
    () => SIGN1.read(assemble(parts('sign1').fields, [18, 18])),
  ],
  [
    'type "Sign1" is not one of sign1, sign, mac0, mac, encrypt0, encrypt',
    'ERR_INVALID_ARGUMENT',
    () => openMessage(build('sign1'), [], { registry, type: 'Sign1' }),
  ],
  [
    '1 distinct key verified, and the policy asks for 2',
    'ERR_SIGNATURE_POLICY',
    () => SIGN.read(build('sign', { layers: [signer(ALICE), signer(ALICE)] }), { policy: 2 }),
  ],
  [
    'the policy asks for 2 keys, which only a COSE_Sign can meet',
    'ERR_SIGNATURE_POLICY',
    () => SIGN1.read(build('sign1'), { policy: 2 }),
  ],
  [
    'the tag has 1 byte, where',
    'ERR_MAC_INVALID',
    () => MAC0.read(build('mac0', { edit: (fields) => fields.with(3, filled(1, 0)) })),
  ],
  [
    'crit must be protected',
    'ERR_CRIT_INVALID',
    () => SIGN1.read(build('sign1', { unprotected: map(2, [1]) })),
  ],
  [
    'crit lists 99, which is not a protected header',
    'ERR_CRIT_INVALID',
    () => SIGN1.read(build('sign1', { headers: map(2, [99]) })),
  ],
  ['must carry a wrapped key', 'ERR_RECIPIENT_INVALID', () => encryptFor(-3, EMPTY)],
  ['must have an empty ciphertext', 'ERR_RECIPIENT_INVALID', () => encryptFor(-6, KEK)],
  ['needs a baseIv of 12 bytes', 'ERR_IV_INVALID', () => withPartialIv(1)],
  [
    'takes a Partial IV of at most 12 bytes',
    'ERR_IV_INVALID',
    () => withPartialIv(13, filled(12, 0)),
  ],
  [
    'limits.maxLayer is unknown: use one of maxMessageBytes',
    'ERR_INVALID_ARGUMENT',
    () => SIGN1.read(build('sign1'), { limits: { maxLayer: 1 } }),
  ],
  [
    'limits.maxLayers must be a number, 0 or more',
    'ERR_INVALID_ARGUMENT',
    () => SIGN1.read(build('sign1'), { limits: { maxLayers: NaN } }),
  ],
])('an error names its one cause: %s', (words, code, call) => expectCode(call, code, words));
