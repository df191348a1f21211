import { createHash, createPrivateKey, createPublicKey } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import * as cose from '@x/cose';
import { encodeCbor } from '@x/cose-core/toolkit';
import { ESB256, withBrainpool } from '../src/index.ts';
import { CURVES, expectRefusal, newPem, openssl, PRIVATE } from './fixtures.ts';

const full = cose.createFullRegistry();
const options = { registry: withBrainpool(full) };
const coseKey = (...entries) => new Map([[1, 2], ...entries]);

describe.each(CURVES)('%s', (name, crv) => {
  const pem = newPem(name);
  const spki = String(openssl('pkey -pubout -in FILE', pem));
  const pkcs8 = String(openssl('pkey -in FILE', pem));
  const size = Number(name.slice(10, 13)) / 8;
  const der = new Uint8Array(openssl('pkey -pubout -outform DER -in FILE', pem));
  const [x, y] = [der.slice(-2 * size, -size), der.slice(-size)];
  const point = (changed = y) => coseKey([-1, crv], [-2, x], [-3, changed]);
  const text = (bytes) => Buffer.from(bytes).toString('base64url');
  const jwk = { kty: 'EC', crv: name, x: text(x), y: text(y) };
  test('a bare point is read by the name or number of its curve', async () => {
    const whole = await cose.keyFromPoint(Buffer.from([4, ...x, ...y]), name, options);
    const short = await cose.keyFromPoint(Buffer.from([2 + (y.at(-1) & 1), ...x]), crv, options);
    expect([cose.keyToDer(whole), cose.keyToDer(short)]).toEqual([der, der]);
  });

  const publicForms = {
    SPKI: spki,
    DER: der,
    'compressed SPKI': openssl('ec -pubout -conv_form compressed -in FILE', pem),
    certificate: openssl('req -new -x509 -subj /CN=a -key FILE', pem),
    KeyObject: createPublicKey(pem),
    COSE_Key: encodeCbor(point()),
    'compressed COSE_Key': point(y.at(-1) % 2 === 1),
    JWK: jwk,
    'JWK with the short name': { ...jwk, crv: `BP-${8 * size}` },
  };

  test.each(Object.entries(publicForms))('%s is read with the plugin alone', async (_, input) => {
    const key = await cose.importKey(input, options);
    expect(cose.keyToPem(key)).toBe(spki);
    expect(cose.keyToJwk(key)).toEqual(jwk);
    expect(cose.encodeKey(key)).toEqual(encodeCbor(point()));
    const names = new RegExp(`(${name}|BP-${8 * size}).*@x/cose-algs-brainpool`);
    await expectRefusal(
      () => cose.importKey(input, { registry: full }),
      'ERR_KEY_UNSUPPORTED',
      names,
    );
  });

  test.each([
    ['SEC 1', pem],
    ['SEC 1 without its point', openssl('ec -no_public -outform DER -in FILE', pem)],
    ['PKCS #8', pkcs8],
    ['KeyObject', createPrivateKey(pem)],
  ])('a private key in %s is written as openssl writes it', async (_, input) => {
    const key = cose.withParameters(await cose.importKey(input, options), { kid: 'a' });
    const viaJwk = cose.keyFromJwk(cose.keyToJwk(key, PRIVATE), options);
    const viaCose = cose.decodeKey(cose.encodeKey(viaJwk, PRIVATE), options);
    expect(cose.keyToPem(viaCose, PRIVATE)).toBe(pkcs8);
    expect(cose.keyToPem(cose.toPublicKey(key), PRIVATE)).toBe(spki);
    const thumbprint = createHash('sha256').update(encodeCbor(point())).digest();
    expect(await cose.keyThumbprint(key)).toEqual(new Uint8Array(thumbprint));
  });

  test('a key from the constructor learns its curve on import', async () => {
    expect(cose.keyToPem(await cose.importKey(new cose.CoseKey(point()), options))).toBe(spki);
  });

  test('material that makes no key is refused', async () => {
    const withD = (byte) => coseKey([-1, crv], [-4, new Uint8Array(size).fill(byte)]);
    const moved = point(y.map((byte, at) => (at === 5 ? byte ^ 1 : byte)));
    for (const [parameters, says] of [
      [moved, /point is not on/],
      [withD(0), /no private key/],
      [withD(0xff), /no private key/],
      [new Map([...point(), ...withD(1)]), /does not belong/],
      [point(new Uint8Array(size + 1).fill(1)), /bytes/],
      [point().set(1, 1), /does not belong to its kty/],
    ]) {
      await expectRefusal(
        () => cose.decodeKey(encodeCbor(parameters), options),
        'ERR_KEY_INVALID',
        says,
      );
    }
  });

  test('the twisted curve is refused, also under the name of this one', async () => {
    const twisted = newPem(name.replace('r1', 't1'));
    await expectRefusal(() => cose.importKey(twisted, options), 'ERR_KEY_UNSUPPORTED', /none of/);
    const its = openssl('pkey -pubout -outform DER -in FILE', twisted).subarray(-2 * size);
    const renamed = Buffer.concat([der.subarray(0, -2 * size), its]);
    await expectRefusal(() => cose.importKey(renamed, options), 'ERR_KEY_INVALID', /not on/);
    const named = { ...jwk, crv: name.replace('r1', 't1') };
    await expectRefusal(() => cose.importKey(named, options), 'ERR_KEY_UNSUPPORTED', /kty$/);
  });
});

test('an algorithm brings its own curve, and no other', async () => {
  const registry = cose.createRegistry(ESB256);
  expect((await cose.importKey(newPem('brainpoolP256r1'), { registry })).crv).toBe(256);
  await expectRefusal(
    () => cose.importKey(newPem('brainpoolP384r1'), { registry }),
    'ERR_KEY_UNSUPPORTED',
  );
});

test('a JWK keeps its algorithm, and may name it', async () => {
  const jwk = cose.keyToJwk(await cose.generateKey(ESB256));
  expect(cose.keyFromJwk(jwk, options).alg).toBe(-265);
  expect(cose.keyFromJwk({ ...jwk, alg: 'ESB256' }, options).alg).toBe(-265);
});
