// Claims and payloads, cut to a size that can be shown.
import { toHex } from '@x/cbor-canonical';
import { CLAIM_NAMES, escapeControls, plainText, type Json } from '@x/cose-inspect';
import type { Claim, Contents } from '../protocol.ts';

const MAX_CLAIMS = 100;
/** Of all the claims together, the members that get a line of their own. */
const MAX_MEMBERS = 400;
const MAX_NESTING = 6;
const MAX_LENGTH = 2000;
const SHORT_VALUE = 40;
const DATES = new Set(['exp', 'nbf', 'iat']);

function cut(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** The members of an array or map. A marked value, such as `{"$bytes": …}`, has none. */
function membersOf(value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || value === null) return [];
  const entries: [string, unknown][] = Object.entries(value);
  if (Array.isArray(value)) return entries.map(([at, member]) => [`[${at}]`, member]);
  return entries.length === 1 && /^\$\w+$/.test(entries[0]?.[0] ?? '') ? [] : entries;
}

/** The claims of a token. */
export function claimContents(json: Json): Contents {
  let room = MAX_MEMBERS;
  function claimOf([label, value]: [string, unknown], depth: number): Claim {
    const name = escapeControls(cut(label));
    const text = JSON.stringify(value);
    const members = membersOf(value);
    const isUnfolded = text.length > SHORT_VALUE && depth < MAX_NESTING && members.length <= room;
    if (members.length === 0 || !isUnfolded) return { name, value: escapeControls(cut(text)) };
    room -= members.length;
    return { name, members: members.map((member) => claimOf(member, depth + 1)) };
  }
  const entries: [string, unknown][] = Object.entries(json ?? {});
  const claims = entries.slice(0, MAX_CLAIMS).map(([label, value]) => ({
    ...claimOf([label, value], 0),
    meaning: /^-?\d+$/.test(label) ? CLAIM_NAMES[Number(label)] : undefined,
    seconds: DATES.has(label) && typeof value === 'number' ? value : undefined,
  }));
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
