// RFC 4648 section 5, as JWKs and thumbprint URIs use it.

/**
 * Both directions work in slices, because each character that is replaced takes dozens of bytes of
 * heap. It is a multiple of three and of four, so that only the last slice has padding.
 */
const SLICE = 3072;

/** Encodes without padding. */
export function toBase64url(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += SLICE) {
    const binary = String.fromCharCode(...bytes.subarray(at, at + SLICE));
    text += btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  }
  return text;
}

/** Decodes, with or without padding. Returns `undefined` for text that is not base64url. */
export function fromBase64url(text: string): Uint8Array | undefined {
  if (/[^\w=-]|=[^=]/.test(text)) return undefined;
  const digits = text.search(/=|$/);
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4));
  try {
    for (let at = 0, length = 0; at < text.length; at += SLICE) {
      const binary = atob(
        text
          .slice(at, at + SLICE)
          .replaceAll('-', '+')
          .replaceAll('_', '/'),
      );
      for (let i = 0; i < binary.length; i++) bytes[length++] = binary.charCodeAt(i);
    }
    return bytes;
  } catch {
    return undefined;
  }
}

/**
 * Decodes base64 or base64url, wrapped or not, padded or not. Returns `undefined` for other text.
 * Limit untrusted text first: this takes dozens of bytes of heap for each character.
 */
export function fromBase64(text: string): Uint8Array | undefined {
  return fromBase64url(text.replace(/\s+/g, '').replaceAll('+', '-').replaceAll('/', '_'));
}
