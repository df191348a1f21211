// Writes as much of DER (ITU-T X.690) as keys, signatures and key derivations need.
import type { Bytes } from '@x/cbor-canonical';
import { concatBytes, stripLeadingZeros } from './bytes.ts';

/** One whole element, in bytes that own their `ArrayBuffer`. */
export type Der = Bytes;

const INTEGER = 0x02;
const BIT_STRING = 0x03;
const OCTET_STRING = 0x04;
const NULL = 0x05;
const OID = 0x06;
export const SEQUENCE = 0x30;
const EXPLICIT = 0xa0;

/** Marks a length of several bytes, a negative INTEGER, and an arc that goes on. */
export const HIGH_BIT = 0x80;

/** The digits of a whole number in a base, the most significant first. */
function digitsOf(value: number, base: number): number[] {
  return value < base ? [value] : [...digitsOf(Math.floor(value / base), base), value % base];
}

function element(tag: number, ...content: readonly Uint8Array[]): Der {
  const length = content.reduce((sum, part) => sum + part.length, 0);
  const digits = digitsOf(length, 256);
  const head = length < HIGH_BIT ? digits : [HIGH_BIT + digits.length, ...digits];
  return concatBytes([Uint8Array.of(tag, ...head), ...content]);
}

export const sequence = (...members: readonly Uint8Array[]): Der => element(SEQUENCE, ...members);

export const octetString = (bytes: Uint8Array): Der => element(OCTET_STRING, bytes);

export const bitString = (bytes: Uint8Array): Der => element(BIT_STRING, Uint8Array.of(0), bytes);

export const explicit = (number: number, inner: Uint8Array): Der =>
  element(EXPLICIT + number, inner);

export function integer(bytes: Uint8Array): Der {
  const digits = stripLeadingZeros(bytes);
  const [first] = digits;
  // Section 8.3: there is at least one byte, and the first bit is the sign.
  const needsZero = first === undefined || first >= HIGH_BIT;
  return element(INTEGER, new Uint8Array(needsZero ? 1 : 0), digits);
}

/** Section 8.19: the first two arcs make one number, and each number is written in base 128. */
export function oid(dotted: string): Der {
  const [first = 0, second = 0, ...rest] = dotted.split('.').map(Number);
  const content = [first * 40 + second, ...rest].flatMap((arc) =>
    digitsOf(arc, 128).map((digit, at, all) => (at < all.length - 1 ? HIGH_BIT + digit : digit)),
  );
  return element(OID, Uint8Array.from(content));
}

/** The tags of DER, and a writer for each type. */
export interface DerWriter {
  /** The first byte of each type. That of `[n]` is `EXPLICIT + n`. */
  readonly tags: Readonly<
    Record<
      'INTEGER' | 'BIT_STRING' | 'OCTET_STRING' | 'NULL' | 'OID' | 'SEQUENCE' | 'EXPLICIT',
      number
    >
  >;
  /** A SEQUENCE of elements. */
  readonly sequence: (...members: readonly Uint8Array[]) => Bytes;
  /** An INTEGER that is not negative, from big-endian bytes. */
  readonly integer: (bytes: Uint8Array) => Bytes;
  /** An OBJECT IDENTIFIER from well-formed dotted text, each of whose arcs is below 2^53. */
  readonly oid: (dotted: string) => Bytes;
  /** An OCTET STRING. */
  readonly octetString: (bytes: Uint8Array) => Bytes;
  /** A BIT STRING of whole bytes. */
  readonly bitString: (bytes: Uint8Array) => Bytes;
  /** The tag `[number]`, up to 30, around an element. */
  readonly explicit: (number: number, inner: Uint8Array) => Bytes;
  /** NULL. */
  readonly null: () => Bytes;
}

/**
 * Writes DER, for a platform that takes keys in no other form.
 *
 * @example
 * const rsaEncryption = der.sequence(der.oid('1.2.840.113549.1.1.1'), der.null());
 */
export const der: DerWriter = {
  tags: { INTEGER, BIT_STRING, OCTET_STRING, NULL, OID, SEQUENCE, EXPLICIT },
  sequence,
  integer,
  oid,
  octetString,
  bitString,
  explicit,
  null: () => element(NULL),
};
