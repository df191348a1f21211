// Keys, and CBOR that the encoder would not write or could not hold.
import { encode } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { KEY_KTY, KTY_RSA, RSA_E, RSA_N } from '@x/cose-core/iana';

export const registry = cose.createFullRegistry();
export const options = { registry };
export const PAYLOAD = Uint8Array.of(1, 2, 3);
export const macKey = cose.keyFromSecret(new Uint8Array(32).fill(1), { alg: cose.HMAC_256_256.id });
export const wrappingKey = cose.keyFromSecret(new Uint8Array(16).fill(2));

/** Joins bytes and hex. */
export function join(...parts: (Uint8Array | string)[]): Uint8Array {
  return Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)),
  );
}

/** The same bytes or hex, many times. */
export function repeat(part: Uint8Array | string, count: number): Uint8Array {
  const unit = join(part);
  return Buffer.alloc(unit.length * count, unit);
}

const MAJOR_TYPES = { bytes: 0x40, text: 0x60, array: 0x80, map: 0xa0 };

/** The head of an item (RFC 8949 section 3). */
export function head(type: keyof typeof MAJOR_TYPES, length: number): Uint8Array {
  return encode(length).map((byte, at) => (at === 0 ? byte | MAJOR_TYPES[type] : byte));
}

export const byteString = (content: Uint8Array): Uint8Array =>
  join(head('bytes', content.length), content);

export const arrayOf = (item: Uint8Array | string, count: number): Uint8Array =>
  join(head('array', count), repeat(item, count));

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** A public key with a modulus of all ones. */
export function rsaKey(bits: number): cose.CoseKey {
  const modulus = new Uint8Array(Math.ceil(bits / 8)).fill(0xff);
  modulus[0] = 0xff >> (-bits & 7);
  const parameters = new Map<number, cose.CborValue>([
    [KEY_KTY, KTY_RSA],
    [RSA_N, modulus],
    [RSA_E, Uint8Array.of(1, 0, 1)],
  ]);
  return cose.decodeKey(encode(parameters));
}
