// Runtimes that imitate node:crypto lack some ciphers, or list them and then fail.
import { equalBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { symmetricKey, type CoseKey } from '../keys/cose-key.ts';
import type { Awaitable } from '../plugins/types.ts';

/** Authenticated encryption. `Extra` is what a mode takes beside the key and the data. */
export interface Cipher<Extra extends unknown[]> {
  seal(key: CoseKey, plaintext: Uint8Array, ...extra: Extra): Awaitable<Uint8Array>;
  /** Gives `undefined` where the data is not authentic. */
  open(key: CoseKey, sealed: Uint8Array, ...extra: Extra): Awaitable<Uint8Array | undefined>;
}

/** A cipher that answers at once. */
export interface SyncCipher<Extra extends unknown[]> {
  seal(key: CoseKey, plaintext: Uint8Array, ...extra: Extra): Uint8Array;
  open(key: CoseKey, sealed: Uint8Array, ...extra: Extra): Uint8Array | undefined;
}

/** What a cipher is tried on before it is trusted. */
interface CipherTrial<Extra extends unknown[]> {
  /** The algorithm's name, for an error. */
  readonly name: string;
  readonly keyLength: number;
  readonly plaintextLengths: readonly number[];
  readonly extra: Extra;
  /** Inputs under which what was sealed with `extra` must not open, such as other additional data. */
  readonly wrongExtra?: Extra;
}

function withLastBitFlipped(bytes: Uint8Array): Uint8Array {
  return bytes.map((byte, i) => (i === bytes.length - 1 ? byte ^ 1 : byte));
}

/** Whether a cipher opens what it seals, and no forgery. */
function passes<Extra extends unknown[]>(
  cipher: SyncCipher<Extra>,
  { keyLength, plaintextLengths, extra, wrongExtra }: CipherTrial<Extra>,
): boolean {
  const key = symmetricKey(new Uint8Array(keyLength));
  const passesAt = (length: number): boolean => {
    const plaintext = new Uint8Array(length).fill(1);
    const sealed = cipher.seal(key, plaintext, ...extra);
    const opened = cipher.open(key, sealed, ...extra);
    if (!opened || !equalBytes(opened, plaintext)) return false;
    if (cipher.open(key, withLastBitFlipped(sealed), ...extra)) return false;
    return !wrongExtra || !cipher.open(key, sealed, ...wrongExtra);
  };
  try {
    return plaintextLengths.every(passesAt);
  } catch {
    return false;
  }
}

/** A cipher that is still loading. A failure to load is an error of its own, never a bad tag. */
function deferred<Extra extends unknown[]>(
  name: string,
  loading: Promise<Cipher<Extra>>,
): Cipher<Extra> {
  const loaded = loading.catch((cause: unknown) => {
    throw new CoseError(
      'ERR_UNSUPPORTED',
      `this runtime has no working ${name}, and its replacement did not load: install or bundle the module that this error's cause names`,
      { cause },
    );
  });
  return {
    seal: async (...inputs) => (await loaded).seal(...inputs),
    open: async (...inputs) => (await loaded).open(...inputs),
  };
}

/**
 * The platform's cipher if, at its first use, it opens what it seals and refuses a forgery.
 * Otherwise the one that `load` gives, which is called only then.
 *
 * @example
 * const trial = { name: 'A128KW', keyLength: 16, plaintextLengths: [16], extra: [] };
 * const cipher = withCipherFallback(native, trial, async () => (await import('./js.js')).cipher);
 */
export function withCipherFallback<Extra extends unknown[]>(
  native: SyncCipher<Extra>,
  trial: CipherTrial<Extra>,
  load: () => Promise<Cipher<Extra>>,
): Cipher<Extra> {
  let chosen: Cipher<Extra> | undefined;
  const choose = (): Cipher<Extra> =>
    passes(native, trial) ? native : deferred(trial.name, load());
  return {
    seal: (...inputs) => (chosen ??= choose()).seal(...inputs),
    open: (...inputs) => (chosen ??= choose()).open(...inputs),
  };
}
