// From a key's parameters to the bytes that an engine takes: RFC 9053 sections 7.1.1 and 7.2.
import { CoseError, type CoseKey } from '@x/cose-core';
import { EC_D, EC_X, EC_Y } from '@x/cose-core/iana';
import { concatBytes, padStart, type Bytes } from '@x/cose-core/toolkit';
import { isEc2, type Curve } from './curves.ts';
import { EVEN_Y, FULL_Y, ODD_Y } from './format.ts';

/** The error for material that makes no key. It has no cause, which could quote the material. */
export function invalidKey(curve: Curve): CoseError {
  return new CoseError(
    'ERR_KEY_INVALID',
    `the key is not a valid ${curve.name} key: it is damaged, or for another curve`,
  );
}

/** Runs an engine's step that fails only for material that makes no key. */
export function validated<T>(curve: Curve, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof CoseError ? error : invalidKey(curve);
  }
}

function fullWidth(key: CoseKey, curve: Curve, label: number): Uint8Array {
  // An EC2 number may have lost its leading zeros. An OKP value is a string of bytes.
  const stated = key.bytes(label);
  const bytes = isEc2(curve) ? padStart(stated, curve.size) : stated;
  if (bytes.length !== curve.size) throw invalidKey(curve);
  return bytes;
}

/** The private key, at full width. */
export function scalarOf(key: CoseKey, curve: Curve): Uint8Array {
  return fullWidth(key, curve, EC_D);
}

/** Whether the key states its public point. A private key may have `d` alone. */
export function hasPoint(key: CoseKey, curve: Curve): boolean {
  return key.get(isEc2(curve) ? EC_Y : EC_X) !== undefined;
}

/** The point that the key states: an OKP key's `x`, or SEC 1 bytes, compressed if the key is. */
export function statedPoint(key: CoseKey, curve: Curve): Bytes {
  const x = fullWidth(key, curve, EC_X);
  if (!isEc2(curve)) return new Uint8Array(x);
  const y = key.get(EC_Y);
  if (typeof y === 'boolean') return Uint8Array.of(y ? ODD_Y : EVEN_Y, ...x);
  return concatBytes([Uint8Array.of(FULL_Y), x, fullWidth(key, curve, EC_Y)]);
}

/** The key's point: as stated, or else from its private part. */
export function pointOf<T>(
  key: CoseKey,
  curve: Curve,
  derivePoint: (key: CoseKey) => T,
): Bytes | T {
  return key.type === 'public' || hasPoint(key, curve) ? statedPoint(key, curve) : derivePoint(key);
}
