// RFC 4648 section 5, as JWKs and thumbprint URIs use it.

/** Encodes without padding. */
export function toBase64url(bytes: Uint8Array): string {
  let binary = '';
  // In slices, because the number of arguments to a call is bounded.
  for (let i = 0; i < bytes.length; i += 4096) {
    binary += String.fromCharCode(...bytes.subarray(i, i + 4096));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Decodes, with or without padding. Returns `undefined` for text that is not base64url. */
export function fromBase64url(text: string): Uint8Array | undefined {
  if (/[^\w=-]/.test(text)) return undefined;
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  } catch {
    return undefined;
  }
}
