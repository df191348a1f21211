import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { keyFromJwk, keyFromSecret, toPublicKey } from '@x/cose-key';
import * as jsms from '../src/index.ts';
import { expectPayload, expectWeak, parse, payload, raw, WEAK } from './fixtures.ts';

const vectors = parse(readFileSync(new URL('../../../vectors/jsms.json', import.meta.url)));
const rsa = keyFromJwk(vectors.keys.rsa);
const shared = keyFromSecret(raw(vectors.keys.symmetric.k), {
  kid: raw(vectors.keys.symmetricKeyTag),
});

function example(name) {
  const { message } = vectors.examples.find((each) => each.name === name);
  return typeof message === 'string' ? message : JSON.stringify(message);
}

describe('the examples of section 6', () => {
  test('SignedData verifies, with the opt-in that its 1,025-bit key needs', async () => {
    await expectPayload(jsms.verifySignedData(example('signed'), toPublicKey(rsa), WEAK));
    await expectWeak(jsms.verifySignedData(example('signed'), toPublicKey(rsa)));
  });

  test('SignedData is written again, with the exponent as the Integer of the text', async () => {
    const expected = parse(example('signed'));
    expected.signatures[0].key.e = 65537;
    expect(parse(await jsms.createSignedData(payload, [{ key: rsa }], WEAK))).toEqual(expected);
  });

  test('AuthenticatedData verifies through its wrapped key', async () => {
    const result = await jsms.verifyAuthenticatedData(example('authenticated'), [rsa, shared]);
    expect(result).toMatchObject({ payload, alg: 'hs256', senderAuthenticated: true });
    expect(result.key).toBe(shared);
  });

  test.each(['authenticated-compact-detached', 'authenticated-compact-detached-base64url'])(
    '%s verifies',
    async (name) => {
      const options = { detachedPayload: payload };
      await expectPayload(jsms.verifyAuthenticatedData(example(name), shared, options));
    },
  );

  test('the compact MAC is written again, without padding', async () => {
    const options = { form: 'compact', detached: true };
    expect(parse(await jsms.createAuthenticatedData(payload, shared, options))).toEqual(
      parse(example('authenticated-compact-detached').replaceAll('=', '')),
    );
  });

  test('EncryptedData decrypts with the opt-in alone', async () => {
    await expectPayload(jsms.decryptEncryptedData(example('encrypted'), rsa, WEAK));
    await expectWeak(jsms.decryptEncryptedData(example('encrypted'), rsa));
  });

  test('all five look like JSMS', () => {
    const verdicts = vectors.examples.map(({ name }) => jsms.looksLikeJsms(example(name)));
    expect(verdicts).toEqual([true, true, true, true, true]);
  });
});
