// The statuses of many tokens, packed into bytes: section 4.1.
import { CoseError } from '@x/cose-core';
import { checkSettings, type Rules } from '@x/cwt/toolkit';
import { COUNT, isUnsigned, URI } from './settings.ts';

/** The status of a token that stands. Every entry of a new list has it. */
export const STATUS_VALID = 0;
/** The status of a token that is taken back for good, which the specification calls INVALID. */
export const STATUS_REVOKED = 1;
/** The status of a token that is out of use for a time. It needs a list of 2 bits or more. */
export const STATUS_SUSPENDED = 2;

/** 16 MiB, which hold 134 million statuses of one bit. */
export const DEFAULT_MAX_LIST_BYTES = 16_777_216;

/** The width of a status. */
export type Bits = 1 | 2 | 4 | 8;

/** The statuses of many tokens, each at the index that its token names. */
export interface StatusList {
  readonly bits: Bits;
  /** The number of entries. They fill whole bytes, so it may be above the size that was asked for. */
  readonly size: number;
  /** Where the issuer names all its lists (section 9). Nothing here fetches it. */
  readonly aggregationUri: string | undefined;
  /** The status at an index. Throws for an index outside the list. */
  get(index: number): number;
  /** Changes the status at an index. Throws for an index outside the list, or too wide a status. */
  set(index: number, status: number): void;
}

/** The settings of a new list. None may be `undefined`, and an unknown one is refused. */
export interface StatusListSettings {
  /** The number of tokens that it has room for. */
  readonly size: number;
  /** The width of a status. Default 1, which tells valid from revoked. */
  readonly bits?: Bits;
  readonly aggregationUri?: string;
  /** The most bytes that the statuses may take, uncompressed. Default 16 MiB. */
  readonly maxListBytes?: number;
}

export function isBits(value: unknown): value is Bits {
  return value === 1 || value === 2 || value === 4 || value === 8;
}

export function tooLarge(maxListBytes: number): CoseError {
  const message = `the status list exceeds maxListBytes (${maxListBytes})`;
  return new CoseError('ERR_LIMIT_STATUS_LIST', message);
}

/** A list over its uncompressed bytes. Within a byte, the first entry has the lowest bits. */
export class PackedList implements StatusList {
  readonly bits: Bits;
  readonly size: number;
  readonly aggregationUri: string | undefined;
  readonly bytes: Uint8Array;

  constructor(bits: Bits, bytes: Uint8Array, aggregationUri: string | undefined) {
    this.bits = bits;
    this.size = (bytes.length * 8) / bits;
    this.aggregationUri = aggregationUri;
    this.bytes = bytes;
    // An assignment such as `list[7] = 1` must not pass for a revocation.
    Object.freeze(this);
  }

  get(index: number): number {
    const { shift, byte, mask } = this.#locate(index);
    return (byte >> shift) & mask;
  }

  set(index: number, status: number): void {
    const { at, shift, byte, mask } = this.#locate(index);
    if (!isUnsigned(status) || status > mask) {
      const message = `with bits of ${this.bits}, a status is a number from 0 to ${mask}`;
      throw new CoseError('ERR_INVALID_ARGUMENT', message);
    }
    this.bytes[at] = (byte & ~(mask << shift)) | (status << shift);
  }

  #locate(index: number): { at: number; shift: number; byte: number; mask: number } {
    const perByte = 8 / this.bits;
    const at = isUnsigned(index) ? Math.floor(index / perByte) : -1;
    const byte = this.bytes[at];
    if (byte === undefined) {
      const message = `the index must be a whole number below the list's size, ${this.size}`;
      throw new CoseError('ERR_INVALID_ARGUMENT', message);
    }
    return { at, shift: (index % perByte) * this.bits, byte, mask: 2 ** this.bits - 1 };
  }
}

const RULES: Rules<StatusListSettings> = {
  size: COUNT,
  bits: ['1, 2, 4 or 8', isBits],
  aggregationUri: URI,
  maxListBytes: COUNT,
};

/**
 * Makes a list in which every token is valid.
 *
 * @example
 * const list = createStatusList({ size: 100_000 });
 * list.set(7, STATUS_REVOKED);
 */
export function createStatusList(settings: StatusListSettings): StatusList {
  const checked = checkSettings(settings, RULES, ['size']);
  const { size, bits = 1, aggregationUri, maxListBytes = DEFAULT_MAX_LIST_BYTES } = checked;
  const length = Math.ceil((size * bits) / 8);
  if (length > maxListBytes) throw tooLarge(maxListBytes);
  return new PackedList(bits, new Uint8Array(length), aggregationUri);
}
