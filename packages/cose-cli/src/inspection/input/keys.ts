import { decode } from '@x/cbor-canonical';
import { CoseError, type CoseKey, type Registry } from '@x/cose-core';
import { KEY_KTY } from '@x/cose-core/iana';
import { importKeySet, keyFromSecret, type ImportedKeySet, type KeySetInput } from '@x/cose-key';
import { parseJson } from '../json/parse.ts';
import { isDer, leavesOf, PEM_CERTIFICATE, readCertificates } from './certificates.ts';
import { fromText, unquote, type ByteFormat } from './encodings.ts';
import { decodeAscii, decodeText } from './text.ts';

/** In DER, a first length byte above this counts the bytes of the length. */
const LONG_LENGTH = 0x80;

/** Input that does not say what it is. It could be a secret, or as well a bare public key. */
export class BareKeyError extends CoseError {
  constructor() {
    super('ERR_KEY_INVALID', 'found no whole JWK, COSE_Key, PEM, DER or certificate');
  }
}

/** Of a key's certificates none counts as a further key, and of a chain only the leaf. */
function fromPem(text: string): KeySetInput {
  const others = text.replace(PEM_CERTIFICATE, '');
  if (others === text || others.includes('PRIVATE KEY-----')) return others;
  return others.includes('-----BEGIN ') ? text : leavesOf(readCertificates(text));
}

/** RFC 9052 section 7: a COSE_Key has a kty, and a key set is an array of them. */
function isCoseKey(bytes: Uint8Array): boolean {
  try {
    const value = decode(bytes);
    return [value].flat().some((member) => member instanceof Map && member.has(KEY_KTY));
  } catch {
    return false;
  }
}

/** Random bytes often begin like CBOR or DER, so a secret is told from those by the whole. */
function isStructured(bytes: Uint8Array): boolean {
  const [, length = 0] = bytes;
  const isWholeDer =
    length === bytes.length - 2 || (length > LONG_LENGTH && bytes.length > LONG_LENGTH);
  return (isDer(bytes) && isWholeDer) || isCoseKey(bytes);
}

function normalise(input: Uint8Array | string): KeySetInput {
  if (typeof input !== 'string' && isStructured(input)) return input;
  const text = decodeAscii(input).trim();
  if (text.includes('-----BEGIN ') && !text.startsWith('{')) return fromPem(text);
  if (input.length === 0) throw new CoseError('ERR_KEY_INVALID', 'the input is empty');
  if (/^(\{\s*["'}/]|\[\s*[{\]])|"kty"/.test(text)) return JSON.stringify(parseJson(input));
  // The library names this form in its refusal.
  if (/^(ssh-|ecdsa-sha2-|sk-)\S+ /.test(text)) return text;
  const bytes = fromText(unquote(text));
  if (bytes && isStructured(bytes)) return bytes;
  throw new BareKeyError();
}

/**
 * The keys in a file of any form: JWK, COSE_Key, sets of either, PEM, DER or a certificate, with
 * the binary ones perhaps as hex or base64. There is at least one.
 *
 * @example
 * const { keys, skipped } = await readKeys(text, registry);
 */
export async function readKeys(
  input: Uint8Array | string,
  registry: Registry,
): Promise<ImportedKeySet> {
  const set = await importKeySet(normalise(input), { registry });
  if (set.keys.length > 0) return set;
  throw set.skipped[0]?.error ?? new CoseError('ERR_KEY_NOT_FOUND', 'the key set is empty');
}

/** A symmetric key from its bare bytes, in a form that the user has stated. */
export function readSecret(input: Uint8Array, format: ByteFormat): CoseKey {
  if (format === 'binary') return keyFromSecret(input);
  const bytes = fromText(unquote(decodeText(input) ?? '?'), format);
  if (bytes) return keyFromSecret(bytes);
  throw new CoseError('ERR_KEY_INVALID', `the secret is not ${format}`);
}
