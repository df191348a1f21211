import { isBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { countOf } from '../wording.ts';
import { settle } from './awaitable.ts';
import type { Awaitable } from './types.ts';

/** What a plugin threw, as a `CoseError`. Its message is not repeated: it may hold a secret. */
export function pluginFailure(name: string, cause: unknown): CoseError {
  return cause instanceof CoseError
    ? cause
    : new CoseError('ERR_ALG_FAILED', `${name} failed; see this error's cause`, { cause });
}

/** Runs a method of the plugin `name`. What it throws becomes `ERR_ALG_FAILED`, unless a `CoseError`. */
export async function callPlugin<T>(name: string, method: () => Awaitable<T>): Promise<T> {
  try {
    return await method();
  } catch (error) {
    throw pluginFailure(name, error);
  }
}

function returned(name: string, what: string): CoseError {
  return new CoseError('ERR_ALG_FAILED', `${name} returned ${what}`);
}

/** Runs a plugin method that must give some bytes, and exactly `length` where that is known. */
export function bytesFrom(
  name: string,
  produce: () => Awaitable<unknown>,
  length?: number,
): Awaitable<Uint8Array> {
  return settle(
    produce,
    (result) => {
      if (!isBytes(result)) throw returned(name, 'something other than a Uint8Array');
      if (length === undefined && result.length === 0) throw returned(name, 'no bytes');
      if (length !== undefined && result.length !== length) {
        throw returned(name, `${countOf(result.length, 'byte')}, not ${length}`);
      }
      return result;
    },
    (error) => {
      throw pluginFailure(name, error);
    },
  );
}

function bytesOrNothing(result: unknown): Uint8Array | undefined {
  return isBytes(result) ? result : undefined;
}

function notAuthentic(error: unknown): undefined {
  if (error instanceof CoseError) throw error;
  return undefined;
}

/**
 * Runs a plugin method that decrypts or unwraps. Any result but bytes, and any error but a
 * `CoseError`, gives `undefined`: it did not open.
 */
export function plaintextFrom(open: () => Awaitable<unknown>): Awaitable<Uint8Array | undefined> {
  return settle(open, bytesOrNothing, notAuthentic);
}
