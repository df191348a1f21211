// Recognises the form of an input, and splits it into the keys that it holds.
import { CborTag, type CborValue } from '@x/cbor-canonical';
import { CoseError, CoseKey, type Awaitable, type KeyHandle, type Registry } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import {
  checkLimit,
  createBudget,
  encodeCbor,
  isArray,
  isBytes,
  looseText,
} from '@x/cose-core/toolkit';
import { decodeDetached, keyFromCbor } from '../cose-key.ts';
import { findKeyBlocks, opensshKey, readPemBlock } from '../der/pem.ts';
import { keyFromDer } from '../der/read-key.ts';
import { SEQUENCE } from '../der/reader.ts';
import { invalidArgument, invalidKey, multiPrimeKey } from '../errors.ts';
import type { Jwk, JwkMembers } from '../jwk/members.ts';
import { keyFromJwk } from '../jwk/read.ts';
import { checkedByPlugin, declaredCurve, normalizedKey, parametersOf } from '../parameters.ts';
import { readOut } from '../public-key.ts';
import { hintFor, mayBePoint } from './hints.ts';
import { keyFromNative, type KeyHandlePair, type NodeKeyObject } from './native.ts';
import { bufferFromJson, decodeText, opensCoseKey, opensDer } from './stored.ts';
import { withoutTag24, withStandardNames } from './stored.ts';

/** Every form of a single key. Bytes may hold CBOR, DER, or text: PEM, JSON, hex or base64. */
export type KeyInput =
  | CoseKey
  | Jwk
  | JwkMembers
  | string
  | Uint8Array
  | ArrayBuffer
  | ReadonlyMap<CborValue, CborValue>
  | CborTag
  | { readonly type: 'Buffer'; readonly data: readonly number[] }
  | KeyHandle
  | KeyHandlePair
  | NodeKeyObject;

/** A key, a JWK Set, or an array of keys. Text and bytes may hold several keys. */
export type KeySetInput = KeyInput | readonly KeyInput[] | { readonly keys: readonly KeyInput[] };

/** Reads one key, and checks its form. */
export type Member = (registry: Registry | undefined) => Awaitable<CoseKey>;

/** One key, or a set of keys whose members each stand alone. */
export type Contents = Member | readonly Member[];

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const isMap = (value: unknown): value is ReadonlyMap<CborValue, CborValue> =>
  kindOf(value) === 'Map';
const isBuffer = (value: unknown): value is ArrayBuffer => kindOf(value) === 'ArrayBuffer';
const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;

/** The initial bytes of CBOR arrays and maps. No UTF-8 text starts with one. */
const FIRST_CONTAINER = 0x80;
const LAST_CONTAINER = 0xbf;

// The bytes that ASCII text is made of.
const TAB = 0x09;
const LAST_ASCII = 0x7f;

const isBinary = (byte: number): boolean => byte < TAB || byte > LAST_ASCII;

/** RFC 8949 section 3: the head of a tag whose number is in the next byte. */
const ONE_BYTE_TAG = 0xd8;

const isUnderTag24 = ([first, second]: Uint8Array): boolean =>
  first === ONE_BYTE_TAG && second === iana.TAG_ENCODED_CBOR;

function noKey(bytes: Uint8Array | undefined): CoseError {
  return invalidKey(`found no COSE_Key, JWK, PEM or DER key; ${hintFor(bytes)}`);
}

function fromJwk(value: unknown): Member {
  return (registry) => {
    const jwk: Record<string, unknown> = { ...(typeof value === 'object' && value) };
    if (jwk.oth) throw multiPrimeKey();
    if (jwk.kty === undefined && iana.KEY_KTY in jwk) {
      throw invalidKey('a decoded COSE_Key must be a Map, not a plain object: pass its bytes');
    }
    const plugins = [...(registry?.keyTypes.values() ?? [])];
    const isOfPlugin = plugins.some((type) => type.jwk?.kty === jwk.kty);
    const standard = isOfPlugin ? jwk : withStandardNames(jwk);
    return readOut(checkedByPlugin(() => keyFromJwk(standard, { registry })));
  };
}

const fromCbor =
  (value: CborValue): Member =>
  (registry) =>
    keyFromCbor(value, registry);

function fromDecoded(decoded: CborValue): Contents {
  const value = withoutTag24(decoded);
  return isArray(value) ? value.map(fromCbor) : fromCbor(value);
}

/** A key straight from the constructor may not know its curve yet. */
function fromKey(key: CoseKey): Member {
  return (registry) => {
    if (key.handle) return key;
    const parameters = parametersOf(key);
    const curve = key.curve ?? declaredCurve(parameters, registry);
    return normalizedKey(parameters, { keyType: key.keyType, curve, jwkUse: key.jwkUse });
  };
}

function jwksMembers(value: unknown): readonly unknown[] | undefined {
  if (isList(value)) return value;
  const isSet = typeof value === 'object' && value !== null && 'keys' in value && !('kty' in value);
  return isSet && isList(value.keys) ? value.keys : undefined;
}

