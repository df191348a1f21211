// A check that a reader asks for, and that a message gives no way to make, refuses the message.
import { CoseError, type OpenedMessage } from '@x/cose-core';
import type { Identity } from '../identify.ts';
import type { JudgeOptions } from './options.ts';

const CLAIM_CHECKS = [
  'audience',
  'issuer',
  'subject',
  'maxAge',
  'requiredClaims',
  'checkStatus',
  'statusLists',
] as const;

/** The policies that a message without signatures can meet. */
const ONE_KEY: readonly unknown[] = [undefined, 'any', 'all', 1];

/** The refusal for an option that would have no effect. */
export function cannotCheck(option: string, cause: string): CoseError {
  return new CoseError('ERR_UNSUPPORTED', `${cause}, so ${option} cannot be checked`);
}

/** The name of a check on claims that the options ask for, if they ask for any. */
export function claimCheckIn(options: JudgeOptions): string | undefined {
  return CLAIM_CHECKS.find((name) => options[name] !== undefined);
}

/** Refuses a message that is no token, if the options ask for a check on claims. */
export function refuseClaimChecks(options: JudgeOptions): void {
  const check = claimCheckIn(options);
  if (!check) return;
  throw new CoseError('ERR_CWT_MALFORMED', `this is no token, so ${check} cannot be checked`);
}

/** Whether the options name any trusted sender. */
export function hasSenderKeys({ senderKeys = [] }: JudgeOptions): boolean {
  return [senderKeys].flat().length > 0;
}

/** Refuses a message of an older format, if the options ask for something that it lacks. */
export function refuseModernChecks({ format, type }: Identity, options: JudgeOptions): void {
  const cause = `this is a message of the historic format ${format}`;
  const { expect } = options;
  if (expect !== undefined && expect.kind !== 'message') {
    throw new CoseError('ERR_UNSUPPORTED', `${cause}, so expect can only be of the kind message`);
  }
  refuseClaimChecks(options);
  if (options.type && options.type !== type) {
    throw new CoseError('ERR_MESSAGE_TYPE', `${cause}, whose type is ${type}, not ${options.type}`);
  }
  if (format === 'jsms' && options.externalAad?.length) throw cannotCheck('externalAad', cause);
  if (options.receipts !== undefined) throw cannotCheck('receipts', cause);
  if (options.typ !== undefined) throw cannotCheck('typ', cause);
  if (options.requireProtectedAlg) throw cannotCheck('requireProtectedAlg', cause);
  if (hasSenderKeys(options)) throw cannotCheck('senderKeys', cause);
  if (options.kdfContext !== undefined) throw cannotCheck('kdfContext', cause);
  if (type !== 'sign' && !ONE_KEY.includes(options.policy)) {
    throw new CoseError('ERR_UNSUPPORTED', 'policy asks for signatures, and this message has none');
  }
}

/** Whether anyone could have made a message from a public key, or changed it for want of a tag. */
export function isUnauthenticated(opened: OpenedMessage): boolean {
  return 'senderAuthenticated' in opened && opened.senderAuthenticated === false;
}

/** The sender picks the algorithm, and so must not get round `senderKeys` by staying anonymous. */
export function requireSender(opened: OpenedMessage, options: JudgeOptions): void {
  if (!hasSenderKeys(options) || !isUnauthenticated(opened)) return;
  throw new CoseError(
    'ERR_SENDER_KEY_UNTRUSTED',
    'the message does not prove its sender, so senderKeys cannot be checked',
  );
}
