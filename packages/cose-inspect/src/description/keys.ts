// Describing a COSE_Key, without any parameter that could be secret.
import * as iana from '@x/cose-core/iana';
import { describeAlgorithm } from './algorithms.ts';
import { isMap } from './items.ts';
import { byCode, CURVE_NAMES, KEY_TYPE_NAMES } from './names.ts';
import { arrayOf, describeOpaque, describeTextual, mapOf, named, nameIn } from './values.ts';
import type { Describer } from './values.ts';

type Labels = Readonly<Record<string, number>>;

const COMMON = {
  kty: iana.KEY_KTY,
  kid: iana.KEY_KID,
  alg: iana.KEY_ALG,
  key_ops: iana.KEY_OPS,
  'Base IV': iana.KEY_BASE_IV,
};

const ON_CURVE = {
  shown: { crv: iana.EC_CRV, x: iana.EC_X, y: iana.EC_Y },
  hidden: { d: iana.EC_D },
};

const PARAMETERS: Readonly<Record<number, { shown?: Labels; hidden?: Labels }>> = {
  [iana.KTY_OKP]: ON_CURVE,
  [iana.KTY_EC2]: ON_CURVE,
  [iana.KTY_RSA]: {
    shown: { n: iana.RSA_N, e: iana.RSA_E },
    hidden: {
      d: iana.RSA_D,
      p: iana.RSA_P,
      q: iana.RSA_Q,
      dP: iana.RSA_DP,
      dQ: iana.RSA_DQ,
      qInv: iana.RSA_QINV,
      other: iana.RSA_OTHER,
    },
  },
  [iana.KTY_SYMMETRIC]: { hidden: { k: iana.SYMMETRIC_K } },
  [iana.KTY_HSS_LMS]: { shown: { pub: iana.HSS_LMS_PUB } },
  [iana.KTY_AKP]: { shown: { pub: iana.AKP_PUB }, hidden: { priv: iana.AKP_PRIV } },
};

const OPERATION_NAMES = byCode({
  sign: iana.OP_SIGN,
  verify: iana.OP_VERIFY,
  encrypt: iana.OP_ENCRYPT,
  decrypt: iana.OP_DECRYPT,
  'wrap key': iana.OP_WRAP_KEY,
  'unwrap key': iana.OP_UNWRAP_KEY,
  'derive key': iana.OP_DERIVE_KEY,
  'derive bits': iana.OP_DERIVE_BITS,
  'MAC create': iana.OP_MAC_CREATE,
  'MAC verify': iana.OP_MAC_VERIFY,
});

const describeSecret: Describer = (name, { range }) => ({ name, note: 'not shown', range });

/** A COSE_Key. Only what its type is known to make public is shown. */
export const describeKey: Describer = (name, item, context) => {
  const kty = isMap(item.value) ? item.value.get(iana.KEY_KTY) : undefined;
  const { shown = {}, hidden = {} } = (typeof kty === 'number' && PARAMETERS[kty]) || {};
  const describers: Record<number, Describer> = {
    ...Object.fromEntries(Object.values(shown).map((label) => [label, describeOpaque])),
    [iana.KEY_KTY]: named((type) => nameIn(KEY_TYPE_NAMES, type)),
    [iana.KEY_KID]: describeTextual,
    [iana.KEY_ALG]: describeAlgorithm,
    [iana.KEY_OPS]: arrayOf(named((operation) => nameIn(OPERATION_NAMES, operation))),
  };
  if ('crv' in shown) describers[iana.EC_CRV] = named((crv) => nameIn(CURVE_NAMES, crv));
  const names = byCode({ ...COMMON, ...shown, ...hidden });
  return mapOf(names, describers, describeSecret)(name, item, context);
};
