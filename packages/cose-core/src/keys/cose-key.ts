import type { Bytes, CborValue } from '@x/cbor-canonical';
import { isBytes, unshared } from '../bytes.ts';
import { isArray } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import * as iana from '../iana/keys.ts';
import { isLabel, type Label, type LabelMap } from '../labels.ts';
import type { KeyType, PluginCurve } from '../plugins/types.ts';

/** A key that the platform holds and will not export: a WebCrypto `CryptoKey`. */
export interface KeyHandle {
  readonly type: 'private' | 'public' | 'secret';
  readonly extractable: boolean;
  readonly algorithm: { readonly name: string; readonly length?: number };
  readonly usages: readonly string[];
}

/** What a key has beside its parameters. */
export interface CoseKeyOptions {
  /** The plugin for its `kty`, unless that is OKP, EC2, RSA or Symmetric. It checks the key. */
  readonly keyType?: KeyType | undefined;
  /** Its curve, unless that is built in. The key's other forms need it. */
  readonly curve?: PluginCurve | undefined;
  /** The platform's key, where the parameters lack the material. */
  readonly handle?: KeyHandle | undefined;
  /** The `use` of the JWK that its `key_ops` stand for. It only serves to word a refusal. */
  readonly jwkUse?: string | undefined;
}

function copy(value: CborValue): CborValue {
  return isBytes(value) ? new Uint8Array(value) : value;
}

function typeOf(kty: Label, parameters: LabelMap, keyType: KeyType | undefined): CoseKey['type'] {
  if (kty === iana.KTY_SYMMETRIC) return 'secret';
  const privateLabels = keyType?.privateLabels ?? [kty === iana.KTY_RSA ? iana.RSA_D : iana.EC_D];
  return privateLabels.some((label) => parameters.has(label)) ? 'private' : 'public';
}

function secretLength(parameters: LabelMap, handle: KeyHandle | undefined): number | undefined {
  const bytes = parameters.get(iana.SYMMETRIC_K);
  if (isBytes(bytes)) return bytes.length;
  if (!handle) return 0;
  // An HKDF key that the platform holds does not tell its length.
  const bits = handle.algorithm.length;
  return bits === undefined ? undefined : bits / 8;
}

/**
 * The one key type: the immutable parameters of a COSE_Key (RFC 9052 section 7). The material is
 * private state, so logging or serialising a key shows none of it.
 *
 * Programs get keys from `@x/cose-key`, which checks the material. Plugins use the constructor.
 */
export class CoseKey {
  declare readonly kty: Label;
  /** The curve, in key types that have one. */
  declare readonly crv: Label | undefined;
  /** A hint for finding the key. Do not write to these bytes. */
  declare readonly kid: Bytes | undefined;
  /** The only algorithm that may use the key, if it names one. */
  declare readonly alg: Label | undefined;
  /** The only operations that may use the key, if it lists them. */
  declare readonly keyOps: readonly Label[] | undefined;
  declare readonly type: 'private' | 'public' | 'secret';
  /** Bytes in a symmetric key. */
  declare readonly length: number | undefined;
  declare readonly keyType: KeyType | undefined;
  /** The curve that `crv` names, where a plugin has declared it. */
  declare readonly curve: PluginCurve | undefined;
  declare readonly handle: KeyHandle | undefined;
  /** The `use` of the JWK that `keyOps` stand for, if they do. */
  declare readonly jwkUse?: string;

  readonly #parameters = new Map<Label, CborValue>();
  readonly #derived = new Map<unknown, unknown>();

  constructor(parameters: LabelMap, { keyType, curve, handle, jwkUse }: CoseKeyOptions = {}) {
    const own = this.#parameters;
    for (const [label, value] of parameters) own.set(label, copy(value));

    // A `false` or a promise would be a refusal that nobody sees.
    const verdict: unknown = keyType?.check(parameters);
    if (verdict !== undefined) {
      throw new CoseError(
        'ERR_PLUGIN_INVALID',
        "a key type's check must return nothing, and throw to refuse",
      );
    }

    const kty = own.get(iana.KEY_KTY);
    const kid = this.get(iana.KEY_KID);
    const alg = own.get(iana.KEY_ALG);
    const ops = own.get(iana.KEY_OPS);
    if (!isLabel(kty)) throw invalid('kty');
    if (kid !== undefined && !isBytes(kid)) throw invalid('kid');
    if (alg !== undefined && !isLabel(alg)) throw invalid('alg');
    if (ops !== undefined && !(isArray(ops) && ops.every(isLabel))) throw invalid('key_ops');

    const secret = kty === iana.KTY_SYMMETRIC;
    // A symmetric key has its bytes under the label that other types give to the curve.
    const crv = secret ? undefined : own.get(iana.EC_CRV);
    this.kty = kty;
    this.crv = isLabel(crv) ? crv : undefined;
    this.kid = kid && unshared(kid);
    this.alg = alg;
    this.keyOps = ops && Object.freeze([...ops]);
    this.type = handle?.type ?? typeOf(kty, own, keyType);
    this.length = secret ? secretLength(own, handle) : undefined;
    this.keyType = keyType;
    this.curve = curve;
    this.handle = handle;
    if (jwkUse !== undefined) this.jwkUse = jwkUse;
    Object.freeze(this);
  }

  /** The labels of all its parameters. */
  labels(): Label[] {
    return [...this.#parameters.keys()];
  }

  /** A parameter, secret or not. Bytes are copied. */
  get(label: Label): CborValue {
    return copy(this.#parameters.get(label));
  }

  /** A copy of a parameter that must be bytes. */
  bytes(label: Label): Bytes {
    const value = this.#parameters.get(label);
    if (isBytes(value)) return new Uint8Array(value);
    throw this.handle
      ? new CoseError(
          'ERR_KEY_NOT_EXTRACTABLE',
          'the key is not extractable: use an algorithm from a /webcrypto entry',
        )
      : invalid(`parameter ${label}`);
  }

  /** Calls `make` once for this key and keeps the result: the place for a native key handle. */
  derive<T>(make: (key: CoseKey) => T): T;
  derive(make: (key: CoseKey) => unknown): unknown {
    let value = this.#derived.get(make);
    if (value === undefined) {
      value = make(this);
      this.#derived.set(make, value);
    }
    return value;
  }
}

function invalid(field: string): CoseError {
  return new CoseError('ERR_KEY_INVALID', `the key's ${field} is missing or of the wrong type`);
}

/** A symmetric key with no other parameters. */
export function symmetricKey(bytes: Uint8Array): CoseKey {
  return new CoseKey(
    new Map<Label, CborValue>([
      [iana.KEY_KTY, iana.KTY_SYMMETRIC],
      [iana.SYMMETRIC_K, bytes],
    ]),
  );
}

/** The way from something that is no key to one. */
function wayToKey(value: unknown): string {
  const has = (name: string): boolean => typeof value === 'object' && !!value && name in value;
  if (has('skipped')) return "pass the keys member of importKeySet's result";
  if (has('then')) return 'await it first';
  if (has('derive')) return 'this one is from a second copy of @x/cose-core, so install only one';
  return 'see importKey';
}

/** Returns an argument that is a key, and refuses any other. */
export function requireKey(key: unknown): CoseKey {
  if (key instanceof CoseKey) return key;
  throw new CoseError('ERR_INVALID_ARGUMENT', `a key must be a CoseKey: ${wayToKey(key)}`);
}
