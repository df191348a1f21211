// What counts as a finding.
import { CborError, encode, type CborValue } from '@x/cbor-canonical';
import { CoseError } from '@x/cose';
import { toHex } from '../syntax/tree.ts';

/** The words of the engine for a programming mistake. */
const MISTAKE = /Cannot (read|convert|destructure|mix)|is not (a function|iterable)|call stack/;

/** Rethrows anything but a deliberate refusal. */
export function requireRefusal(
  error: unknown,
  type: typeof CoseError | typeof CborError = CoseError,
): void {
  const deliberate =
    error instanceof type && error.code !== 'ERR_ALG_FAILED' && !MISTAKE.test(String(error.cause));
  if (!deliberate) throw error;
}

/** The result of a call, or `undefined` if the library refuses. */
export async function attempt<Result>(
  call: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await call();
  } catch (error) {
    requireRefusal(error);
    return undefined;
  }
}

/** Reports a finding unless the condition holds. */
export function demand(condition: boolean, finding: string): void {
  if (!condition) throw new Error(finding);
}

/** Reports a finding unless both are the same bytes. */
export function demandSame(a: Uint8Array, b: Uint8Array, finding: string): void {
  demand(Buffer.compare(a, b) === 0, finding);
}

/** What a reader vouches for. */
export interface Vouched {
  readonly payload: Uint8Array;
  readonly protectedHeaders?: CborValue;
  readonly signatures?: readonly { readonly verified: boolean; readonly error?: unknown }[];
}

/** The contents that the holders of the keys really wrote. */
export class Originals {
  readonly #known = new Set<string>();

  add({ protectedHeaders, payload }: Vouched): void {
    this.#known.add(toHex(encode([protectedHeaders, payload])));
  }

  /** Whether a reader accepts. It may accept only an original's payload and protected headers. */
  async accepts(read: () => Promise<Vouched>): Promise<boolean> {
    const result = await attempt(read);
    if (!result) return false;
    const { protectedHeaders, payload, signatures = [] } = result;
    for (const { error } of signatures) if (error) requireRefusal(error);
    demand(
      this.#known.has(toHex(encode([protectedHeaders, payload]))),
      'a forged message was accepted',
    );
    return true;
  }
}
