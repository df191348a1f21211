import { CborTag, decode, decodeFirst, type CborValue } from '@x/cbor-canonical';
import { CoseError, type CoseKey, type Registry } from '@x/cose-core';
import { KEY_KTY, TAG_ENCODED_CBOR } from '@x/cose-core/iana';
import { isBytes, toHex, utf8 } from '@x/cose-core/toolkit';
import { importKeySet, keyFromSecret, type ImportedKeySet } from '@x/cose-key';
import { parseJson } from '../json/parse.ts';
import { areLeaves, filterCertificates, readCertificates } from './certificates.ts';
import { fromText, unquote, type ByteFormat } from './encodings.ts';
import { noteCertificates } from './key-certificates.ts';
import { decodeAscii, decodeText } from './text.ts';

/**
 * In hex, a SEQUENCE and the start of what it holds: an algorithm identifier, the signed part of a
 * certificate, a version number or an RSA modulus.
 */
const DER_OPENING =
  /^30([0-7].|81..|82....)(30([0-7].|81..|82....)(06|a003|02[01].)|02010[01]|02(41|8[12]))/;

/** The label that every key type uses for a parameter of its own. */
const FIRST_PARAMETER = -1;

/** Input that does not say what it is. It could be a secret, or as well a bare public key. */
export class BareKeyError extends CoseError {
  constructor() {
    super('ERR_KEY_INVALID', 'found no whole JWK, COSE_Key, PEM, DER or certificate');
  }
}

/** Of a key's certificates none counts as a further key, and of a chain only the leaf. */
function fromPem(text: string): string {
  const others = filterCertificates(text, () => false);
  if (others === text || others.includes('PRIVATE KEY-----')) return others;
  const isLeaf = areLeaves(readCertificates(text));
  return filterCertificates(text, (index) => isLeaf[index] === true);
}

/** An mdoc keeps its keys under tag 24. */
function embedded(value: CborValue): CborValue {
  const isEmbedded = value instanceof CborTag && value.tag === TAG_ENCODED_CBOR;
  return isEmbedded && isBytes(value.value) ? decode(value.value) : value;
}

/** RFC 9052 section 7: a COSE_Key has a kty, and a key set is an array of them. */
function opensCoseKey(bytes: Uint8Array): boolean {
  try {
    const { value, length } = decodeFirst(bytes);
    // Where more bytes follow, as after a passkey's key, a kty alone could be chance.
    const labels = length === bytes.length ? [KEY_KTY] : [KEY_KTY, FIRST_PARAMETER];
    return [embedded(value)]
      .flat()
      .some((key) => key instanceof Map && labels.every((l) => key.has(l)));
  } catch {
    return false;
  }
}

/** Random bytes often begin like CBOR or DER, but hardly ever like a key. */
function isStructured(bytes: Uint8Array): boolean {
  return DER_OPENING.test(toHex(bytes.subarray(0, 12))) || opensCoseKey(bytes);
}

function normalise(input: Uint8Array | string): Uint8Array | string | undefined {
  if (typeof input !== 'string' && isStructured(input)) return input;
  const text = decodeAscii(input).trim();
  if (text.includes('-----BEGIN ') && !text.startsWith('{')) return fromPem(text);
  if (input.length === 0) throw new CoseError('ERR_KEY_INVALID', 'the input is empty');
  if (/^(\{\s*["'}/]|\[\s*[{\]])|"kty"/.test(text)) return JSON.stringify(parseJson(input));
  // The library names this form in its refusal.
  if (/^(ssh-|ecdsa-sha2-|sk-)\S+ |^---- BEGIN SSH2/.test(text)) return text;
  const bytes = fromText(unquote(text).replace(/^\\x/, ''));
  return bytes && isStructured(bytes) ? bytes : undefined;
}

function readSecret(input: Uint8Array | string, format: ByteFormat): CoseKey {
  if (format === 'binary') return keyFromSecret(typeof input === 'string' ? utf8(input) : input);
  const bytes = fromText(unquote(decodeText(input) ?? '?'), format);
  if (bytes) return keyFromSecret(bytes);
  throw new CoseError('ERR_KEY_INVALID', `the secret is not ${format}`);
}

/**
 * The keys in a file of any form: JWK, COSE_Key, sets of either, PEM, DER or a certificate, with
 * the binary ones perhaps as hex or base64. There is at least one. Any other file is a bare secret
 * if `secretFormat` is given. One that is a key never is: a public key would be a known secret.
 *
 * @example
 * const { keys, skipped } = await readKeys(text, registry);
 */
export async function readKeys(
  input: Uint8Array | string,
  registry: Registry,
  secretFormat?: ByteFormat,
): Promise<ImportedKeySet> {
  const structured = normalise(input);
  if (structured === undefined) {
    if (!secretFormat) throw new BareKeyError();
    return { keys: [readSecret(input, secretFormat)], skipped: [] };
  }
  const set = await importKeySet(structured, { registry });
  await noteCertificates(set.keys, structured, registry);
  if (set.keys.length > 0) return set;
  throw set.skipped[0]?.error ?? new CoseError('ERR_KEY_NOT_FOUND', 'the key set is empty');
}
