// The first byte of an empty item of each type: RFC 8949 section 3.1.
const BYTES = 0x40;
const TEXT = 0x60;
export const ARRAY = 0x80;

/** Bytes that follow the first byte of a byte string's shortest head (RFC 8949 section 3). */
function lengthWidth(length: number): number {
  return length < 24 ? 0 : length < 0x100 ? 1 : length < 0x10000 ? 2 : length < 2 ** 32 ? 4 : 8;
}

/**
 * A Sig_structure, MAC_structure or Enc_structure, in the minimal form of RFC 9052 section 9: an
 * array of a short context and byte strings. It is written here so that a reader needs no encoder.
 *
 * With `headOfLast`, it ends before the bytes of the last field, which the caller supplies.
 */
export function encodeStructure(
  context: string,
  fields: readonly Uint8Array[],
  headOfLast?: boolean,
): Uint8Array {
  const copied = headOfLast ? fields.length - 1 : fields.length;
  const size = fields.reduce(
    (sum, { length }, i) => sum + 1 + lengthWidth(length) + (i < copied ? length : 0),
    2 + context.length,
  );
  const out = new Uint8Array(size);
  let at = 0;
  out[at++] = ARRAY + 1 + fields.length;
  out[at++] = TEXT + context.length;
  for (let i = 0; i < context.length; i++) out[at++] = context.charCodeAt(i);
  fields.forEach((field, i) => {
    const { length } = field;
    let width = lengthWidth(length);
    out[at++] = width ? BYTES + 24 + Math.log2(width) : BYTES + length;
    while (width--) out[at++] = length / 256 ** width;
    if (i < copied) {
      out.set(field, at);
      at += length;
    }
  });
  return out;
}

/** Bytes to sign or MAC, in whichever form a plugin takes them. */
export interface Authenticated {
  whole(): Uint8Array;
  chunks(): readonly Uint8Array[];
}

/** A structure whose last field is the payload, which its chunks do not copy. */
export function structureOver(
  context: string,
  fields: readonly Uint8Array[],
  payload: Uint8Array,
): Authenticated {
  const all = [...fields, payload];
  return {
    whole: () => encodeStructure(context, all),
    chunks: () => [encodeStructure(context, all, true), payload],
  };
}

/** Bytes that need no further structure. */
export function bare(data: Uint8Array): Authenticated {
  return { whole: () => data, chunks: () => [data] };
}
