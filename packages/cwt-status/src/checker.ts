// Checking the status of a token: section 8.3.
import { CoseError } from '@x/cose-core';
import { quote } from '@x/cose-core/toolkit';
import { CALL_RULES, checkSettings, DURATION, FUNCTION, toSeconds } from '@x/cwt/toolkit';
import type { Rule } from '@x/cwt/toolkit';
import { STATUS_REVOKED, STATUS_SUSPENDED, STATUS_VALID } from './list.ts';
import { referenceOf, type StatusReference } from './reference.ts';
import { COUNT } from './settings.ts';
import { createListSource, type StatusCheckerSettings } from './source.ts';
import { listVerifierRules } from './verifier.ts';

/** The result of a verifier, or a reference out of something that you have verified yourself. */
type Subject = { readonly claims: object } | StatusReference | ReadonlyMap<unknown, unknown>;

interface CheckOptions {
  /** The time at which the list must be valid. Default: the system's clock. */
  readonly now?: Date;
}

/** Rejects unless a current list calls the token valid. It serves as a verifier's `checkStatus`. */
export interface StatusChecker {
  (subject: Subject, options?: CheckOptions): Promise<'valid'>;
  /** The status as a number, for an application that has statuses of its own. */
  readonly statusOf: (subject: Subject, options?: CheckOptions) => Promise<number>;
}

const TIMEOUT: Rule = [
  "seconds above 0, or text such as '5s'",
  (value) => toSeconds(value) > 0 && toSeconds(value) < Infinity,
];

/** Whatever went wrong with the list has this one code, so that it is never taken for a verdict. */
function unavailable(uri: string, problem: string, options?: ErrorOptions): CoseError {
  const message = `the status cannot be checked with the list ${quote(uri)}: ${problem}`;
  return new CoseError('ERR_STATUS_UNAVAILABLE', message, options);
}

function problemOf(cause: unknown): string {
  const message: unknown = Reflect.get(Object(cause), 'message');
  const problem = typeof message === 'string' ? message : 'getList failed';
  return cause instanceof CoseError ? `its own token is refused (${problem})` : problem;
}

function refusalFor(status: number): CoseError {
  if (status === STATUS_REVOKED) return new CoseError('ERR_STATUS_REVOKED', 'the token is revoked');
  if (status === STATUS_SUSPENDED) {
    return new CoseError('ERR_STATUS_SUSPENDED', 'the token is suspended');
  }
  return new CoseError('ERR_STATUS_OTHER', `the token has the status ${status}, and valid is 0`);
}

/**
 * Makes the function that refuses revoked and suspended tokens. It keeps the lists that it gets, so
 * make it once. It throws at once if a setting is wrong.
 *
 * @example
 * const checkStatus = createStatusChecker({ algorithms: [ES256], keys, getList });
 * const verify = createCwtVerifier({ algorithms: [ES256], keys, checkStatus });
 */
export function createStatusChecker(settings: StatusCheckerSettings): StatusChecker {
  const rules = {
    ...listVerifierRules(),
    getList: FUNCTION,
    timeout: TIMEOUT,
    maxTtl: DURATION,
    maxCacheEntries: COUNT,
    maxCacheBytes: COUNT,
  };
  const listAt = createListSource(
    checkSettings(settings, rules, ['algorithms', 'keys', 'getList']),
  );

  async function statusOf(subject: Subject, options: CheckOptions = {}): Promise<number> {
    const call = checkSettings(options, { now: CALL_RULES.now });
    const { idx, uri } = referenceOf(subject);
    const list = await listAt(uri, call).catch((cause: unknown) => {
      throw unavailable(uri, problemOf(cause), { cause });
    });
    if (idx >= list.size) throw unavailable(uri, `it has ${list.size} entries, and idx is ${idx}`);
    return list.get(idx);
  }

  async function checkStatus(subject: Subject, options?: CheckOptions): Promise<'valid'> {
    const status = await statusOf(subject, options);
    if (status !== STATUS_VALID) throw refusalFor(status);
    return 'valid';
  }

  return Object.assign(checkStatus, { statusOf });
}
