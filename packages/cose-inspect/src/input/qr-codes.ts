// The encodings that fit the alphanumeric mode of a QR code.

const BASE45 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:';
const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

/** Decodes RFC 9285, in which a space is a digit. `undefined` for anything else. */
export function fromBase45(text: string): Uint8Array | undefined {
  if (text.length % 3 === 1) return undefined;
  const bytes = new Uint8Array(Math.floor((text.length * 2) / 3));
  let length = 0;
  for (let start = 0; start < text.length; start += 3) {
    const digits = Math.min(3, text.length - start);
    let value = 0;
    for (let at = start + digits - 1; at >= start; at--) {
      const digit = BASE45.indexOf(text.charAt(at));
      if (digit < 0) return undefined;
      value = value * BASE45.length + digit;
    }
    // Section 6: a group that exceeds its one or two bytes is refused.
    if (value >= 256 ** (digits - 1)) return undefined;
    if (digits === 3) bytes[length++] = value >> 8;
    bytes[length++] = value & 0xff;
  }
  return bytes;
}

/** Decodes RFC 4648 section 6 in either case, padded or not. `undefined` for anything else. */
export function fromBase32(text: string): Uint8Array | undefined {
  const digits = text.replace(/={1,6}$/, '');
  if (/[^A-Za-z2-7]/.test(digits)) return undefined;
  const bytes = new Uint8Array(Math.floor((digits.length * 5) / 8));
  let [length, bits, pending] = [0, 0, 0];
  for (const digit of digits.toUpperCase()) {
    pending = (pending << 5) | BASE32.indexOf(digit);
    bits += 5;
    if (bits < 8) continue;
    bits -= 8;
    bytes[length++] = pending >> bits;
    pending &= (1 << bits) - 1;
  }
  return bits < 5 ? bytes : undefined;
}
