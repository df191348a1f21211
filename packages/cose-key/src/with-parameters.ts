import type { CborValue } from '@x/cbor-canonical';
import { CoseKey, type AlgorithmChoice, type Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isBytes, isLabel, requireKey, utf8 } from '@x/cose-core/toolkit';
import { invalidArgument } from './errors.ts';
import { operationNamed } from './jwk/members.ts';
import { checkOptionNames } from './option-names.ts';
import { checkedByPlugin, parametersOf } from './parameters.ts';

/** The parameters that any key may have (RFC 9052 section 7.1). `null` removes one. */
export interface KeyParameters {
  /** Text stands for its UTF-8. */
  readonly kid?: Uint8Array | string | null | undefined;
  /** The only algorithm that may use the key: a plugin, or its identifier. */
  readonly alg?: AlgorithmChoice | null | undefined;
  /** The only operations that may use the key: COSE values, or JWK names such as `'verify'`. */
  readonly keyOps?: readonly Label[] | null | undefined;
  /** What a message's Partial IV is combined with. */
  readonly baseIv?: Uint8Array | null | undefined;
}

function refuse(name: string, expected: string): never {
  throw invalidArgument(`${name} must be ${expected}`);
}

/** WebCrypto's `extractable: false` holds only where the platform keeps the secret already. */
function refuseFalsePromise(key: CoseKey, changes: object | undefined): void {
  if (typeof changes !== 'object' || !changes || key.type === 'public' || key.handle) return;
  if (Reflect.get(changes, 'extractable') !== false) return;
  throw invalidArgument(
    'options.extractable has no effect: make a non-extractable CryptoKey, and pass it to importKey',
  );
}

/**
 * A copy of a key with some of its common parameters changed.
 *
 * @example
 * const verifyOnly = withParameters(key, { kid: '2027-01', keyOps: ['verify'] });
 */
export function withParameters(key: CoseKey, changes: KeyParameters | undefined): CoseKey {
  const parameters = parametersOf(requireKey(key));
  checkOptionNames(changes);
  refuseFalsePromise(key, changes);
  function change<T>(label: Label, given: T | null | undefined, read: (value: T) => CborValue) {
    if (given === null) parameters.delete(label);
    else if (given !== undefined) parameters.set(label, read(given));
  }

  change(iana.KEY_KID, changes?.kid, (kid) => {
    if (typeof kid === 'string') return utf8(kid);
    return isBytes(kid) ? kid : refuse('kid', 'text or a Uint8Array');
  });
  change(iana.KEY_ALG, changes?.alg, (alg) => {
    const id = typeof alg === 'object' ? alg.id : alg;
    return isLabel(id) ? id : refuse('alg', 'an algorithm or its identifier');
  });
  change(iana.KEY_OPS, changes?.keyOps, (operations) =>
    Array.isArray(operations) && operations.every(isLabel)
      ? operations.map((each) =>
          typeof each === 'string' ? operationNamed(each, key.type === 'secret') : each,
        )
      : refuse('keyOps', 'an array of integers or names'),
  );
  change(iana.KEY_BASE_IV, changes?.baseIv, (iv) =>
    isBytes(iv) && iv.length > 0 ? iv : refuse('baseIv', 'a Uint8Array that is not empty'),
  );

  const { keyType, curve, handle } = key;
  const jwkUse = changes?.keyOps === undefined ? key.jwkUse : undefined;
  return checkedByPlugin(() => new CoseKey(parameters, { keyType, curve, handle, jwkUse }));
}
