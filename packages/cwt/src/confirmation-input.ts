// Writing the cnf claim, which must give away no secret: RFC 8747 section 3.2.
import type { CborValue } from '@x/cbor-canonical';
import { CoseKey, type Label, type LabelMap, type Registry } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { createBudget, decodeCbor, encodeCbor, isBytes, isLabel } from '@x/cose-core/toolkit';
import { isLabelMap, toClaimValue } from '@x/cose-core/toolkit';
import { CONFIRMATION_LABELS, confirmationMembers, invalidCnf } from './confirmation.ts';

/** What is known of the token that a `cnf` claim goes into. */
export interface SecretRules {
  /**
   * `'encrypted'`: only its reader sees the claims. `'clear'`: anyone does. `'unknown'`: it may yet
   * be wrapped in encryption, so a symmetric key passes if the caller has spelt it out as a map.
   */
  readonly exposure: 'encrypted' | 'clear' | 'unknown';
  /** For the key types of plugins. */
  readonly registry?: Registry;
}

const RSA_SECRETS = [
  iana.RSA_D,
  iana.RSA_P,
  iana.RSA_Q,
  iana.RSA_DP,
  iana.RSA_DQ,
  iana.RSA_QINV,
  iana.RSA_OTHER,
];

const PRIVATE_LABELS = /* @__PURE__ */ new Map<Label, readonly Label[]>([
  [iana.KTY_OKP, [iana.EC_D]],
  [iana.KTY_EC2, [iana.EC_D]],
  [iana.KTY_RSA, RSA_SECRETS],
  [iana.KTY_HSS_LMS, []],
  [iana.KTY_AKP, [iana.AKP_PRIV]],
]);

/** What a map is, if it is a COSE_Key or a JWK. `'unknown'` is a key of a type without a plugin. */
function typeOfKey(key: LabelMap, registry?: Registry): CoseKey['type'] | 'unknown' | undefined {
  if (key.has('kty')) {
    if (key.has('k')) return 'secret';
    return ['d', 'p', 'q', 'priv'].some((member) => key.has(member)) ? 'private' : 'public';
  }
  const kty = key.get(iana.KEY_KTY);
  if (!isLabel(kty)) return undefined;
  if (kty === iana.KTY_SYMMETRIC) return 'secret';
  const labels = registry?.keyTypes.get(kty)?.privateLabels ?? PRIVATE_LABELS.get(kty);
  if (!labels) return 'unknown';
  return labels.some((label) => key.has(label)) ? 'private' : 'public';
}

const notPublic = () => invalidCnf('takes a public key: see toPublicKey');
const notEncrypted = () =>
  invalidCnf(
    'may hold a symmetric key only in an encrypted token: use encryptedKey, or createCwt with an encryption key',
  );

function parametersOf(key: CoseKey, { exposure }: SecretRules): LabelMap {
  if (key.type === 'private') throw notPublic();
  if (key.type === 'secret' && exposure !== 'encrypted') throw notEncrypted();
  if (key.type === 'secret' && key.handle) throw invalidCnf('cannot hold a non-extractable key');
  return new Map(key.labels().map((label) => [label, key.get(label)]));
}

/** Refuses a member that spells out a key which must not be written. */
function checkSpeltOut(label: Label, value: CborValue, { exposure, registry }: SecretRules): void {
  if (!(value instanceof Map)) return;
  // As its reader will see it: a label or a kty may have been given as a bigint.
  const key = decodeCbor(encodeCbor(value), createBudget());
  const isKeyMember = label === CONFIRMATION_LABELS.key;
  if (isKeyMember && !(isLabelMap(key) && key.has(iana.KEY_KTY))) {
    throw invalidCnf('takes a COSE_Key: for a JWK, see keyFromJwk');
  }
  const type = isLabelMap(key) ? typeOfKey(key, registry) : undefined;
  if (type === 'private') throw notPublic();
  if (exposure !== 'clear') return;
  if (type === 'secret') throw notEncrypted();
  if (type === 'unknown' && isKeyMember) {
    throw invalidCnf('has a key of an unknown type, which may be private: pass it as a CoseKey');
  }
}

function toMember(label: Label, given: unknown, rules: SecretRules): CborValue {
  if (label === CONFIRMATION_LABELS.key && given instanceof CoseKey) {
    return parametersOf(given, rules);
  }
  if (label === CONFIRMATION_LABELS.encryptedKey && isBytes(given)) {
    return decodeCbor(given, createBudget());
  }
  const value = toClaimValue(iana.CLAIM_CNF, given, invalidCnf);
  checkSpeltOut(label, value, rules);
  return value;
}

/** A caller's `cnf` as it is sent: a key or an encoded structure becomes the structure itself. */
export function toConfirmation(cnf: unknown, rules: SecretRules): LabelMap {
  const members = Array.from(
    confirmationMembers(cnf),
    ([label, given]) => [label, toMember(label, given, rules)] as const,
  );
  return new Map(members);
}
