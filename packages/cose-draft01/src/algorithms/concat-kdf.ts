// RFC 7518 section 4.6.2.
import { concatBytes, isBytes, subtle, utf8 } from '@x/cose-core/toolkit';
import { HEADER } from '../code-points.ts';
import { EMPTY, invalidHeader } from '../headers.ts';
import type { Incoming, Target } from './types.ts';

const DIGEST_LENGTH = 32;

function uint32(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function party(layer: Incoming, name: 'apu' | 'apv'): Uint8Array {
  const value = layer.getHeader(HEADER[name]);
  if (value === undefined) return EMPTY;
  if (isBytes(value)) return value;
  throw invalidHeader(`${name} must be a byte string`);
}

/** Derives a key from a shared secret. AlgorithmID is the algorithm's name, never its number. */
export async function concatKdf(
  secret: Uint8Array,
  { name, keyLength }: Pick<Target, 'name' | 'keyLength'>,
  layer: Incoming,
): Promise<Uint8Array> {
  const info = [utf8(name), party(layer, 'apu'), party(layer, 'apv')].flatMap((field) => [
    uint32(field.length),
    field,
  ]);
  const rounds: Uint8Array[] = [];
  while (rounds.length * DIGEST_LENGTH < keyLength) {
    const input = concatBytes([uint32(rounds.length + 1), secret, ...info, uint32(keyLength * 8)]);
    rounds.push(new Uint8Array(await subtle().digest('SHA-256', input)));
  }
  return concatBytes(rounds).slice(0, keyLength);
}
