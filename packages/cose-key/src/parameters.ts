// The rules that the parameters of a key must meet, whatever form they came in.
import type { CborValue } from '@x/cbor-canonical';
import { CoseError, CoseKey, type CoseKeyOptions, type Label } from '@x/cose-core';
import type { PluginCurve, Registry } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isBytes, isLabel, quote, stripLeadingZeros, utf8 } from '@x/cose-core/toolkit';
import { curveOfKey, fullWidth, pluginCurve } from './curves.ts';
import { invalidKey, multiPrimeKey, unsupportedKey } from './errors.ts';
import { missingCurve } from './missing-curves.ts';

/** Options of the functions that read a key. */
export interface ReadKeyOptions {
  /** Brings key types beyond OKP, EC2, RSA and Symmetric, and the curves of its algorithms. */
  readonly registry?: Registry | undefined;
}

/** The parameters of a key in the making. */
export type Parameters = Map<Label, CborValue>;

/** d, p, q, dP, dQ and qInv, in the order of PKCS #1. */
export const RSA_PRIVATE_LABELS: readonly number[] = [
  iana.RSA_D,
  iana.RSA_P,
  iana.RSA_Q,
  iana.RSA_DP,
  iana.RSA_DQ,
  iana.RSA_QINV,
];

const RSA_MULTI_PRIME_LABELS = [iana.RSA_OTHER, iana.RSA_R_I, iana.RSA_D_I, iana.RSA_T_I];

/** A copy of all of a key's parameters. */
export function parametersOf(key: CoseKey): Parameters {
  return new Map(key.labels().map((label) => [label, key.get(label)]));
}

function requireValue(parameters: Parameters, label: Label, name: string): Uint8Array {
  const value = parameters.get(label);
  if (isBytes(value) && value.length > 0) return value;
  throw invalidKey(`the key's ${name} (label ${label}) is missing, empty or no byte string`);
}

/** RFC 9053 sections 7.1.1 and 7.2. */
function normalizeCurveKey(parameters: Parameters, kty: number, declared?: PluginCurve): void {
  const crv = parameters.get(iana.EC_CRV);
  if (!isLabel(crv)) throw invalidKey("the key's crv is missing or of the wrong type");
  const curve = curveOfKey({ crv, curve: declared });
  if (curve && curve.kty !== kty) {
    throw invalidKey(`the key's crv (${curve.name}) does not belong to its kty (${kty})`);
  }
  const members = { x: iana.EC_X, ...(kty === iana.KTY_EC2 && { y: iana.EC_Y }), d: iana.EC_D };
  for (const [name, label] of Object.entries(members)) {
    if (!parameters.has(label) && (label === iana.EC_D || parameters.has(iana.EC_D))) continue;
    if (label === iana.EC_Y && typeof parameters.get(label) === 'boolean') continue;
    const value = requireValue(parameters, label, name);
    if (!curve) continue;
    const wide = fullWidth(value, curve);
    if (!wide) {
      throw invalidKey(
        `the key's ${name} has ${value.length} bytes, where ${curve.name} has ${curve.size}`,
      );
    }
    parameters.set(label, wide);
  }
}

/** RFC 8230 section 4. */
function normalizeRsaKey(parameters: Parameters): void {
  if (RSA_MULTI_PRIME_LABELS.some((label) => parameters.has(label))) throw multiPrimeKey();
  const secrets = RSA_PRIVATE_LABELS.filter((label) => parameters.has(label));
  if (secrets.length > 0 && secrets.length < RSA_PRIVATE_LABELS.length) {
    throw invalidKey('an RSA private key needs all of d, p, q, dP, dQ and qInv');
  }
  for (const label of [iana.RSA_N, iana.RSA_E, ...secrets]) {
    const value = stripLeadingZeros(requireValue(parameters, label, 'RSA parameter'));
    if (value.length === 0) throw invalidKey(`the key's RSA parameter (label ${label}) is zero`);
    parameters.set(label, value);
  }
}

