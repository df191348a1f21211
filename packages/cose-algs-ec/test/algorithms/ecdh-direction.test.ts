import { createECDH, hkdfSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { decode, encode } from '@x/cbor-canonical';
import { A128GCM, A128KW, AES_MAC_128_128 } from '@x/cose-algs-aes/noble';
import { createEncrypt, createMac, createRegistry } from '@x/cose-core';
import { decryptEncrypt, verifyMac } from '@x/cose-core';
import { CRV, ENGINES, expectCode, heldKey, hex, keyOf, NOBLE } from '../fixtures.ts';
import { publicOf, toHex, utf8 } from '../fixtures.ts';

const CONTENT = utf8('Pay the bearer.');
const ECHO = 'ERR_RECIPIENT_INVALID';
const MARK = -90053;
const NONCE = hex('0102');
const ENCRYPT = { write: createEncrypt, read: decryptEncrypt, alg: A128GCM.id };
const MAC = { write: createMac, read: verifyMac, alg: AES_MAC_128_128.id };
const PARTY = { identity: hex('01'), nonce: 7, other: hex('02') };

async function generate(curve = 'P-256', kid?) {
  const key = await NOBLE.ECDH_SS_HKDF_256.generateKey(
    NOBLE.ECDH_SS_HKDF_256.keys.find(({ crv }) => crv === CRV[curve]),
  );
  return keyOf(curve, { x: key.get(-2), y: key.get(-3), d: key.get(-4), kid });
}

function edited(message, edit) {
  const fields = decode(message.slice());
  const [recipient] = fields.at(-1);
  edit((recipient[3]?.[0] ?? recipient)[1]);
  return encode(fields);
}

/** Takes away every hint that says who wrote a message for whom. */
const anonymous = (message) =>
  edited(message, (headers) => [4, -2, -3].forEach((label) => headers.delete(label)));

describe.each(ENGINES)('%s', (engineName, engine) => {
  const registry = createRegistry(Object.values(engine), A128GCM, A128KW, AES_MAC_128_128);
  const write = (recipient, { write, alg } = ENCRYPT) =>
    write(CONTENT, [{ alg: -27, ...recipient }], { registry, alg, tagged: false });
  const read = (message, key, senderKeys, { read } = ENCRYPT, kdfContext?) =>
    read(message, key, { registry, senderKeys, kdfContext });

  async function expectOneWay(alice, bob, more = {}, type = ENCRYPT) {
    const message = await write({ key: bob, senderKey: alice, ...more }, type);
    const { payload } = await read(message, bob, alice, type, more.kdfContext);
    expect(toHex(payload)).toBe(toHex(CONTENT));
    await expectCode(() => read(anonymous(message), alice, bob, type, more.kdfContext), ECHO);
  }

  test.each([-27, -28, -32, -33, -34])('an echo under algorithm %i is refused', async (alg) => {
    for (const type of [ENCRYPT, MAC]) {
      for (const [a, b] of [[], ['0a', '0b'], ['0a', '0a']]) {
        await expectOneWay(await generate('P-256', a), await generate('P-256', b), { alg }, type);
      }
    }
  });

  test.each(['P-384', 'P-521', 'X25519', 'X448'])('an echo on %s is refused', async (curve) => {
    await expectOneWay(await generate(curve), await generate(curve), { compressPoints: true });
  });

  test.each([
    { unprotectedHeaders: { salt: NONCE } },
    { unprotectedHeaders: { partyUNonce: NONCE } },
    { unprotectedHeaders: { partyUNonce: hex('') } },
    { protectedHeaders: { partyUNonce: 0, salt: NONCE } },
    { kdfContext: { partyU: { identity: NONCE }, partyV: { identity: NONCE } } },
    { kdfContext: { partyU: PARTY, partyV: PARTY, publicOther: NONCE, privateInfo: NONCE } },
  ])("an echo is refused with the caller's own context %#", async (more) => {
    for (const alg of [-27, -32]) {
      await expectOneWay(await generate(), await generate(), { alg, ...more });
    }
  });

  test('an echo is refused in a nested recipient', async () => {
    const [alice, bob] = [await generate(), await generate()];
    for (const alg of [-27, -32]) {
      for (const unprotectedHeaders of [{}, { partyUNonce: NONCE }]) {
        const recipients = [{ alg, key: bob, senderKey: alice, unprotectedHeaders }];
        const message = await write({ alg: A128KW.id, recipients });
        expect((await read(message, bob, alice)).senderKey).toBe(alice);
        await expectCode(() => read(anonymous(message), alice, bob), ECHO);
      }
    }
  });

  test('no edit of the unprotected headers gets an echo through', async () => {
    const [alice, bob] = [await generate('P-256', '0a'), await generate('P-256', '0b')];
    const message = anonymous(await write({ key: bob, senderKey: alice }));
    const failed = 'ERR_DECRYPTION_FAILED';
    for (const [edit, code] of [
      [(headers) => headers.set(4, alice.kid).set(-3, bob.kid), ECHO],
      [(headers) => headers.set(-2, new Map([1, -1, -2, -3].map((l) => [l, bob.get(l)]))), ECHO],
      [(headers) => headers.set(MARK, new Uint8Array(32)), ECHO],
      [(headers) => headers.delete(-22), failed],
      [(headers) => (headers.get(-22)[31] ^= 1), failed],
      [(headers) => headers.set(-25, headers.get(-22)).delete(-22), failed],
    ]) {
      await expectCode(() => read(edited(message, edit), alice, bob), code);
    }

    const nonce = decode(message)[3][0][1].get(-22);
    const bare = edited(message, (headers) => headers.delete(-22));
    await expectCode(() => read(bare, alice, bob, ENCRYPT, { partyU: { nonce } }), ECHO);

    const own = await write({ key: bob, senderKey: alice, unprotectedHeaders: { [-22]: NONCE } });
    const shadowed = edited(anonymous(own), (headers) => headers.set(MARK, new Uint8Array(32)));
    await expectCode(() => read(shadowed, alice, bob), ECHO);
  });

  test.each([
    ['P-256', 'ECDH'],
    ['X25519', 'X25519'],
  ])('the form of a %s key does not matter', async (curve, name) => {
    const [alice, bob] = [await generate(curve), await generate(curve)];
    const message = anonymous(await write({ key: publicOf(bob), senderKey: alice }));
    const forms = [keyOf(curve, { d: bob.get(-4) })];
    if (curve === 'P-256') forms.push(publicOf(bob, { y: true }), publicOf(bob, { y: false }));
    for (const form of forms) await expectCode(() => read(message, alice, form), ECHO);
    if (engineName === 'noble') return;

    const { key, pair } = await heldKey(curve, name, ['deriveBits']);
    const hidden = (handle) => keyOf(curve, {}, { handle });
    const toHidden = anonymous(await write({ key: hidden(pair.publicKey), senderKey: alice }));
    await expectCode(() => read(toHidden, alice, publicOf(key)), ECHO);
    const toSelf = anonymous(await write({ key, senderKey: key }));
    expect((await read(toSelf, hidden(pair.privateKey), publicOf(key))).senderAuthenticated).toBe(
      true,
    );
  });

  test('a note to oneself opens, and whoever holds both keys learns the true sender', async () => {
    const [alice, bob] = [await generate(), await generate()];
    const note = await write({ key: publicOf(alice), senderKey: alice });
    expect((await read(note, alice, alice)).senderKey).toBe(alice);
    const message = anonymous(await write({ key: bob, senderKey: alice }));
    expect((await read(message, [alice, bob], [bob, alice])).senderKey).toBe(alice);
  });

  test('the nonce is as documented, and the key is plain RFC 9053 by OpenSSL', async () => {
    const [alice, bob] = [await generate(), await generate()];
    const ecdh = createECDH('prime256v1');
    ecdh.setPrivateKey(alice.get(-4));
    const secret = ecdh.computeSecret(Buffer.concat([hex('04'), bob.get(-2), bob.get(-3)]));
    const derive = (salt, info, length) =>
      new Uint8Array(hkdfSync('sha256', secret, salt, info, length));

    const [, unprotected, ciphertext, [[protectedBytes, headers]]] = decode(
      await write({ key: bob, senderKey: alice }),
    );
    const nonce = headers.get(-22);
    const purpose = Buffer.concat([utf8('ECDH-SS recipient'), bob.get(-2)]);
    expect(toHex(nonce.subarray(24))).toBe(toHex(derive(nonce.subarray(0, 24), purpose, 8)));
    expect([toHex(protectedBytes), headers.has(-20)]).toEqual(['a101381a', false]);

    const context = encode([1, [null, nonce, null], [null, null, null], [128, protectedBytes]]);
    const key = await crypto.subtle.importKey('raw', derive('', context, 16), 'AES-GCM', false, [
      'decrypt',
    ]);
    const additionalData = encode(['Encrypt', hex('a10101'), hex('')]);
    const mode = { name: 'AES-GCM', iv: unprotected.get(5), additionalData };
    expect(toHex(new Uint8Array(await crypto.subtle.decrypt(mode, key, ciphertext)))).toBe(
      toHex(CONTENT),
    );
  });
});
