// COSE_KDF_Context: RFC 9053 section 5.2.
import type { Bytes, CborValue } from '@x/cbor-canonical';
import { equalBytes, isBytes, requireBytes } from '../bytes.ts';
import { encodeCbor } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import * as iana from '../iana/headers.ts';
import { isLabel } from '../labels.ts';
import type {
  KeyTarget,
  OutgoingRecipientLayer,
  RecipientLayer,
} from '../plugins/recipient-types.ts';

/** The headers that `encodeKdfContext` reads: part of a plugin's `understoodLabels`. */
export const KDF_CONTEXT_LABELS: readonly number[] = [
  iana.HEADER_PARTY_U_IDENTITY,
  iana.HEADER_PARTY_U_NONCE,
  iana.HEADER_PARTY_U_OTHER,
  iana.HEADER_PARTY_V_IDENTITY,
  iana.HEADER_PARTY_V_NONCE,
  iana.HEADER_PARTY_V_OTHER,
];

const FRESH_BYTES = 32;

function fitsField(label: number, value: CborValue): boolean {
  const isNonce = label === iana.HEADER_PARTY_U_NONCE || label === iana.HEADER_PARTY_V_NONCE;
  return isBytes(value) || (isNonce && typeof value !== 'string' && isLabel(value));
}

function sameField(a: CborValue, b: CborValue): boolean {
  return isBytes(a) && isBytes(b) ? equalBytes(a, b) : a === b;
}

/** One field, from its header or from the caller. Where both give it, they must agree. */
function field(layer: RecipientLayer, label: number, given: CborValue): CborValue {
  const sent = layer.getHeader(label);
  const known = typeof given === 'bigint' && !isLabel(given) ? Number(given) : given;
  if (sent !== undefined && !fitsField(label, sent)) {
    throw new CoseError('ERR_HEADER_INVALID', `header ${label} has a value of the wrong type`);
  }
  if (known === undefined) return sent ?? null;
  if (!fitsField(label, known)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'kdfContext takes bytes, or an integer as a nonce');
  }
  if (sent !== undefined && !sameField(sent, known)) {
    throw new CoseError('ERR_KDF_CONTEXT_MISMATCH', `header ${label} differs from kdfContext`);
  }
  return known;
}

function optional(value: Uint8Array | undefined, name: string): Uint8Array[] {
  return value === undefined ? [] : [requireBytes(value, name)];
}

/**
 * The `info` of a recipient's KDF. `target` is the algorithm that the derived key is for: the
 * layer's own target, or the key wrap inside a key agreement with key wrap.
 */
export function encodeKdfContext(layer: RecipientLayer, target: KeyTarget): Bytes {
  const { partyU, partyV, publicOther, privateInfo } = layer.kdfContext ?? {};
  return encodeCbor([
    target.id,
    [
      field(layer, iana.HEADER_PARTY_U_IDENTITY, partyU?.identity),
      field(layer, iana.HEADER_PARTY_U_NONCE, partyU?.nonce),
      field(layer, iana.HEADER_PARTY_U_OTHER, partyU?.other),
    ],
    [
      field(layer, iana.HEADER_PARTY_V_IDENTITY, partyV?.identity),
      field(layer, iana.HEADER_PARTY_V_NONCE, partyV?.nonce),
      field(layer, iana.HEADER_PARTY_V_OTHER, partyV?.other),
    ],
    [target.keyLength * 8, layer.protectedBytes, ...optional(publicOther, 'publicOther')],
    ...optional(privateInfo, 'privateInfo'),
  ]);
}

/** A recipient's salt, if it has one (RFC 9053 section 5.1). */
export function getSalt(layer: RecipientLayer): Uint8Array | undefined {
  const salt = layer.getHeader(iana.HEADER_SALT);
  if (salt === undefined || isBytes(salt)) return salt;
  throw new CoseError('ERR_HEADER_INVALID', 'the salt header must be a byte string');
}

/**
 * Makes a key from a fixed secret differ for each message (RFC 9053 sections 6.1.2 and 6.3.1).
 * Unless the caller gave a PartyU nonce, or a salt to a KDF that uses one, it adds a random one.
 */
export function ensureFreshKey(layer: OutgoingRecipientLayer, by: 'salt' | 'nonce'): void {
  const nonce = field(layer, iana.HEADER_PARTY_U_NONCE, layer.kdfContext?.partyU?.nonce);
  const salt = by === 'salt' ? getSalt(layer) : undefined;
  const hasSalt = salt !== undefined && salt.length > 0;
  const hasNonce = isBytes(nonce) ? nonce.length > 0 : nonce !== null;
  if (hasSalt || hasNonce) return;
  layer.setHeader(
    by === 'salt' ? iana.HEADER_SALT : iana.HEADER_PARTY_U_NONCE,
    layer.randomBytes(FRESH_BYTES),
  );
}
