// A check that a reader asks for, and that a message gives no way to make, refuses the message.
import { CoseError, type OpenedMessage, type ReadOptions } from '@x/cose-core';
import type { VerifyCwtOptions } from '@x/cwt';
import type { Identity } from '../identify.ts';

const CLAIM_CHECKS = ['audience', 'issuer', 'subject', 'maxAge', 'requiredClaims'] as const;

/** The policies that a message without signatures can meet. */
const ONE_KEY: readonly unknown[] = [undefined, 'any', 'all', 1];

/** The name of a check on claims that the options ask for, if they ask for any. */
export function claimCheckIn(options: VerifyCwtOptions): string | undefined {
  return CLAIM_CHECKS.find((name) => options[name] !== undefined);
}

/** Refuses a message that is no token, if the options ask for a check on claims. */
export function refuseClaimChecks(options: VerifyCwtOptions): void {
  const check = claimCheckIn(options);
  if (!check) return;
  throw new CoseError('ERR_CWT_MALFORMED', `this is no token, so ${check} cannot be checked`);
}

/** Refuses a message of an older format, if the options ask for something that it lacks. */
export function refuseModernChecks({ format, type }: Identity, options: VerifyCwtOptions): void {
  refuseClaimChecks(options);
  if (options.type && options.type !== type) {
    throw new CoseError('ERR_MESSAGE_TYPE', `this is no ${options.type}, but ${format} ${type}`);
  }
  const [check] = Object.entries({
    externalAad: format === 'jsms' && options.externalAad?.length,
    typ: options.typ !== undefined,
    requireProtectedAlg: options.requireProtectedAlg,
    senderKeys: hasSenderKeys(options),
    policy: type !== 'sign' && !ONE_KEY.includes(options.policy),
  }).find(([, asked]) => asked) ?? [undefined];
  if (!check) return;
  throw new CoseError('ERR_UNSUPPORTED', `${check} cannot be checked in this ${format} message`);
}

function hasSenderKeys({ senderKeys = [] }: ReadOptions): boolean {
  return [senderKeys].flat().length > 0;
}

/** Whether anyone could have made a message from a public key, or changed it for want of a tag. */
export function isUnauthenticated(opened: OpenedMessage): boolean {
  return 'senderAuthenticated' in opened && opened.senderAuthenticated === false;
}

/** The sender picks the algorithm, and so must not get round `senderKeys` by staying anonymous. */
export function requireSender(opened: OpenedMessage, options: ReadOptions): void {
  if (!isUnauthenticated(opened) || !hasSenderKeys(options)) return;
  throw new CoseError(
    'ERR_SENDER_KEY_UNTRUSTED',
    'the message does not prove its sender, so senderKeys cannot be checked',
  );
}
