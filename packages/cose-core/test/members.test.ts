import { expect, test } from '@jest/globals';
import * as core from '@x/cose-core';
import { build } from './builder.ts';
import { AAD, ALICE, expectCode, PAYLOAD, registry, SIGN1, text } from './fixtures.ts';

/** An object that has these members as getters of its class, over private state. */
function inheriting(members) {
  class Settings {
    #members = members;
    static {
      for (const name of Object.keys(members)) {
        Object.defineProperty(this.prototype, name, {
          get() {
            return this.#members[name];
          },
        });
      }
    }
  }
  return Object.freeze(new Settings());
}

test('inherited limits count', () =>
  expectCode(
    SIGN1.read(build('sign1'), { limits: inheriting({ maxMessageBytes: 8 }) }),
    'ERR_LIMIT_MESSAGE_SIZE',
  ));

test('a signer keeps the headers that it inherits', async () => {
  const signer = inheriting({ key: ALICE.private(), protectedHeaders: { kid: 'a' } });
  const message = await core.createSign(PAYLOAD, [signer], { registry });
  expect(core.decodeUnverified(message).layers[0].protectedHeaders.get(4)).toEqual(text('a'));
});

test('a hash envelope is written and read under inherited options', async () => {
  const written = inheriting({ registry, hash: -16, externalAad: AAD, tagged: false });
  const message = await core.createHashEnvelope(PAYLOAD, ALICE.private(), written);
  const read = (options) =>
    core.verifyHashEnvelope(message, PAYLOAD, ALICE.public(), inheriting({ registry, ...options }));

  expect(core.decodeUnverified(message).tags).toEqual([]);
  expect((await read({ externalAad: AAD })).hash).toBe(-16);
  await expectCode(read({}), 'ERR_SIGNATURE_INVALID');
  await expectCode(read({ externalAad: AAD, typ: 'a/b' }), 'ERR_TYP_MISMATCH');
  await expectCode(read({ externalAad: AAD, policy: 2 }), 'ERR_SIGNATURE_POLICY');
});
