// The message types and options that the cases of the algorithms do not show.
import * as cose from '@x/cose';
import { toBase64Url, utf8 } from './bytes.ts';
import { AUDIENCE, NOW, type Reading } from './frozen.ts';
import type { Ingredients, Recipe } from './recipe.ts';

export const CLAIMS: cose.ClaimsInput = {
  iss: 'coap://issuer.example',
  sub: 'device-7',
  aud: AUDIENCE,
  exp: NOW + 3600,
  nbf: NOW - 60,
  iat: NOW - 60,
  cti: Uint8Array.of(7),
};

const ES256 = cose.ES256.id;
const Ed25519 = cose.Ed25519.id;
const HMAC = cose.HMAC_256_256.id;
const GCM = cose.A128GCM.id;
const KW = cose.A128KW.id;
const ECDH_KW = cose.ECDH_ES_A128KW.id;
const AAD = utf8('context');
const BASE_IV = utf8('twelve bytes');

const recipe = (name: string, reading: Reading, write: Recipe['write']): Recipe => ({
  name,
  ...reading,
  write,
});
const message = (...keys: string[]): Reading => ({ format: 'cose', keys });
const token = (...keys: string[]): Reading => ({ format: 'cwt', keys });
const countersigned: Reading = { format: 'countersigned', keys: ['Ed25519'] };

const signers = ({ key }: Ingredients) => [
  { key: key('P-256'), alg: ES256 },
  { key: key('Ed25519'), alg: Ed25519 },
];
const wrapped = ({ key }: Ingredients) => [{ key: key('secret-16'), alg: KW }];
const recipients = (the: Ingredients) => [...wrapped(the), { key: the.key('P-256'), alg: ECDH_KW }];
const signedToken = ({ key, registry }: Ingredients) =>
  cose.createCwt(CLAIMS, key('P-256'), { registry, alg: ES256 });

async function countersign({ payload, key, registry }: Ingredients, abbreviated: boolean) {
  const signed = await cose.createSign1(payload, key('P-256'), { registry, alg: ES256 });
  return cose.addCountersignature(signed, key('Ed25519'), { registry, alg: Ed25519, abbreviated });
}

export const STRUCTURE_RECIPES: readonly Recipe[] = [
  recipe('Sign, one signer', message('P-256'), (the) =>
    cose.createSign(the.payload, signers(the).slice(0, 1), { registry: the.registry }),
  ),
  recipe('Sign, two signers', message('P-256', 'Ed25519'), (the) =>
    cose.createSign(the.payload, signers(the), { registry: the.registry }),
  ),
  recipe('Mac, two recipients', message('secret-16'), (the) =>
    cose.createMac(the.payload, recipients(the), { registry: the.registry, alg: HMAC }),
  ),
  recipe('Encrypt, two recipients', message('P-256'), (the) =>
    cose.createEncrypt(the.payload, recipients(the), { registry: the.registry, alg: GCM }),
  ),
  recipe('Encrypt, nested recipients', message('P-256'), ({ payload, key, registry }) => {
    const inner = { key: key('P-256'), alg: cose.ECDH_ES_HKDF_256.id, compressPoints: true };
    return cose.createEncrypt(payload, [{ alg: KW, recipients: [inner] }], { registry, alg: GCM });
  }),
  recipe(
    'Sign1, untagged and detached, with headers and external data',
    { ...message('P-256'), type: 'sign1', detached: true, externalAad: toBase64Url(AAD) },
    ({ payload, key, registry }) =>
      cose.createSign1(payload, cose.withParameters(key('P-256'), { kid: 'device-7' }), {
        registry,
        alg: ES256,
        tagged: false,
        detached: true,
        externalAad: AAD,
        protectedHeaders: { contentType: 'text/plain', note: 'frozen' },
      }),
  ),
  recipe(
    'Encrypt0, Partial IV',
    { ...message('secret-16'), baseIv: toBase64Url(BASE_IV) },
    ({ payload, key, registry }) =>
      cose.createEncrypt0(payload, key('secret-16'), {
        registry,
        alg: GCM,
        baseIv: BASE_IV,
        partialIv: Uint8Array.of(1),
      }),
  ),

  recipe('countersignature', countersigned, (the) => countersign(the, false)),
  recipe('abbreviated countersignature', { ...countersigned, alg: Ed25519 }, (the) =>
    countersign(the, true),
  ),

  recipe('CWT in Sign1', token('P-256'), signedToken),
  recipe('CWT in Sign', token('P-256', 'Ed25519'), (the) =>
    cose.createCwt(CLAIMS, signers(the), { registry: the.registry, type: 'sign' }),
  ),
  recipe('CWT in Mac0, under tag 61', token('secret-32'), ({ key, registry }) =>
    cose.createCwt(CLAIMS, key('secret-32'), { registry, alg: HMAC, cwtTag: true }),
  ),
  recipe('CWT in Mac', token('secret-16'), (the) =>
    cose.createCwt(CLAIMS, wrapped(the), { registry: the.registry, type: 'mac', alg: HMAC }),
  ),
  recipe('CWT in Encrypt0', token('secret-16'), ({ key, registry }) =>
    cose.createCwt(CLAIMS, key('secret-16'), { registry, alg: GCM }),
  ),
  recipe('CWT in Encrypt', token('secret-16'), (the) =>
    cose.createCwt(CLAIMS, wrapped(the), { registry: the.registry, type: 'encrypt', alg: GCM }),
  ),
  recipe('CWT signed, then encrypted', token('secret-16', 'P-256'), async (the) =>
    cose.wrapCwt(await signedToken(the), the.key('secret-16'), {
      registry: the.registry,
      alg: GCM,
    }),
  ),
];
