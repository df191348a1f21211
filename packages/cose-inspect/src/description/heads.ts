// The heads of CBOR items: RFC 8949 section 3. Decoding is the codec's; this only measures.

const [BYTES, TEXT, ARRAY, MAP, TAG] = [2, 3, 4, 5, 6];
const INFO_MASK = 31;
const ONE_BYTE = 24;
const EIGHT_BYTES = 27;
const INDEFINITE = 31;

/** Those of a COSE_Mac. */
const MOST_FIELDS = 5;

/** Bytes that are no CBOR almost always show it within so many heads. */
const TELLING_HEADS = 64;

/** Whether an initial byte opens an item that ends with a break. */
export function isIndefinite(initial: number): boolean {
  return (initial & INFO_MASK) === INDEFINITE;
}

/** Whether an initial byte opens a tag. */
export function isTag(initial: number): boolean {
  return initial >> 5 === TAG;
}

/** The initial byte, and the 1, 2, 4 or 8 bytes of argument that it asks for. */
export function headLength(initial: number): number {
  const info = initial & INFO_MASK;
  return info >= ONE_BYTE && info !== INDEFINITE ? 1 + 2 ** (info - ONE_BYTE) : 1;
}

/** The argument of the head at an offset, such as a string's length. */
export function argumentAt(bytes: Uint8Array, at: number): number {
  const initial = bytes[at] ?? 0;
  const length = headLength(initial);
  let argument = length === 1 ? initial & INFO_MASK : 0;
  for (let next = 1; next < length; next++) argument = argument * 256 + (bytes[at + next] ?? 0);
  return argument;
}

/** Whether bytes begin with an array of a message's length, under any tags. */
export function mayBeMessage(bytes: Uint8Array): boolean {
  let at = 0;
  for (let tags = 0; tags < TELLING_HEADS && isTag(bytes[at] ?? 0); tags++) {
    at += headLength(bytes[at] ?? 0);
  }
  const initial = bytes[at] ?? 0;
  return initial >> 5 === ARRAY && (isIndefinite(initial) || argumentAt(bytes, at) <= MOST_FIELDS);
}

/**
 * Whether bytes could be whole items. It spares most other bytes a decoding that fails, which costs
 * as much as reading a hundred items.
 */
export function mayBeCbor(bytes: Uint8Array): boolean {
  let [at, owed] = [0, 1];
  for (let heads = 0; heads < TELLING_HEADS && at < bytes.length; heads++) {
    const initial = bytes[at] ?? 0;
    const major = initial >> 5;
    if (isIndefinite(initial)) return major >= BYTES && major <= MAP;
    if ((initial & INFO_MASK) > EIGHT_BYTES) return false;
    const argument = argumentAt(bytes, at);
    at += headLength(initial);
    owed = Math.max(owed - 1, 0);
    if (major === BYTES || major === TEXT) at += argument;
    else if (major === ARRAY) owed += argument;
    else if (major === MAP) owed += 2 * argument;
    else if (major === TAG) owed += 1;
  }
  return at + owed <= bytes.length;
}
