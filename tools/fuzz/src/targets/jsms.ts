import { getDiffieHellman } from 'node:crypto';
import { keyFromJwk, type CoseKey } from '@x/cose';
import * as jsms from '@x/jsms';
import type { Seed } from '../engine/loop.ts';
import { KEYS, PAYLOAD } from '../seeds/keys.ts';
import { jsmsVectors } from '../seeds/vectors.ts';
import { der, element } from '../syntax/der.ts';
import { json } from '../syntax/json.ts';
import { fromHex, toText } from '../syntax/tree.ts';
import { attempt, Originals } from './rules.ts';

const READERS = {
  signed: jsms.verifySignedData,
  authenticated: jsms.verifyAuthenticatedData,
  encrypted: jsms.decryptEncryptedData,
};
const options = { allowWeak: true };

/** A PKCS #8 key in the 2,048-bit group of RFC 3526. */
function dhKey(): Uint8Array {
  const prime = element(2, Uint8Array.of(0), getDiffieHellman('modp14').getPrime());
  const group = element(0x30, prime, fromHex('020102'));
  const algorithm = element(0x30, element(6, fromHex('2a864886f70d010301')), group);
  return element(0x30, fromHex('020100'), algorithm, element(4, element(2, Buffer.alloc(32, 1))));
}

async function written(): Promise<[string, Uint8Array, CoseKey[]][]> {
  const { p256, p384, rsa, aes128, aes256 } = KEYS;
  const dh = jsms.importDsaOrDhKey(dhKey());
  const messages: [string, Uint8Array, CoseKey[]][] = [];
  for (const form of ['long', 'compact'] as const) {
    const writing = { ...options, form };
    const alg = form === 'long' ? 'aes128-gcm' : 'aes128-ccm';
    messages.push(
      [
        `${form} signers`,
        await jsms.createSignedData(PAYLOAD, [{ key: p256 }, { key: rsa }], writing),
        [p256, rsa],
      ],
      [`${form} keyId`, await jsms.createAuthenticatedData(PAYLOAD, aes256, writing), [aes256]],
    );
    for (const [name, key] of Object.entries({ p256, p384, rsa, aes128, dh })) {
      messages.push([
        `${form} ${name}`,
        await jsms.createEncryptedData(PAYLOAD, [{ key }], { ...writing, alg }),
        [key],
      ]);
    }
  }
  const encoded = await jsms.createAuthenticatedData(PAYLOAD, [{ key: aes128 }], {
    form: 'base64url',
  });
  return [...messages, ['base64url', encoded, [aes128]]];
}

/** The messages and keys of JSMS. */
export async function jsmsSeeds(): Promise<Seed[]> {
  const vectors = jsmsVectors();
  const listed = Object.values(vectors.keys).map((jwk) => keyFromJwk(jwk));
  const published = vectors.examples.map(
    ({ name, message }) =>
      [
        name,
        Buffer.from(typeof message === 'string' ? message : JSON.stringify(message)),
        listed,
      ] as const,
  );
  const originals = new Originals();
  const seeds: Seed[] = [];
  for (const [name, bytes, keys] of [...published, ...(await written())]) {
    const { type, unverifiedContent } = jsms.decodeUnverified(bytes);
    const read = READERS[type];
    const detachedPayload = unverifiedContent ? undefined : Buffer.from(vectors.content);
    const reading = { ...options, detachedPayload };
    originals.add(await read(bytes, keys, reading));
    const check = async (input: Uint8Array): Promise<boolean> => {
      jsms.looksLikeJsms(input);
      const shown = await attempt(() => jsms.decodeUnverified(toText(input)));
      return await originals.accepts(() =>
        (shown ? READERS[shown.type] : read)(input, keys, reading),
      );
    };
    seeds.push({ name, bytes, syntax: json, check });
  }
  const accepts = (read: (input: Uint8Array) => CoseKey) => async (input: Uint8Array) =>
    !!(await attempt(() => read(input)));
  for (const name of ['p256', 'rsa'] as const) {
    const bytes = jsms.encodePublicKey(KEYS[name]);
    seeds.push({ name: `key ${name}`, bytes, syntax: json, check: accepts(jsms.decodePublicKey) });
  }
  return [
    ...seeds,
    { name: 'key dh', bytes: dhKey(), syntax: der, check: accepts(jsms.importDsaOrDhKey) },
  ];
}
