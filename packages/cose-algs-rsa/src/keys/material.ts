// The rules for RSA keys, which all engines share: RFC 8230 sections 4 and 6.1.
import { CoseError, type CoseKey, type KeyHandle, type Limits } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { stripLeadingZeros, toBase64url } from '@x/cose-core/toolkit';
import type { Scheme } from '../parameters.ts';

/** The widest public exponent that every platform takes. A wider one only slows verification. */
const MAX_EXPONENT_BITS = 33;

/** A WebCrypto RSA key. */
export type RsaHandle = CryptoKey & { readonly algorithm: RsaHashedKeyAlgorithm };

/** Whether the platform holds this key as an RSA key. */
export function isRsaHandle(handle: KeyHandle | undefined): handle is RsaHandle {
  return handle !== undefined && 'modulusLength' in handle.algorithm && 'hash' in handle.algorithm;
}

function bitLength(integer: Uint8Array): number {
  const digits = stripLeadingZeros(integer);
  const [first] = digits;
  if (first === undefined) return 0;
  const bitsInFirst = 32 - Math.clz32(first);
  return bitsInFirst + 8 * (digits.length - 1);
}

function isOdd(integer: Uint8Array): boolean {
  return (integer[integer.length - 1] ?? 0) % 2 === 1;
}

function invalid(problem: string, cause?: unknown): CoseError {
  return new CoseError('ERR_KEY_INVALID', `the RSA key's ${problem}`, { cause });
}

/** The bits in the modulus of a key whose public numbers make sense (RFC 8017 section 3.1). */
function modulusBits(key: CoseKey): number {
  const held = isRsaHandle(key.handle) ? key.handle.algorithm : undefined;
  const exponent = held?.publicExponent ?? key.bytes(iana.RSA_E);
  const exponentBits = bitLength(exponent);
  if (!isOdd(exponent) || exponentBits < 2 || exponentBits > MAX_EXPONENT_BITS) {
    throw invalid(`exponent must be odd, at least 3 and below 2^${MAX_EXPONENT_BITS}`);
  }
  if (held) return held.modulusLength;
  const modulus = key.bytes(iana.RSA_N);
  if (!isOdd(modulus)) throw invalid('modulus must be odd');
  return bitLength(modulus);
}

/** Bytes in the modulus. */
export function modulusLength(key: CoseKey): number {
  return Math.ceil(key.derive(modulusBits) / 8);
}

/** Whether a signature or ciphertext is as long as the modulus (RFC 8017 sections 7.1.2, 8.1.2). */
export function hasModulusLength(key: CoseKey, bytes: Uint8Array): boolean {
  return bytes.length === modulusLength(key);
}

/** Refuses a key that is outside the limits, senseless, or bound to another scheme. */
export function checkRsaKey(scheme: Scheme, key: CoseKey, limits: Limits): void {
  const { handle } = key;
  if (handle) {
    const hash = isRsaHandle(handle) ? handle.algorithm.hash.name : 'no hash';
    if (handle.algorithm.name !== scheme.name || hash !== scheme.hash) {
      throw new CoseError(
        'ERR_KEY_MISMATCH',
        `the CryptoKey is for ${handle.algorithm.name} with ${hash}, not ${scheme.name} with ${scheme.hash}: import the key again for this algorithm`,
      );
    }
  }
  const bits = key.derive(modulusBits);
  if (bits < limits.minRsaBits || bits > limits.maxRsaBits) {
    throw new CoseError(
      'ERR_LIMIT_RSA_MODULUS',
      `the RSA modulus has ${bits} bits, outside limits.minRsaBits (${limits.minRsaBits}) to limits.maxRsaBits (${limits.maxRsaBits}): use another key, or change that limit`,
    );
  }
}

/** The public or the private key in the one form that every platform imports. */
export function toJwk(
  key: CoseKey,
  part: 'public' | 'private',
  encode = toBase64url,
): Record<string, string> {
  const member = (label: number) => encode(stripLeadingZeros(key.bytes(label)));
  const publicJwk = { kty: 'RSA', n: member(iana.RSA_N), e: member(iana.RSA_E) };
  if (part === 'public') return publicJwk;
  if (key.get(iana.RSA_OTHER) !== undefined) {
    throw new CoseError(
      'ERR_KEY_UNSUPPORTED',
      'the RSA private key has more than two primes, which is not supported: use a key with two',
    );
  }
  // RFC 8017 section 3.2. A longer number would also get round limits.maxRsaBits.
  const bits = bitLength(key.bytes(iana.RSA_N));
  const secret = (label: number): string => {
    if (bitLength(key.bytes(label)) <= bits) return member(label);
    throw invalid('private numbers must be no longer than its modulus');
  };
  return {
    ...publicJwk,
    d: secret(iana.RSA_D),
    p: secret(iana.RSA_P),
    q: secret(iana.RSA_Q),
    dp: secret(iana.RSA_DP),
    dq: secret(iana.RSA_DQ),
    qi: secret(iana.RSA_QINV),
  };
}

/** Reports numbers that the platform would not take as a key. It may notice only when it signs. */
export function refuseNumbers(cause: unknown): never {
  throw invalid("numbers were refused by the platform: see this error's cause", cause);
}
