// What a released program may put in an options object.
import { describe, expect, test } from '@jest/globals';
import * as cose from '@x/cose';
import { aesKey, CALLS, macKey, NESTED, payload, registry, SHARED, signer } from './calls.ts';

/** What a call gives for each set of members, or its error, so that a failure names the member. */
async function outcomes(call, sets) {
  const found = {};
  for (const [name, members] of Object.entries(sets)) {
    found[name] = await (async () => call(members))().catch(String);
  }
  return found;
}

/** Each of the members alone, and then all together, leaves the result as it is with none. */
async function expectNoEffect(call, members) {
  const sets = Object.fromEntries(
    members.map((member) => [member[0], Object.fromEntries([member])]),
  );
  sets['all together'] = Object.fromEntries(members);
  const plain = await call({});
  const expected = Object.fromEntries(Object.keys(sets).map((name) => [name, plain]));
  expect(await outcomes(call, sets)).toEqual(expected);
}

describe('undefined means "not given"', () => {
  test.each([...CALLS, ...NESTED])('in $name', ({ options, call }) =>
    expectNoEffect(
      call,
      options.map((name) => [name, undefined]),
    ),
  );

  test.each([
    [
      'ERR_CWT_AUDIENCE_UNCHECKED',
      { aud: 'lamp' },
      { audience: undefined, anyAudience: undefined },
    ],
    ['ERR_CWT_EXPIRED', { exp: 1 }, { now: undefined, clockTolerance: undefined }],
  ])('so the default still refuses with %s', async (code, claims, options) => {
    const token = await cose.createCwt(claims, signer, { registry });
    await expect(cose.verifyCwt(token, signer, { registry, ...options })).rejects.toMatchObject({
      code,
    });
  });

  test('so a limit keeps its default', async () => {
    // A Sign1 whose unprotected header holds 200 arrays, one within the other.
    const message = Buffer.from(`d28440a100${'81'.repeat(200)}004040`, 'hex');
    const options = { registry, limits: { maxDepth: undefined } };
    await expect(cose.verifySign1(message, signer, options)).rejects.toMatchObject({
      code: 'ERR_LIMIT_DEPTH',
    });
  });
});

describe('members that a function does not use are harmless', () => {
  const SETTINGS = { port: 80, host: 'localhost', name: 'lamp', debug: true, retries: 3, log() {} };

  test.each(CALLS)("$name, with a program's own settings", ({ call }) =>
    expectNoEffect(call, Object.entries(SETTINGS)),
  );

  test.each(CALLS)("$name, with other functions' options", ({ options, call }) =>
    expectNoEffect(
      call,
      Object.entries(SHARED).filter(([name]) => !options.includes(name)),
    ),
  );

  test('one frozen object serves writers and readers', async () => {
    const options = Object.freeze({ registry, externalAad: payload, policy: 2, port: 80 });
    const other = await cose.generateKey(cose.ES256);
    const signed = await cose.createSign(payload, [{ key: signer }, { key: other }], options);
    const sealed = await cose.createEncrypt0(signed, aesKey, options);
    const maced = await cose.createMac0(sealed, macKey, options);

    const first = await cose.verifyMac0(maced, macKey, options);
    const second = await cose.decryptEncrypt0(first.payload, aesKey, options);
    const third = await cose.verifySign(second.payload, [signer, other], options);
    expect(third.payload).toEqual(payload);
    await expect(cose.verifySign(signed, signer, options)).rejects.toMatchObject({
      code: 'ERR_SIGNATURE_POLICY',
    });
  });
});
