import { describe, expect, test } from '@jest/globals';
import * as core from '@x/cose-core';
import { build } from '../builder.ts';
import { AAD, ALICE, expectCode, expectOpens, KEK, MAC0, PAYLOAD } from '../fixtures.ts';
import { registry, secretKey, SIGN1, TYPES } from '../fixtures.ts';

const INVALID = 'ERR_INVALID_ARGUMENT';

const LOOKALIKES: [string, unknown, string][] = [
  ['algorithms', ['ES384'], 'registry'],
  ['keyManagementAlgorithms', ['A256KW'], 'registry'],
  ['contentEncryptionAlgorithms', ['A256GCM'], 'registry'],
  ['algorithm', 'ES384', 'alg'],
  ['externalAAD', AAD, 'externalAad'],
  ['external_aad', AAD, 'externalAad'],
  ['aad', AAD, 'externalAad'],
  ['detachedpayload', PAYLOAD, 'detachedPayload'],
  ['Policy', 2, 'policy'],
  ['checkTyp', 'a/b', 'typ'],
  ['protectedHeader', { typ: 'a/b' }, 'protectedHeaders'],
  ['baseIV', AAD, 'baseIv'],
  ['KDFContext', {}, 'kdfContext'],
  ['apu', AAD, 'kdfContext'],
  ['maxMessageBytes', 1, 'limits'],
  ['minRsaBits', 4096, 'limits'],
];

describe.each(TYPES)('a $type', ({ type, write, read }) => {
  test.each(LOOKALIKES)('is neither written nor read with %s', async (name, value, ours) => {
    const message = new RegExp(`^options.${name} has no effect: use ${ours}$`);
    await expectCode(write({ [name]: value }), INVALID, message);
    await expectCode(read(build(type), { [name]: value }), INVALID, message);
  });

  test("is written and read beside a program's own settings", async () => {
    const own = { port: 80, _policy: 2, header: 'Authorization', limit: 5, algorithms: undefined };
    await expectOpens(read(await write(own), own));
  });
});

const options = { registry, hash: -16, externalAAD: AAD };

test.each([
  ['openMessage', () => core.openMessage(build('sign1'), ALICE.public(), options)],
  ['addSigner', () => core.addSigner(build('sign'), { key: ALICE.private() }, options)],
  ['addCountersignature', () => core.addCountersignature(build('mac0'), ALICE.private(), options)],
  ['verifyCountersignatures', () => core.verifyCountersignatures(build('mac0'), [], options)],
  ['createHashEnvelope', () => core.createHashEnvelope(PAYLOAD, ALICE.private(), options)],
  ['verifyHashEnvelope', () => core.verifyHashEnvelope(build('sign1'), PAYLOAD, [], options)],
  ['verifySignature', () => core.verifySignature(PAYLOAD, PAYLOAD, ALICE.public(), options)],
  ['decodeUnverified', () => core.decodeUnverified(build('sign1'), options)],
  ['editUnprotectedHeaders', () => core.editUnprotectedHeaders(build('sign1'), options)],
])('%s refuses a lookalike', (_, call) => expectCode(call, INVALID, /externalAAD.*externalAad/));

test('a lookalike that a class has is refused', () => {
  class Options {
    registry = registry;
    get externalAAD() {
      return AAD;
    }
  }
  return expectCode(core.verifySign1(build('sign1'), ALICE.public(), new Options()), INVALID);
});

test('a lookalike is harmless only where our name has the same value', async () => {
  const message = await MAC0.write({ externalAad: AAD });
  await expectOpens(MAC0.read(message, { externalAad: AAD, externalAAD: AAD }));
  await expectCode(MAC0.read(message, { externalAad: AAD, externalAAD: PAYLOAD }), INVALID);
});

test('a signer or recipient with a lookalike is named', async () => {
  const signers = [{ key: ALICE.private() }, { key: ALICE.private(), algorithm: 'ES384' }];
  await expectCode(core.createSign(PAYLOAD, signers, { registry }), INVALID, /^signers\[1]/);
  const recipients = [{ key: secretKey(KEK), alg: -10, apu: AAD }];
  const call = core.createMac(PAYLOAD, recipients, { registry, alg: 5 });
  await expectCode(call, INVALID, /^recipients\[0].apu/);
});

test("the codec's limits lower those of a call, and never raise them", async () => {
  await expectCode(SIGN1.read(build('sign1'), { maxDepth: 1 }), 'ERR_LIMIT_DEPTH');
  await expectCode(SIGN1.read(build('sign1'), { maxItems: 3 }), 'ERR_LIMIT_ITEMS');
  await expectCode(() => core.decodeUnverified(build('sign1'), { maxItems: 3 }), 'ERR_LIMIT_ITEMS');
  const raised = { maxItems: 99, limits: { maxItems: 3 } };
  await expectCode(SIGN1.read(build('sign1'), raised), 'ERR_LIMIT_ITEMS');
  await expectOpens(SIGN1.read(build('sign1'), { maxDepth: 8 }));
});

test.each([[100], [new Map([['maxItems', 3]])]])('limits of %p are refused', (limits) =>
  expectCode(SIGN1.read(build('sign1'), { limits }), INVALID, /^limits must be an object/),
);

describe('kdfContext', () => {
  const write = (kdfContext) =>
    core.createMac(PAYLOAD, [{ key: secretKey(), alg: -10 }], { registry, alg: 5, kdfContext });
  const read = (message, kdfContext) =>
    core.verifyMac(message, secretKey(), { registry, kdfContext });

  test.each([
    [{ apu: AAD }, /^kdfContext.apu has no effect: use partyU.identity/],
    [{ partyVIdentity: AAD }, /use partyV.identity/],
    [{ PartyU: { identity: AAD } }, /use partyU/],
    [{ suppPrivInfo: AAD }, /use privateInfo/],
    [{ partyU: AAD }, /^kdfContext.partyU must be an object/],
    [{ partyV: 'bob' }, /^kdfContext.partyV must be an object/],
    [{ partyV: [AAD, null, null] }, /^kdfContext.partyV must be an object/],
    [{ partyU: { id: AAD } }, /^kdfContext.partyU.id has no effect: use identity/],
    [AAD, /^kdfContext must be an object/],
  ])('that would bind nothing is refused (%#)', async (kdfContext, message) => {
    await expectCode(write(kdfContext), INVALID, message);
    await expectCode(read(await write(), kdfContext), INVALID, message);
  });

  test('may hold other members', async () => {
    const message = await write({ partyU: { identity: AAD, name: 'Alice' }, partyV: null });
    const { senderAuthenticated } = await read(message, { partyU: { identity: AAD } });
    expect(senderAuthenticated).toBe(true);
  });
});
