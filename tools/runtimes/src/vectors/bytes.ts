// Only what every runtime has: no Buffer.
export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
export const fromUtf8 = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export function fromHex(text: string): Uint8Array {
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

export function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

export function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(String.fromCharCode(...bytes));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** A copy with one bit changed, in the middle of the last occurrence of `part`. */
export function flipWithin(whole: Uint8Array, part: Uint8Array): Uint8Array {
  const start = whole.findLastIndex((_, at) => part.every((byte, i) => whole[at + i] === byte));
  if (start < 0 || part.length === 0) throw new Error('the part to change is not in the message');
  return whole.map((byte, at) => (at === start + (part.length >> 1) ? byte ^ 1 : byte));
}
