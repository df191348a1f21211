// A token as programs hold it.
import { CoseError } from '@x/cose-core';
import { fromBase64url, isBytes, requireBytes } from '@x/cose-core/toolkit';

/** A token: its bytes, or those as base64url. */
export type TokenInput = Uint8Array | ArrayBuffer | string;

const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  Object.prototype.toString.call(value) === '[object ArrayBuffer]';

/** A JWT's header is JSON, which in base64url begins with "ey". No COSE message does. */
function refuseJwt(start: string): void {
  if (start === 'ey') throw new CoseError('ERR_CWT_MALFORMED', 'the token is a JWT, not a CWT');
}

function fromText(token: string): Uint8Array {
  refuseJwt(token.slice(0, 2));
  const bytes = fromBase64url(token);
  if (bytes?.length) return bytes;
  throw new CoseError('ERR_CWT_MALFORMED', 'the token is not base64url');
}

/** The bytes of a token. */
export function tokenBytes(token: TokenInput): Uint8Array {
  if (typeof token === 'string') return fromText(token);
  const given = !isBytes(token) && isArrayBuffer(token) ? new Uint8Array(token) : token;
  const bytes = requireBytes(given, 'the token');
  refuseJwt(String.fromCharCode(bytes[0] ?? 0, bytes[1] ?? 0));
  return bytes;
}

/** The error for a token that only `verifyCwt` reads. */
export function notSimple(): CoseError {
  return new CoseError(
    'ERR_MESSAGE_TYPE',
    'the token is not signed or MACed with one key: use verifyCwt',
  );
}
