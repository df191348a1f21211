// One case for each registered algorithm, so that a new algorithm needs no change here.
import * as cose from '@x/cose';
import * as iana from '@x/cose-core/iana';
import type { Recipe } from './recipe.ts';
import { required } from './sample.ts';

const CURVES = new Map<unknown, string>([
  [iana.CRV_P256, 'P-256'],
  [iana.CRV_P384, 'P-384'],
  [iana.CRV_P521, 'P-521'],
  [iana.CRV_X25519, 'X25519'],
  [iana.CRV_X448, 'X448'],
  [iana.CRV_ED25519, 'Ed25519'],
  [iana.CRV_ED448, 'Ed448'],
  [iana.CRV_SECP256K1, 'secp256k1'],
]);

/** These are frozen on every curve, the others on their first. */
const ON_EVERY_CURVE: readonly cose.AlgorithmId[] = [cose.EdDSA.id, cose.ECDH_ES_HKDF_256.id];

export const SENDER_KEY = 'sender P-256';

/** The name of the frozen key that suits an algorithm. */
export function keyNameOf(
  algorithm: cose.KeyedAlgorithm,
  { kty, crv, curve }: cose.KeyShape,
): string {
  if (kty === iana.KTY_SYMMETRIC) return `secret-${algorithm.keyLength ?? 16}`;
  return kty === iana.KTY_RSA ? 'RSA' : (CURVES.get(crv) ?? curve?.name ?? algorithm.name);
}

function keyedRecipe(algorithm: Exclude<cose.Algorithm, cose.HashAlgorithm>, name: string): Recipe {
  const alg = algorithm.id;
  const isStatic = algorithm.kind === 'recipient' && algorithm.chooseSenderKeys !== undefined;
  return {
    name: `${algorithm.name} with ${name}`,
    format: 'cose',
    keys: [name],
    senderKey: isStatic ? SENDER_KEY : undefined,
    write({ payload, registry, key }) {
      switch (algorithm.kind) {
        case 'signature':
          return cose.createSign1(payload, key(name), { registry, alg });
        case 'mac':
          return cose.createMac0(payload, key(name), { registry, alg });
        case 'encryption':
          return cose.createEncrypt0(payload, key(name), { registry, alg });
        case 'recipient': {
          const to = { key: key(name), alg, senderKey: isStatic ? key(SENDER_KEY) : undefined };
          return cose.createEncrypt(payload, [to], { registry, alg: cose.A128GCM.id });
        }
      }
    },
  };
}

function hashRecipe({ id, name }: cose.HashAlgorithm): Recipe {
  return {
    name: `hash envelope over ${name}`,
    format: 'hashEnvelope',
    keys: ['P-256'],
    write: ({ payload, registry, key }) =>
      cose.createHashEnvelope(payload, key('P-256'), { registry, alg: cose.ES256.id, hash: id }),
  };
}

export function algorithmRecipes(registry: cose.Registry): Recipe[] {
  return [...registry.algorithms.values()].flatMap((algorithm) => {
    if (algorithm.kind === 'hash') return hashRecipe(algorithm);
    if (algorithm.kind === 'signature' && !algorithm.sign) return [];
    const first = required(algorithm.keys[0], `a key shape of ${algorithm.name}`);
    const shapes = ON_EVERY_CURVE.includes(algorithm.id) ? algorithm.keys : [first];
    return shapes.map((shape) => keyedRecipe(algorithm, keyNameOf(algorithm, shape)));
  });
}

function markedRecipe({ id, name }: cose.Algorithm, partyUNonce?: number): Recipe {
  return {
    name: `${name} with its direction in ${partyUNonce ? 'a protected header' : 'the nonce'}`,
    format: 'cose',
    keys: ['P-256'],
    senderKey: SENDER_KEY,
    write({ payload, registry, key }) {
      const to = { key: key('P-256'), alg: id, senderKey: key(SENDER_KEY) };
      const recipients = [{ ...to, unprotectedHeaders: { partyUNonce } }];
      return cose.createEncrypt(payload, recipients, { registry, alg: cose.A128GCM.id });
    },
  };
}

/** The frozen cases above have a salt for these algorithms, where a writer puts a PartyU nonce. */
export const NONCE_RECIPES: readonly Recipe[] = [
  ...[cose.ECDH_SS_HKDF_256, cose.ECDH_SS_A128KW].flatMap((algorithm) => [
    markedRecipe(algorithm),
    markedRecipe(algorithm, 1),
  ]),
  {
    ...keyedRecipe(cose.direct_HKDF_SHA_256, 'secret-32'),
    name: `${cose.direct_HKDF_SHA_256.name} with a PartyU nonce`,
  },
];

/** The pairs of ISO 18013-5, and a wrapped key. */
export const BRAINPOOL_RECIPES: readonly Recipe[] = [
  keyedRecipe(cose.ES256, 'brainpoolP256r1'),
  keyedRecipe(cose.ES384, 'brainpoolP384r1'),
  keyedRecipe(cose.ES512, 'brainpoolP512r1'),
  keyedRecipe(cose.ECDH_ES_A128KW, 'brainpoolP256r1'),
];
