import { isBytes, stripLeadingZeros } from '../bytes.ts';
import { EC_X, RSA_N } from '../iana/keys.ts';
import type { CoseKey } from './cose-key.ts';

/** The identity of a key that does not show its public value. */
const HIDDEN = '';

function identityOf(key: CoseKey): string {
  // Of a built-in type: an RSA modulus, or else the x that follows a curve.
  const labels = key.keyType?.thumbprintLabels ?? [isBytes(key.get(RSA_N)) ? RSA_N : EC_X];
  const values = labels.map((label) => key.get(label)).filter(isBytes);
  return values.map(stripLeadingZeros).join(' ');
}

/** Whether a key does not show its public value, as one that is not extractable. */
export function hidesIdentity(key: CoseKey): boolean {
  return key.derive(identityOf) === HIDDEN;
}

/**
 * How many different keys these are, going by their public value: the same key under two kids, or
 * as both private and public key, is one. A key that does not show its public value may be any of
 * the others, so it adds nothing to them.
 */
export function countDistinct(keys: readonly CoseKey[]): number {
  const identities = new Set(keys.map((key) => key.derive(identityOf)));
  if (identities.size > 1) identities.delete(HIDDEN);
  return identities.size;
}