/** Runs a key type's own check, or anything that calls it, so that only a `CoseError` comes out. */
export function checkedByPlugin<T>(check: () => T): T {
  try {
    return check();
  } catch (cause) {
    if (cause instanceof CoseError) throw cause;
    throw new CoseError('ERR_KEY_INVALID', "the key type refused the key; see this error's cause", {
      cause,
    });
  }
}

function unknownKeyType(kty: CborValue): CoseError {
  if (!isLabel(kty)) return invalidKey("the key's kty is missing or of the wrong type");
  return unsupportedKey(
    typeof kty === 'string'
      ? `the key's kty is the text ${quote(kty)}: COSE uses the integers 1 (OKP), 2 (EC2), 3 (RSA) and 4 (Symmetric)`
      : `key type ${kty} is not built in: pass a registry that has its plugin`,
  );
}

/** Checks the form of the parameters, brings them to their canonical widths and makes the key. */
export function normalizedKey(
  parameters: Parameters,
  { keyType, curve, jwkUse }: Omit<CoseKeyOptions, 'handle'> = {},
): CoseKey {
  const kid = parameters.get(iana.KEY_KID);
  if (typeof kid === 'string') parameters.set(iana.KEY_KID, utf8(kid));
  for (const label of [iana.KEY_KID, iana.KEY_ALG, iana.KEY_OPS]) {
    // The key would take CBOR's `undefined` for an absent parameter, which restricts nothing.
    if (parameters.has(label) && parameters.get(label) === undefined) {
      throw invalidKey(`the key's parameter ${label} is undefined`);
    }
  }
  if (parameters.has(iana.KEY_BASE_IV)) requireValue(parameters, iana.KEY_BASE_IV, 'Base IV');

  const kty = parameters.get(iana.KEY_KTY);
  if (keyType) return checkedByPlugin(() => new CoseKey(parameters, { keyType, jwkUse }));
  if (kty === iana.KTY_EC2 || kty === iana.KTY_OKP) normalizeCurveKey(parameters, kty, curve);
  else if (kty === iana.KTY_RSA) normalizeRsaKey(parameters);
  else if (kty === iana.KTY_SYMMETRIC) requireValue(parameters, iana.SYMMETRIC_K, 'k');
  else throw unknownKeyType(kty);
  return new CoseKey(parameters, { curve, jwkUse });
}

/** The curve that a plugin declares for these parameters, if they are of an EC2 or OKP key. */
export function declaredCurve(
  parameters: Parameters,
  registry?: Registry,
): PluginCurve | undefined {
  const kty = parameters.get(iana.KEY_KTY);
  if (kty !== iana.KTY_EC2 && kty !== iana.KTY_OKP) return undefined;
  return pluginCurve(registry, ({ crv }) => crv === parameters.get(iana.EC_CRV));
}

/** The key for parameters from outside, whose type and curve must be built in or registered. */
export function keyFromParameters(parameters: Parameters, registry?: Registry): CoseKey {
  const given = parameters.get(iana.KEY_KTY);
  const key = normalizedKey(parameters, {
    keyType: isLabel(given) ? registry?.keyTypes.get(given) : undefined,
    curve: declaredCurve(parameters, registry),
  });
  const { kty, crv } = key;
  if ((kty !== iana.KTY_EC2 && kty !== iana.KTY_OKP) || curveOfKey(key)) return key;
  for (const algorithm of registry?.algorithms.values() ?? []) {
    if ('keys' in algorithm && algorithm.keys.some((row) => row.kty === kty && row.crv === crv)) {
      return key;
    }
  }
  throw missingCurve(
    (known) => known.crv === crv,
    typeof crv === 'string'
      ? `the key's crv is the text ${quote(crv)}: COSE uses integers, such as 1 for P-256`
      : `curve ${crv} is not built in: pass a registry with an algorithm that takes it`,
  );
}
