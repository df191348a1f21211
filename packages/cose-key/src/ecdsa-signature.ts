// COSE writes an ECDSA signature as r and s side by side (RFC 9053 section 2.1). Passkeys, X.509 and
// most key services write a DER SEQUENCE of two INTEGERs (RFC 3279 section 2.2.3).
import { CoseError, CoseKey, type Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  concatBytes,
  der as derWriter,
  padStart,
  requireBytes,
  type Bytes,
} from '@x/cose-core/toolkit';
import { curveNamed, curveOf, curveOfKey } from './curves.ts';
import { openSequence } from './der/reader.ts';
import { invalidArgument } from './errors.ts';

/**
 * Turns a DER signature into COSE's form. Only strict DER is accepted.
 *
 * @param curve The key that it belongs to, or its built-in curve by identifier or name (`'P-256'`).
 * @example
 * const signature = ecdsaSignatureFromDer(assertion.signature, key);
 */
export function ecdsaSignatureFromDer(der: Uint8Array, curve: CoseKey | Label): Bytes {
  const found =
    curve instanceof CoseKey ? curveOfKey(curve) : (curveOf(curve) ?? curveNamed(curve));
  if (found?.kty !== iana.KTY_EC2) {
    throw invalidArgument(
      "ECDSA takes P-256, P-384, P-521 or secp256k1, or a key on one of them or on a plugin's curve",
    );
  }
  const malformed = (): CoseError =>
    new CoseError(
      'ERR_SIGNATURE_INVALID',
      `this is no DER-encoded ECDSA signature for ${found.name}`,
    );
  const reader = openSequence(requireBytes(der, 'the signature'), malformed);
  const halves = [reader.unsigned(), reader.unsigned()];
  reader.end();
  if (halves.some(({ length }) => length === 0 || length > found.size)) throw malformed();
  return concatBytes(halves.map((half) => padStart(half, found.size)));
}

const LENGTHS = [64, 96, 128, 132];

/** Turns a signature in COSE's form into DER, on a curve of 256, 384, 512 or 521 bits. */
export function ecdsaSignatureToDer(signature: Uint8Array): Bytes {
  const size = requireBytes(signature, 'the signature').length / 2;
  if (!LENGTHS.includes(signature.length)) {
    throw new CoseError(
      'ERR_SIGNATURE_INVALID',
      `an ECDSA signature has 64, 96, 128 or 132 bytes, not ${signature.length}`,
    );
  }
  return derWriter.sequence(
    derWriter.integer(signature.subarray(0, size)),
    derWriter.integer(signature.subarray(size)),
  );
}
