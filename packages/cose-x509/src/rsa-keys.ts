// What an issuer's RSA key may sign with: RFC 4055.
import { stripLeadingZeros } from '@x/cose-core/toolkit';
import { Tag } from './der/reader.ts';
import { readDer } from './der/strictness.ts';
import { numberOf } from './der/values.ts';
import { readAlgorithm, type Algorithm } from './fields.ts';
import type { Hash, Scheme } from './platform/types.ts';

export const RSA_ENCRYPTION = '1.2.840.113549.1.1.1';
export const RSASSA_PSS = '1.2.840.113549.1.1.10';
const MGF1 = '1.2.840.113549.1.1.8';

const DEFAULT_SALT_LENGTH = 20;

const PSS_HASHES: Readonly<Record<string, Hash>> = {
  '2.16.840.1.101.3.4.2.1': 'SHA-256',
  '2.16.840.1.101.3.4.2.2': 'SHA-384',
  '2.16.840.1.101.3.4.2.3': 'SHA-512',
};

/** Section 3.1. The default hash is SHA-1, so both hashes must be stated. */
export function pssScheme(parameters: Uint8Array): (Scheme & { saltLength: number }) | undefined {
  const fields = readDer(parameters, Tag.SEQUENCE);
  const [hashAlgorithm, mask] = [0, 1].map((number) => {
    const member = fields.optional(Tag.CONSTRUCTED + number)?.last(Tag.SEQUENCE);
    return member && readAlgorithm(member);
  });
  const [saltLength = DEFAULT_SALT_LENGTH, trailer = 1] = [2, 3].map((number) => {
    const member = fields.optional(Tag.CONSTRUCTED + number)?.last(Tag.INTEGER);
    return member && numberOf(member);
  });
  fields.finish();
  if (!hashAlgorithm || mask?.id !== MGF1 || !mask.parameters) return undefined;
  if (readAlgorithm(readDer(mask.parameters, Tag.SEQUENCE)).id !== hashAlgorithm.id)
    return undefined;
  const hash = PSS_HASHES[hashAlgorithm.id];
  const isSound = trailer === 1 && saltLength >= 0 && saltLength < 2 ** 31;
  return hash && isSound ? { name: 'RSA-PSS', hash, saltLength } : undefined;
}

/** Section 3.3: a key that is marked for PSS does nothing else, and may fix the hash. */
export function rsaKeyAllows({ id, parameters }: Algorithm, scheme: Scheme): boolean {
  if (id === RSA_ENCRYPTION) return true;
  if (id !== RSASSA_PSS || scheme.saltLength === undefined) return false;
  if (!parameters) return true;
  const fixed = pssScheme(parameters);
  return fixed !== undefined && fixed.hash === scheme.hash && fixed.saltLength <= scheme.saltLength;
}

/** The bits of an RSAPublicKey's modulus, and its exponent. */
export function rsaSizesOf(publicKey: Uint8Array): { bits: number; exponent: number } {
  const fields = readDer(publicKey, Tag.SEQUENCE);
  const digits = stripLeadingZeros(fields.take(Tag.INTEGER).content);
  const bitsInFirstByte = 32 - Math.clz32(digits[0] ?? 0);
  const exponent = numberOf(fields.last(Tag.INTEGER));
  return { bits: (digits.length - 1) * 8 + bitsInFirstByte, exponent };
}
