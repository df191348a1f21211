// The library's errors, in the command's words.
import { CoseError, type CoseErrorCode } from '@x/cose-core';
import { codeOf, EXIT_REFUSED, Failure, messageOf } from './failure.ts';
import { withFlags } from './wording.ts';

/** The way out for a message that is no token. */
export const OTHER_PAYLOADS = 'For any other payload, use "cose verify" or "cose decrypt".';

const HINTS: Partial<Record<CoseErrorCode, string>> = {
  ERR_ALG_NOT_REGISTERED: 'Either --alg rules it out, or it needs --plugin MODULE.',
  ERR_CBOR_TRUNCATED: 'Part of the input is missing.',
  ERR_CWT_EXPIRED: 'To check it as of another time, add --now DATE.',
  ERR_CWT_MALFORMED: OTHER_PAYLOADS,
  ERR_CWT_NOT_YET_VALID: 'To check it as of another time, add --now DATE.',
  ERR_X509_REVOCATION_UNKNOWN: 'Give a current CRL of each CA, the root included, with --crl FILE.',
};

/** What to tell the user of anything thrown. */
export function explain(error: unknown): string {
  if (error instanceof Failure) return error.message;
  const message = withFlags(messageOf(error));
  const code = codeOf(error);
  const needsHint = error instanceof CoseError && !/ needs --allow-\w+$/.test(message);
  const hint = needsHint ? HINTS[error.code] : undefined;
  return `${message}${code ? ` (${code})` : ''}${hint ? `. ${hint}` : ''}`;
}

/** Runs work on a message, so that the library's refusal of it has a status of its own. */
export async function judging<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof CoseError) || error.code === 'ERR_INVALID_ARGUMENT') throw error;
    throw new Failure(explain(error), EXIT_REFUSED);
  }
}

/** Runs work on a file or flag, so that its failure names it. */
export async function concerning<T>(subject: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`${subject}: ${explain(error)}`);
  }
}
