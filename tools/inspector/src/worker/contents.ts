// Claims and payloads, cut to a size that can be shown.
import { toHex } from '@x/cbor-canonical';
import { escapeControls, plainText, type Json } from '@x/cose-inspect';
import type { Claim, Contents } from '../protocol.ts';

const MAX_CLAIMS = 100;
const MAX_LENGTH = 2000;
const DATES = new Set(['exp', 'nbf', 'iat']);

function cut(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** The claims of a token. */
export function claimContents(json: Json): Contents {
  const entries: [string, unknown][] = Object.entries(json ?? {});
  const claims = entries.slice(0, MAX_CLAIMS).map(([name, value]): Claim => {
    const shown = [escapeControls(cut(name)), escapeControls(cut(JSON.stringify(value)))] as const;
    return DATES.has(name) && typeof value === 'number' ? [...shown, value] : shown;
  });
  const rest = entries.length - claims.length;
  return { claims, note: rest > 0 ? `${rest} more are not shown` : '' };
}

/** Any other payload, as text if it is that, or else as hex. */
export function payloadContents(payload: Uint8Array): Contents {
  const text = plainText(payload);
  const size = `${payload.length.toLocaleString('en')} byte${payload.length === 1 ? '' : 's'}`;
  return text === undefined
    ? { preview: cut(toHex(payload.subarray(0, MAX_LENGTH))), note: `${size}, shown as hex` }
    : { preview: cut(text).split(/\r?\n/).map(escapeControls).join('\n'), note: `${size} of text` };
}
