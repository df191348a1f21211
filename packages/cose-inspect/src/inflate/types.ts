export type Compression = 'zlib' | 'gzip';

/**
 * Inflates the stream that `input` begins with, checks its checksum, and says how many bytes it
 * took. Gives `undefined` once the content exceeds `limit`, and throws zlib's complaint of damage.
 */
export type Inflate = (
  input: Uint8Array,
  compression: Compression,
  limit: number,
) => { readonly content: Uint8Array; readonly consumed: number } | undefined;
