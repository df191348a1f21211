import { createHmac } from 'node:crypto';
import { CborFloat, CborTag, decode, encode, type CborValue } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { HEADER_ALG, HEADER_CWT_CLAIMS, SYMMETRIC_K, TAG_MAC0 } from '@x/cose-core/iana';
import type { Seed } from '../engine/loop.ts';
import { KEYS } from '../seeds/keys.ts';
import { registry } from '../seeds/registries.ts';
import { claimsSets } from '../seeds/vectors.ts';
import { cbor } from '../syntax/cbor.ts';
import { NOTHING } from '../syntax/tree.ts';
import { attempt, demand } from './rules.ts';

const key = KEYS.aes256;
const NOW = 1_444_000_000;
const EXPECTED = { issuer: 'coap://as.example.com', audience: 'coap://light.example.com' };
const options = { registry, now: new Date(NOW * 1000) };
const ALG = [HEADER_ALG, cose.HMAC_256_256.id] as const;

/** A COSE_Mac0 with a correct tag over any bytes at all (RFC 9052 section 6.3). */
function maced(payload: Uint8Array, bucket: Uint8Array = encode(new Map([ALG]))): Uint8Array {
  const hmac = createHmac('sha256', key.bytes(SYMMETRIC_K));
  const tag = hmac.update(encode(['MAC0', bucket, NOTHING, payload])).digest();
  return encode(new CborTag(TAG_MAC0, [bucket, new Map(), payload, tag]));
}

/** Holds an accepted token to RFC 8392 section 3.1, from its bytes and not from the parsed claims. */
function demandValid(payload: Uint8Array): void {
  const claims = decode(payload);
  const claim = (name: cose.ClaimName): unknown =>
    claims instanceof Map ? claims.get(cose.CLAIM_LABELS[name]) : null;
  const seconds = (value: unknown) =>
    value instanceof CborFloat
      ? value.value
      : typeof value === 'object' || typeof value === 'string'
        ? NaN
        : Number(value);
  demand(claim('iss') === EXPECTED.issuer, 'a token of another issuer is valid');
  demand(
    [claim('aud')].flat().includes(EXPECTED.audience),
    'a token for another audience is valid',
  );
  demand(claim('exp') === undefined || seconds(claim('exp')) > NOW, 'an expired token is valid');
  demand(claim('nbf') === undefined || seconds(claim('nbf')) <= NOW, 'an early token is valid');
}

async function checkToken(token: Uint8Array): Promise<boolean> {
  const strict = await attempt(() => cose.verifyCwt(token, key, { ...options, ...EXPECTED }));
  if (strict) demandValid(strict.payload);
  const lax = await attempt(() =>
    cose.verifyCwt(token, key, {
      ...options,
      anyAudience: true,
      allowTaggedDates: true,
      clockTolerance: 1e9,
    }),
  );
  if (!lax) return false;
  await attempt(() => cose.getConfirmation(lax.claims));
  await attempt(() => cose.getHeaderClaims(lax));
  return true;
}

/** Claims, nested tokens and header claims, each under a correct MAC. */
export async function cwtSeeds(): Promise<Seed[]> {
  const named = {
    iss: EXPECTED.issuer,
    aud: ['other', EXPECTED.audience],
    exp: NOW + 0.5,
    nbf: NOW,
  };
  const encryptedKey = await cose.createEncrypt0(cose.encodeKey(KEYS.p256), key, {
    registry,
    alg: cose.A256GCM,
  });
  const claims = cose.encodeClaims(named);
  const payloads = Object.entries({
    ...claimsSets(),
    named: claims,
    key: cose.encodeClaims({ ...named, cnf: { key: cose.toPublicKey(KEYS.p256) }, custom: [1] }),
    encryptedKey: cose.encodeClaims({ ...named, cnf: { encryptedKey } }),
    kid: cose.encodeClaims({ ...named, cnf: { kid: Uint8Array.of(1) } }),
    nested: maced(maced(claims)),
  });
  const bucket = encode(new Map<number, CborValue>([ALG, [HEADER_CWT_CLAIMS, decode(claims)]]));
  return [
    ...payloads.map(([name, bytes]): Seed => ({
      name,
      bytes,
      syntax: cbor,
      check: (input) => checkToken(maced(input)),
    })),
    {
      name: 'header claims',
      bytes: bucket,
      syntax: cbor,
      check: (input) => checkToken(maced(claims, input)),
    },
    {
      name: 'beside header claims',
      bytes: claims,
      syntax: cbor,
      check: (input) => checkToken(maced(input, bucket)),
    },
  ];
}
