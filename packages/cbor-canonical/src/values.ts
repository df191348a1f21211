// The generic data model of RFC 8949 section 2, as JavaScript values.

/** Any CBOR data item. Decoding gives real arrays and `Map`s. */
export type CborValue =
  | number
  | bigint
  | string
  | boolean
  | null
  | undefined
  | Uint8Array
  | readonly CborValue[]
  | ReadonlyMap<CborValue, CborValue>
  | CborTag
  | CborSimple
  | CborFloat;

// Each `brand` exists for the type checker alone: it keeps look-alike objects out of CborValue.

/** A tagged item, such as `new CborTag(1, 1363896240)`. Bignums decode to `bigint` instead. */
export class CborTag {
  declare protected readonly brand: never;
  declare readonly tag: number | bigint;
  declare readonly value: CborValue;

  constructor(tag: number | bigint, value: CborValue) {
    this.tag = tag;
    this.value = value;
  }
}

/** A simple value that JavaScript has no name for: 0 to 19, or 32 to 255. */
export class CborSimple {
  declare protected readonly brand: never;
  declare readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** A float that stays one although its value is whole: `new CborFloat(1)` is `1.0`, never `1`. */
export class CborFloat {
  declare protected readonly brand: never;
  declare readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/**
 * Bytes that are in no shared memory, so that `fetch`, `Blob` and WebCrypto take them. It is
 * `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 reads it as `Uint8Array`.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;
