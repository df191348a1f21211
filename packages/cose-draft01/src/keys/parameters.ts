// The parameters of the draft's COSE_Key (section 7, appendices F to H) against today's. `alg` is
// left to the callers.
import type { CborValue } from '@x/cbor-canonical';
import { CoseError, type CoseKey, type Label, type LabelMap } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { encodeCbor, isArray, isLabel, quote } from '@x/cose-core/toolkit';
import {
  decodeKey,
  keyFromJwk,
  keyToJwk,
  toPublicKey,
  withParameters,
  type ExportKeyOptions,
} from '@x/cose-key';
import { GENERAL, KEY, LOWEST_REGISTERED_LABEL } from '../code-points.ts';

/** Today's value, the one that is written, and the name that is read too. */
type Row = readonly [today: Label, draft: Label, name: string];

const KEY_TYPES: readonly Row[] = [
  [iana.KTY_EC2, GENERAL.EC, 'EC'],
  [iana.KTY_RSA, GENERAL.RSA, 'RSA'],
  [iana.KTY_SYMMETRIC, GENERAL.oct, 'oct'],
];

const CURVES: readonly Row[] = [
  [iana.CRV_P256, GENERAL.P256, 'P-256'],
  [iana.CRV_P384, 'P-384', 'P-384'],
  [iana.CRV_P521, GENERAL.P521, 'P-521'],
];

/** The error for a key that the other side has no form for. */
export function unsupported(what: string, value: unknown): CoseError {
  return new CoseError(
    'ERR_KEY_UNSUPPORTED',
    `the key's ${what} ${quote(value)} cannot be carried between the draft and today's COSE`,
  );
}

function invalid(message: string): CoseError {
  return new CoseError('ERR_KEY_INVALID', message);
}

function toToday(rows: readonly Row[], what: string, value: CborValue): Label {
  if (!isLabel(value)) throw invalid(`the key's ${what} must be an integer or text`);
  const row = rows.find(([, draft, name]) => value === draft || value === name);
  if (row) return row[0];
  throw unsupported(what, value);
}

function toDraft(rows: readonly Row[], what: string, value: Label | undefined): Label {
  const row = rows.find(([today]) => value === today);
  if (row) return row[1];
  throw unsupported(what, value);
}

/** Copies what both forms share. Any other registered number could change its meaning on the way. */
function carry(source: LabelMap, kty: Label, handled: readonly Label[]): Map<Label, CborValue> {
  const last =
    kty === iana.KTY_RSA ? iana.RSA_QINV : kty === iana.KTY_EC2 ? iana.EC_D : iana.SYMMETRIC_K;
  const carried = new Map([...source].filter(([label]) => !handled.includes(label)));
  for (const label of carried.keys()) {
    if (typeof label === 'string' || label < LOWEST_REGISTERED_LABEL) continue;
    if (label !== iana.KEY_KID && !(label < 0 && label >= last))
      throw unsupported('parameter', label);
  }
  // Appendix H has e and n where today has n and e.
  return kty === iana.KTY_RSA
    ? carried.set(KEY.e, source.get(KEY.n)).set(KEY.n, source.get(KEY.e))
    : carried;
}

/** Section 7: `key_ops` and `use` are those of a JWK, so its rules turn them into today's. */
function operationsOf(source: LabelMap, key: CoseKey): readonly Label[] | undefined {
  const names = source.get(KEY.ops);
  const use = source.get(KEY.use);
  const isText = (value: CborValue): value is string => typeof value === 'string';
  const listed = isArray(names) && names.every(isText) ? [...names] : undefined;
  if ((source.has(KEY.ops) && !listed) || (source.has(KEY.use) && !isText(use))) {
    throw invalid("the key's key_ops must be an array of text, and its use text");
  }
  if (!listed && !isText(use)) return undefined;
  const jwk = keyToJwk(key, { includePrivate: true });
  return keyFromJwk({ ...jwk, key_ops: listed, use: isText(use) ? use : undefined }).keyOps;
}

/** The key for the draft's parameters, without its `alg`. */
export function fromDraftParameters(source: LabelMap): CoseKey {
  const kty = toToday(KEY_TYPES, 'kty', source.get(KEY.kty));
  const parameters = carry(source, kty, [KEY.kty, KEY.alg, KEY.ops, KEY.use]).set(
    iana.KEY_KTY,
    kty,
  );
  if (kty === iana.KTY_EC2)
    parameters.set(iana.EC_CRV, toToday(CURVES, 'crv', source.get(KEY.crv)));
  const key = decodeKey(encodeCbor(parameters));
  return withParameters(key, { keyOps: operationsOf(source, key) });
}

/** The draft's parameters for a key, without its `alg`. */
export function toDraftParameters(key: CoseKey, options?: ExportKeyOptions): Map<Label, CborValue> {
  const shown = options?.includePrivate === true ? key : toPublicKey(key);
  const kty = toDraft(KEY_TYPES, 'kty', shown.kty);
  const crv = shown.kty === iana.KTY_EC2 ? toDraft(CURVES, 'crv', shown.crv) : undefined;
  // This also refuses a key whose material is hidden or incomplete.
  const names = keyToJwk(withParameters(shown, { alg: null }), options).key_ops;
  const source = new Map(shown.labels().map((label) => [label, shown.get(label)]));
  const parameters = carry(source, shown.kty, [iana.KEY_KTY, iana.KEY_ALG, iana.KEY_OPS]);
  if (crv) parameters.set(KEY.crv, crv);
  if (names) parameters.set(KEY.ops, names);
  return parameters.set(KEY.kty, kty);
}
