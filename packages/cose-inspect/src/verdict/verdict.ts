import { CoseError, type CoseErrorCode, type CoseKey } from '@x/cose-core';
import { memberNames } from '@x/cose-core/toolkit';
import { identifyMessage } from '../identify.ts';
import { escapeControls } from '../input/text.ts';
import { refuseChainChecks } from './chain-demands.ts';
import { acceptCose } from './cose.ts';
import type { Acceptance } from './findings.ts';
import type { JudgeOptions } from './options.ts';
import { acceptHistoric } from './predecessors.ts';

/** The outcome of checking a message with keys. */
export type Verdict =
  | (Acceptance & { readonly valid: true })
  | { readonly valid: false; readonly code: CoseErrorCode; readonly reason: string };

/** The options are spread on their way, which would drop those that are inherited. */
function withOwnMembers(options: JudgeOptions): JudgeOptions {
  const own = { ...options };
  for (const name of memberNames(options)) Reflect.set(own, name, Reflect.get(options, name));
  return own;
}

/**
 * Verifies or decrypts a message of any format and type. A token's claims are validated too.
 * A refusal is a verdict, and no exception, so look at `valid`.
 *
 * @example
 * const verdict = await judgeMessage(message, keys, { registry, anyAudience: true });
 * console.log(verdict.valid ? verdict.summary : verdict.reason);
 */
export async function judgeMessage(
  message: Uint8Array,
  keys: readonly CoseKey[],
  options: JudgeOptions,
): Promise<Verdict> {
  const own = withOwnMembers(options);
  try {
    if (own.trustAnchors === undefined) refuseChainChecks(own, 'there are no trust anchors');
    const identity = identifyMessage(message, { ...own, keys });
    const accept = identity.format === 'cose' ? acceptCose : acceptHistoric;
    return { valid: true, ...(await accept(message, keys, identity, own)) };
  } catch (error) {
    if (!(error instanceof CoseError)) throw error;
    return { valid: false, code: error.code, reason: escapeControls(error.message) };
  }
}
