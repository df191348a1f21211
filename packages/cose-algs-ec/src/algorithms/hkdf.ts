// HKDF (RFC 5869) from an engine's HMAC. Node's own HKDF, in node:crypto and in WebCrypto, stops at
// 1,024 bytes of info, and a KDF context may be longer.
import { concatBytes, hkdfExpand } from '@x/cose-core/toolkit';
import type { EcdhEngine } from '../engines/primitives.ts';
import type { KdfHash } from '../parameters.ts';

/** Extracts and expands to `length` bytes. */
export async function hkdf(
  { hmac }: Pick<EcdhEngine, 'hmac'>,
  hash: KdfHash,
  secret: Uint8Array,
  salt: Uint8Array | undefined,
  info: Uint8Array,
  length: number,
): Promise<Uint8Array> {
  // HMAC pads its key with zeros, so one zero is the default salt. WebCrypto takes no empty key.
  const extracted = await hmac(hash, salt?.length ? salt : Uint8Array.of(0), secret);
  return await hkdfExpand((chunks) => hmac(hash, extracted, concatBytes(chunks)), info, length);
}
