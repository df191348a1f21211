// Keys as databases, APIs and vaults store them.
import { CborTag, decodeFirst, type CborValue } from '@x/cbor-canonical';
import * as iana from '@x/cose-core/iana';
import { fromBase64, isBytes, isMap, toHex } from '@x/cose-core/toolkit';
import { decodeDetached } from '../cose-key.ts';
import { invalidKey } from '../errors.ts';

/** Characters of hex or base64. The largest keys have a few tens of thousands. */
const MAX_ENCODED_LENGTH = 2 ** 20;

/**
 * The bytes that hex, base64 or base64url spells. Hex goes first, since no key's base64 is hex too.
 * It may begin with `0x`, or with `\x` as PostgreSQL writes it.
 */
export function decodeText(text: string): Uint8Array | undefined {
  if (text.length > MAX_ENCODED_LENGTH) return undefined;
  const digits = text.replace(/^[0\\]x/i, '').replace(/[\s:]+/g, '');
  if (digits.length % 2 === 1 || /[^\da-f]/i.test(digits)) return fromBase64(text);
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

/** The bytes of a `Buffer` that went through JSON; `undefined` for anything else. */
export function bufferFromJson(value: unknown): Uint8Array | undefined {
  if (typeof value !== 'object' || value === null || 'kty' in value) return undefined;
  if (!('type' in value && value.type === 'Buffer' && 'data' in value)) return undefined;
  const isByte = (each: unknown): boolean => typeof each === 'number' && each === (each & 0xff);
  if (Array.isArray(value.data) && value.data.every(isByte)) return Uint8Array.from(value.data);
  throw invalidKey("a Buffer's data must be an array of integers from 0 to 255");
}

/** What tag 24 holds (RFC 8949 section 3.4.5.1). Any other value is returned as it is. */
export function withoutTag24(value: CborValue): CborValue {
  if (!(value instanceof CborTag) || value.tag !== iana.TAG_ENCODED_CBOR) return value;
  return isBytes(value.value) ? decodeDetached(value.value) : value;
}

/** Whether bytes begin with a whole COSE_Key or a set of them, which have a kty. */
export function opensCoseKey(bytes: Uint8Array): boolean {
  try {
    const items = [withoutTag24(decodeFirst(bytes).value)].flat();
    return items.some((item) => isMap(item) && item.has(iana.KEY_KTY));
  } catch {
    return false;
  }
}

/** Whether bytes begin as the DER of a key does: a SEQUENCE of a SEQUENCE or an INTEGER. */
export function opensDer(bytes: Uint8Array): boolean {
  return /^30([0-7].|81..|82....)(30|02)/.test(toHex(bytes.subarray(0, 5)));
}

/** A JWK with the standard names for those of Azure Key Vault, such as `EC-HSM` and `P-256K`. */
export function withStandardNames(jwk: Record<string, unknown>): Record<string, unknown> {
  const { kty, crv } = jwk;
  return {
    ...jwk,
    kty: typeof kty === 'string' ? kty.replace(/^(EC|RSA)-HSM$/, '$1') : kty,
    crv: crv === 'P-256K' ? 'secp256k1' : crv,
  };
}
