// What of a key may leave it.
import { CoseError, CoseKey, type Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { requireKey } from '@x/cose-core/toolkit';
import { requirePublicValue } from './completion.ts';
import { invalidArgument } from './errors.ts';
import { normalizedKey, parametersOf, RSA_PRIVATE_LABELS } from './parameters.ts';

/** Options of the functions that write a key. */
export interface ExportKeyOptions {
  /** Writes the secret members too. Without it, a symmetric key is an error. */
  readonly includePrivate?: boolean | undefined;
}

/** The operations of the public key, or `undefined` if it must list none. */
function publicOperations(operations: readonly Label[], kty: Label): Label[] | undefined {
  const derives = (each: Label): boolean =>
    each === iana.OP_DERIVE_KEY || each === iana.OP_DERIVE_BITS;
  // RFC 9053 section 6.3.1: the public key of a key agreement lists no operation.
  if (kty !== iana.KTY_RSA && operations.some(derives)) return undefined;
  const others = operations.filter((each) => !derives(each));
  const counterparts = new Map<Label, Label>([
    [iana.OP_SIGN, iana.OP_VERIFY],
    [iana.OP_DECRYPT, iana.OP_ENCRYPT],
    [iana.OP_UNWRAP_KEY, iana.OP_WRAP_KEY],
  ]);
  return [...new Set(others.map((each) => counterparts.get(each) ?? each))];
}

function notExtractable(way: string): CoseError {
  return new CoseError('ERR_KEY_NOT_EXTRACTABLE', `the key is not extractable: ${way}`);
}

/**
 * The key with its material in canonical form, which a key straight from the constructor may lack.
 * Of a key that the platform holds, that is its public part.
 */
export function readOut(key: CoseKey): CoseKey {
  if (requireKey(key).handle && !key.labels().includes(iana.EC_X)) {
    // Label -2 is x in EC2 and OKP keys, and e in RSA keys.
    throw notExtractable('for the public part of a private CryptoKey, import its CryptoKeyPair');
  }
  return normalizedKey(parametersOf(key), key);
}

/**
 * The public key of a private one, with the same `kid` and `alg`. In `key_ops`, sign becomes verify,
 * decrypt encrypt and unwrap wrap. A symmetric key has no public form, so it is an error.
 *
 * @example
 * const { payload } = await verifySign1(message, toPublicKey(key), { registry });
 */
export function toPublicKey(key: CoseKey): CoseKey {
  const { type, kty, keyType, curve, keyOps } = requireKey(key);
  if (type === 'secret') {
    throw new CoseError(
      'ERR_KEY_NO_PUBLIC_FORM',
      'a symmetric key has no public form: to export the secret, set includePrivate',
    );
  }
  if (type === 'public' && key.handle) return key;

  const parameters = parametersOf(requirePublicValue(readOut(key)));
  const builtIn = kty === iana.KTY_RSA ? RSA_PRIVATE_LABELS : [iana.EC_D];
  for (const label of keyType?.privateLabels ?? builtIn) parameters.delete(label);
  if (type === 'private' && keyOps) {
    const operations = publicOperations(keyOps, kty);
    if (operations) parameters.set(iana.KEY_OPS, operations);
    else parameters.delete(iana.KEY_OPS);
  }
  const jwkUse = parameters.has(iana.KEY_OPS) ? key.jwkUse : undefined;
  return new CoseKey(parameters, { keyType, curve, jwkUse });
}

/** The key that an export writes. Nothing but `true` lets secrets out. */
export function exportable(key: CoseKey, options: ExportKeyOptions | undefined): CoseKey {
  const source = options?.includePrivate === true ? requireKey(key) : toPublicKey(key);
  if (source.handle) throw notExtractable('the platform will not give out its material');
  // node:crypto would encrypt the key under it.
  if (options && source.type !== 'public' && Reflect.get(options, 'passphrase') !== undefined) {
    throw invalidArgument('options.passphrase has no effect: encrypt the written key yourself');
  }
  return source === key ? readOut(key) : source;
}

/** Returns an argument that is an array, and refuses any other. */
export function requireKeyList(keys: readonly CoseKey[]): readonly CoseKey[] {
  const given: unknown = keys;
  if (Array.isArray(given)) return keys;
  throw invalidArgument('a key set must be an array of keys');
}
