import { CoseError, type CoseKey } from '@x/cose-core';
import { complete } from '../completion.ts';
import { invalidKey } from '../errors.ts';
import type { ReadKeyOptions } from '../parameters.ts';
import { withParameters, type KeyParameters } from '../with-parameters.ts';
import { contentsOf, onlyMember, type KeyInput, type KeySetInput, type Member } from './members.ts';

/** Options of `importKey` and `importKeySet`. A parameter given here replaces the key's own. */
export interface ImportKeyOptions extends ReadKeyOptions, KeyParameters {}

/** A member of a key set that was passed over. */
export interface SkippedKey {
  /** Its place in the set, from 0. */
  readonly index: number;
  readonly error: CoseError;
}

/** The result of `importKeySet`. */
export interface ImportedKeySet {
  readonly keys: CoseKey[];
  readonly skipped: SkippedKey[];
}

/** An error costs far more than the byte that causes it, so a set may cause only so many. */
const MAX_SKIPPED = 1024;

function asCoseError(cause: unknown): CoseError {
  return cause instanceof CoseError
    ? cause
    : new CoseError('ERR_KEY_INVALID', "the key cannot be read; see this error's cause", { cause });
}

async function readMember(read: Member, options: ReadKeyOptions | undefined): Promise<CoseKey> {
  return complete(await read(options?.registry));
}

/**
 * Reads one key in any form: COSE_Key (bytes or a `Map`), JWK (object or JSON), SPKI, PKCS #8, SEC 1,
 * PKCS #1 or an X.509 certificate (PEM or DER), `CryptoKey`, `CryptoKeyPair` or `KeyObject`. A
 * COSE_Key or DER may also be hex or base64, or a `Buffer` that went through JSON. An EC2
 * point must be on its curve and a private EC2 or OKP key must match its public part. A certificate
 * is not validated.
 *
 * @example
 * const key = await importKey(await readFile('key.pem'), { kid: 'device-7' });
 */
export async function importKey(input: KeyInput, options?: ImportKeyOptions): Promise<CoseKey> {
  try {
    return withParameters(await readMember(onlyMember(contentsOf(input)), options), options);
  } catch (error) {
    throw asCoseError(error);
  }
}

async function readSet(input: KeySetInput, options?: ReadKeyOptions): Promise<ImportedKeySet> {
  const contents = contentsOf(input);
  if (typeof contents === 'function') {
    return { keys: [await readMember(contents, options)], skipped: [] };
  }
  const set: ImportedKeySet = { keys: [], skipped: [] };
  for (const [index, member] of contents.entries()) {
    try {
      set.keys.push(await readMember(member, options));
    } catch (error) {
      // RFC 9052 section 7 and RFC 7517 section 5: one bad member does not spoil the others.
      if (set.skipped.push({ index, error: asCoseError(error) }) > MAX_SKIPPED) {
        throw invalidKey(`more than ${MAX_SKIPPED} members of the key set are no usable keys`);
      }
    }
  }
  return set;
}

/**
 * Reads a COSE_KeySet, a JWK Set, several PEM blocks or an array of keys. A member that is malformed
 * or of an unknown type is passed over and reported. A single key makes a set of one, or an error.
 *
 * @example
 * const { keys, skipped } = await importKeySet(await response.json());
 */
export async function importKeySet(
  input: KeySetInput,
  options?: ImportKeyOptions,
): Promise<ImportedKeySet> {
  try {
    const { keys, skipped } = await readSet(input, options);
    return { keys: keys.map((key) => withParameters(key, options)), skipped };
  } catch (error) {
    throw asCoseError(error);
  }
}
