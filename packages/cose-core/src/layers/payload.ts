// Embedded and detached content: RFC 9052 section 2.
import { requireBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';

/** The payload or ciphertext to check: what the message carries or the caller passes, never both. */
export function resolveContent(
  content: Uint8Array | null | undefined,
  {
    detachedPayload,
    requireDetached,
  }: {
    readonly detachedPayload?: Uint8Array | undefined;
    readonly requireDetached?: boolean | undefined;
  },
): Uint8Array {
  if (content) {
    if (detachedPayload === undefined && !requireDetached) return content;
    throw new CoseError(
      'ERR_PAYLOAD_NOT_DETACHED',
      'the payload is embedded, but a detached one was given or required',
    );
  }
  if (detachedPayload !== undefined) return requireBytes(detachedPayload, 'detachedPayload');
  throw new CoseError('ERR_PAYLOAD_MISSING', 'the payload is detached: pass detachedPayload');
}
