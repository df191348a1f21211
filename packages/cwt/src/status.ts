// The last step of a validation: asking the caller's function whether the token still stands.
import type { VerifiedMessage } from '@x/cose-core';
import type { Claims } from './claims-map.ts';
import { invalidArgument } from './errors.ts';
import type { PlainClaims } from './plain-claims.ts';
import type { ClaimChecks } from './validation.ts';

/**
 * Is given a token whose signature and claims hold, and rejects if it is revoked. Any answer but
 * `'valid'` refuses the token, since `true`, `0` or nothing at all could mean either.
 */
export type StatusCheck = (
  token: VerifiedMessage & { readonly claims: PlainClaims | Claims },
  options: { readonly now?: Date },
) => 'valid' | Promise<'valid'>;

const MISUSE = 'checkStatus takes what createStatusChecker makes';

/** The check in the options of `verifyCwt`. Refuses one that would not be made. */
export function statusCheckIn(options: {
  readonly checkStatus?: StatusCheck | undefined;
  readonly status?: unknown;
}): StatusCheck | undefined {
  const { checkStatus, status } = options;
  // A program may have a `status` of its own, so only a checker under that name is refused.
  const isMisnamed = typeof status === 'function' && 'statusOf' in status && !checkStatus;
  if (isMisnamed || (checkStatus !== undefined && typeof checkStatus !== 'function')) {
    throw invalidArgument(MISUSE);
  }
  return checkStatus;
}

/** Rejects unless the check calls the token valid. */
export async function requireValidStatus(
  checkStatus: StatusCheck,
  token: Parameters<StatusCheck>[0],
  { now }: ClaimChecks,
): Promise<void> {
  const answer: unknown = await checkStatus(token, now ? { now } : {});
  if (answer !== 'valid') throw invalidArgument(`${MISUSE}: the answer was not 'valid'`);
}
