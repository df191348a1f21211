// ML-DSA (FIPS 204) in its pure form, with an empty context: RFC 9964 section 5.
import { CoseKey, type Label, type SignatureAlgorithm } from '@x/cose-core';
import { KEY_ALG, KEY_KTY } from '@x/cose-core/iana';
import { randomBytes } from '@x/cose-core/toolkit';
import { defineAkp } from '../keys/akp.ts';
import { KTY_AKP, PRIV, PUB } from '../labels.ts';
import {
  checkPublic,
  expandSeed,
  invalidKey,
  LEVEL_44,
  LEVEL_65,
  LEVEL_87,
  SEED_LENGTH,
  type ParameterSet,
} from '../parameters.ts';

const publicKeyOf = (key: CoseKey) => key.bytes(PUB);

function defineMlDsa(set: ParameterSet): SignatureAlgorithm {
  const { id, name, dsa } = set;
  const secretKeyOf = (key: CoseKey) => expandSeed(set, key.bytes(PRIV), key.bytes(PUB));
  return {
    kind: 'signature',
    id,
    name,
    keys: [{ kty: KTY_AKP }],
    checkKey(key) {
      if (key.alg === undefined) throw invalidKey('alg is required');
      checkPublic(set, key.derive(publicKeyOf));
    },
    generateKey() {
      const seed = randomBytes(SEED_LENGTH);
      const parameters = new Map<Label, number | Uint8Array>([
        [KEY_KTY, KTY_AKP],
        [KEY_ALG, id],
        [PUB, dsa.keygen(seed).publicKey],
        [PRIV, seed],
      ]);
      return new CoseKey(parameters, { keyType: defineAkp([set]) });
    },
    signatureLengths() {
      // A copy of this plugin for another algorithm has lengths of its own.
      const { signature } = dsa.lengths;
      return this.id === id && signature ? [signature] : undefined;
    },
    sign: (key, data) => dsa.sign(data, key.derive(secretKeyOf)),
    verify: (key, data, signature) =>
      signature.length === dsa.lengths.signature &&
      dsa.verify(signature, data, key.derive(publicKeyOf)),
  };
}

/** ML-DSA-44 (RFC 9964), with signatures of 2,420 bytes. */
export const ML_DSA_44: SignatureAlgorithm = /* @__PURE__ */ defineMlDsa(LEVEL_44);
/** ML-DSA-65 (RFC 9964), with signatures of 3,309 bytes. */
export const ML_DSA_65: SignatureAlgorithm = /* @__PURE__ */ defineMlDsa(LEVEL_65);
/** ML-DSA-87 (RFC 9964), with signatures of 4,627 bytes. */
export const ML_DSA_87: SignatureAlgorithm = /* @__PURE__ */ defineMlDsa(LEVEL_87);