/** `JSON.parse` has no limits, so its input has: about 100,000 EC keys. */
const MAX_TEXT_LENGTH = 2 ** 24;

function checkTextLength({ length }: string | Uint8Array): void {
  if (length <= MAX_TEXT_LENGTH) return;
  throw new CoseError('ERR_LIMIT_MESSAGE_SIZE', 'JSON or PEM text of keys may have at most 16 MiB');
}

function parseJson(text: string): unknown {
  // Every name and value but the first follows one of these characters.
  const budget = createBudget();
  for (const separator = /[,:[{]/g; separator.test(text);) {
    checkLimit(budget, 'maxItems', 'ERR_LIMIT_ITEMS', ++budget.items);
  }
  try {
    return JSON.parse(text);
  } catch {
    // The parser's message quotes the text, which may be a secret.
    throw invalidKey('the key looks like a JWK, but is not valid JSON');
  }
}

/** `source` is the bytes that the text was read from, which may have been no text at all. */
function fromText(input: string, source?: Uint8Array): Contents {
  checkTextLength(input);
  const text = input.trim();
  if (/^(\{|\[\s*[{\]])/.test(text)) {
    const json = parseJson(text);
    const buffer = bufferFromJson(json);
    if (buffer) return fromBytes(buffer);
    return jwksMembers(json)?.map(fromJwk) ?? fromJwk(json);
  }
  const members = findKeyBlocks(text).map(
    (block): Member =>
      (registry) =>
        keyFromDer(readPemBlock(block), registry),
  );
  const [first, second] = members;
  if (first) return second ? members : first;
  if (/^(ssh-|ecdsa-sha2-|sk-ssh-|sk-ecdsa-|---- BEGIN SSH2)/.test(text)) throw opensshKey();
  const decoded = decodeText(text);
  if (decoded && (opensCoseKey(decoded) || opensDer(decoded))) return fromBytes(decoded);
  // Bytes of a point's length may spell hex or base64 by chance.
  throw noKey(source && (!decoded || mayBePoint(source)) ? source : decoded);
}

/** One secret in four starts like a CBOR container. */
function decodeContainer(bytes: Uint8Array): CborValue {
  try {
    return decodeDetached(bytes);
  } catch (cause) {
    if (!(cause instanceof CoseError)) throw cause;
    const hint =
      cause.code === 'ERR_CBOR_TRAILING_BYTES' && opensCoseKey(bytes)
        ? "where a key is followed by more, such as a passkey's extensions, cut it out with decodeFirst"
        : hintFor(bytes);
    throw new CoseError(cause.code, `${cause.message}; ${hint}`);
  }
}

/** By the byte order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return 'utf-8';
}

function fromBytes(bytes: Uint8Array): Contents {
  const [first = 0] = bytes;
  if (first >= FIRST_CONTAINER && first <= LAST_CONTAINER) {
    return fromDecoded(decodeContainer(bytes));
  }
  if (isUnderTag24(bytes) && opensCoseKey(bytes)) return fromDecoded(decodeContainer(bytes));
  // A SEQUENCE starts like the digit 0, but has a tag that is no text within its first bytes. It is
  // never searched for PEM, which anyone can put into a certificate.
  if (first === SEQUENCE && bytes.subarray(0, 16).some(isBinary)) {
    if (mayBePoint(bytes) && !opensDer(bytes)) throw noKey(bytes);
    return (registry) => keyFromDer(bytes, registry);
  }
  checkTextLength(bytes);
  return fromText(looseText(bytes, encodingOf(bytes)), bytes);
}

function fromSingle(input: unknown): Contents {
  if (typeof input === 'string') return fromText(input);
  if (isBytes(input)) return fromBytes(input);
  if (isBuffer(input)) return fromBytes(new Uint8Array(input));
  if (input instanceof CoseKey) return fromKey(input);
  // Through its encoding, so that the key holds CBOR values only and shares none with the caller.
  if (isMap(input)) return fromCbor(decodeDetached(encodeCbor(input)));
  if (input instanceof CborTag) return fromDecoded(decodeDetached(encodeCbor(input)));
  const buffer = bufferFromJson(input);
  if (buffer) return fromBytes(buffer);
  if (typeof input !== 'object' || input === null) {
    throw invalidArgument(
      'a key must be given as bytes, text, a JWK, a Map, a CryptoKey or a KeyObject',
    );
  }
  return async (registry) => (await keyFromNative(input, registry)) ?? fromJwk(input)(registry);
}

/** The only key of some contents. */
export function onlyMember(contents: Contents): Member {
  if (typeof contents === 'function') return contents;
  const [first, second] = contents;
  if (first && !second) return first;
  throw invalidKey(`expected one key and found ${contents.length}: for a set, use importKeySet`);
}

/** What an input holds. */
export function contentsOf(input: unknown): Contents {
  return (
    jwksMembers(input)?.map(
      (member): Member =>
        (registry) =>
          onlyMember(fromSingle(member))(registry),
    ) ?? fromSingle(input)
  );
}
