import { keyFromJwk, type CoseKey } from '@x/cose';
import * as draft from '@x/cose-draft01';
import type { Seed } from '../engine/loop.ts';
import { KEYS, PAYLOAD } from '../seeds/keys.ts';
import { draft01Vectors } from '../seeds/vectors.ts';
import { cbor } from '../syntax/cbor.ts';
import { attempt, demandSame, Originals } from './rules.ts';

const READERS = { sign: draft.verifySign, mac: draft.verifyMac, encrypt: draft.decryptEncrypt };
const options = { limits: { maxIterations: 2000 }, understoodLabels: ['x'] };
const whole = { includePrivate: true };

async function checkKeys(input: Uint8Array): Promise<boolean> {
  const key = await attempt(() => draft.decodeKey(input));
  if (key) await attempt(() => draft.encodeKey(key, whole));
  return !!(await attempt(() => draft.decodeKeySet(input))) || !!key;
}

async function written(): Promise<[string, Uint8Array, CoseKey[]][]> {
  const { p256, p384, rsa, aes128, aes256 } = KEYS;
  const recipients = [
    { key: aes128, alg: 'dir' },
    { key: aes128, alg: 'A128KW' },
    { key: aes128, alg: 'A128GCMKW' },
    { key: aes128, alg: 'PBES2-HS256+A128KW', iterations: 1000 },
    { key: rsa, alg: 'RSA-OAEP' },
    { key: p256, alg: 'ECDH-ES', apu: PAYLOAD, apv: PAYLOAD },
    { key: p384, alg: 'ECDH-ES+A128KW' },
  ] as const;
  const protectedHeaders = { crit: ['x'], x: 1, contentType: 'text/plain' };
  const nested = [{ alg: 'A128KW', recipients: [{ key: aes256, alg: 'A256KW' }] }] as const;
  const messages: [string, Uint8Array, CoseKey[]][] = [
    [
      'signed',
      await draft.createSign(
        PAYLOAD,
        [
          { key: p256, alg: 'ES256' },
          { key: rsa, alg: 'PS256' },
        ],
        { protectedHeaders },
      ),
      [p256, rsa],
    ],
    [
      'nested',
      await draft.createMac(PAYLOAD, nested, { alg: 'HS256', protectedHeaders }),
      [aes256],
    ],
    [
      'CBC-MAC',
      await draft.createMac(PAYLOAD, [recipients[0]], { alg: 'AES-128-MAC-64' }),
      [aes128],
    ],
  ];
  for (const recipient of recipients) {
    messages.push([
      recipient.alg,
      await draft.createEncrypt(PAYLOAD, [recipient], { alg: 'A128GCM' }),
      [recipient.key],
    ]);
  }
  return messages;
}

/** The messages and keys of the 2015 draft. */
export async function draft01Seeds(): Promise<Seed[]> {
  const vectors = draft01Vectors();
  const listed = Object.values(vectors.keys).map((jwk) => keyFromJwk(jwk));
  const published = vectors.examples.map(({ name, hex }) => [name, hex, listed] as const);
  const originals = new Originals();
  const seeds: Seed[] = [];
  for (const [name, bytes, keys] of [...published, ...(await written())]) {
    const read = READERS[draft.decodeUnverified(bytes).type];
    const original = await attempt(async () => await read(bytes, keys, options));
    if (original) originals.add(original);
    const check = async (input: Uint8Array): Promise<boolean> => {
      draft.looksLikeDraft01(input);
      await attempt(() => draft.decodeUnverified(input, { refuseUnknownFields: true }));
      const shown = await attempt(() => draft.decodeUnverified(input));
      if (shown) {
        const again = draft.encodeUnverified(shown);
        demandSame(
          draft.encodeUnverified(draft.decodeUnverified(again)),
          again,
          're-encoding is unstable',
        );
      }
      const accepted = await originals.accepts(() =>
        (shown ? READERS[shown.type] : read)(input, keys, options),
      );
      // Some of the draft's examples contradict its text, and only parse.
      return original ? accepted : !!shown;
    };
    seeds.push({ name, bytes, syntax: cbor, check });
  }
  const keys = [KEYS.p256, KEYS.rsa, KEYS.aes128].map((key) => draft.encodeKey(key, whole));
  keys.push(draft.encodeKeySet([KEYS.p256, KEYS.p384]));
  return [
    ...seeds,
    ...keys.map((bytes, i) => ({ name: `key ${i}`, bytes, syntax: cbor, check: checkKeys })),
  ];
}
