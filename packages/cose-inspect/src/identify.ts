// Which format and type of message some bytes are.
import { CoseError, decodeUnverified } from '@x/cose-core';
import type {
  CoseKey,
  DecodeOptions,
  MessageType,
  Registry,
  UnverifiedMessage,
} from '@x/cose-core';
import * as draft01 from '@x/cose-draft01';
import * as jsms from '@x/jsms';

/** What a message is. */
export interface Identity {
  readonly format: 'cose' | 'draft01' | 'jsms';
  /** In the older formats, `sign`, `mac` or `encrypt`. `undefined` where nothing settles it. */
  readonly type: MessageType | undefined;
}

/** Options of `identifyMessage`. */
export interface IdentifyOptions extends DecodeOptions {
  readonly registry: Registry;
  /** Settle the type of an untagged message where its shape and algorithm do not. */
  readonly keys?: readonly CoseKey[] | undefined;
}

const JSMS_TYPES = { signed: 'sign', authenticated: 'mac', encrypted: 'encrypt' } as const;

/** The top three bits of a CBOR map's first byte: RFC 8949 section 3.1. */
const MAJOR_TYPE_MAP = 5;

function typeOf(
  { type, possibleTypes, layers }: UnverifiedMessage,
  { registry, keys = [] }: IdentifyOptions,
): MessageType | undefined {
  if (type) return type;
  if (possibleTypes.includes('sign')) {
    const kinds = layers.map(({ alg }) => registry.algorithms.get(alg ?? '')?.kind);
    const hasSigners = kinds.includes('signature');
    const hasRecipients = kinds.includes('recipient');
    if (hasSigners && !hasRecipients) return 'sign';
    if (hasRecipients && !hasSigners) return 'encrypt';
    return undefined;
  }
  const secrets = keys.filter((key) => key.type === 'secret').length;
  if (keys.length === 0 || (secrets > 0 && secrets < keys.length)) return undefined;
  return secrets > 0 ? 'mac0' : 'sign1';
}

function noMessage(what: string): CoseError {
  return new CoseError(
    'ERR_MESSAGE_MALFORMED',
    `this is ${what}, perhaps a key or claims, and not a message`,
  );
}

/** The format of some bytes, by their outline alone. Refuses what is plainly no message. */
export function formatOf(message: Uint8Array): Identity['format'] {
  const [first = 0] = message;
  if (draft01.looksLikeDraft01(message)) return 'draft01';
  if (jsms.looksLikeJsms(message)) return 'jsms';
  if (first >> 5 === MAJOR_TYPE_MAP) throw noMessage('a CBOR map');
  if (String.fromCharCode(first) === '{') throw noMessage('JSON');
  return 'cose';
}

/** Finds a message's format, and its type by its tag, its shape, its algorithm and the keys. */
export function identifyMessage(message: Uint8Array, options: IdentifyOptions): Identity {
  const format = formatOf(message);
  const { limits } = options;
  if (format === 'cose')
    return { format, type: typeOf(decodeUnverified(message, options), options) };
  if (format === 'draft01')
    return { format, type: draft01.decodeUnverified(message, { limits }).type };
  return { format, type: JSMS_TYPES[jsms.decodeUnverified(message, { limits }).type] };
}

/** Whether a type of message is decrypted rather than verified. */
export function isEncrypted(type: MessageType | undefined): boolean {
  return type === 'encrypt0' || type === 'encrypt';
}
