// A check on a chain is met only by a chain: no key that is given beside the anchors stands in for one.
import type { CoseKey, OpenedMessage, SignatureResult } from '@x/cose-core';
import { cannotCheck } from './demands.ts';
import type { Keyring } from './keyring.ts';
import type { JudgeOptions } from './options.ts';

const CHAIN_CHECKS = ['crls', 'leafCertificate', 'keyUsage', 'extendedKeyUsage'] as const;

/** The name of a check on a chain that the options ask for, if they ask for any. */
export function chainCheckIn(options: JudgeOptions): string | undefined {
  return CHAIN_CHECKS.find((name) => options[name] !== undefined);
}

/** Refuses a message for this cause, if the options ask for a check on a chain. */
export function refuseChainChecks(options: JudgeOptions, cause: string): void {
  const check = chainCheckIn(options);
  if (check) throw cannotCheck(check, cause);
}

/** The keys of those signatures that are verified. */
export function keysOf(signatures: readonly SignatureResult[]): CoseKey[] {
  return signatures.flatMap((each) => (each.verified ? [each.key] : []));
}

/** The keys that signed a message. */
export function signersOf(opened: OpenedMessage): CoseKey[] {
  if (opened.type === 'sign') return keysOf(opened.signatures);
  return opened.type === 'sign1' ? [opened.key] : [];
}

/** Where the options ask for a check on a chain, a message needs signers, and a chain for each. */
export function requireChains(
  signers: readonly CoseKey[],
  keyring: Keyring,
  options: JudgeOptions,
): void {
  if (signers.length === 0) refuseChainChecks(options, 'the message is not signed');
  if (signers.some((key) => keyring.subjectsOf(key).length === 0)) {
    refuseChainChecks(options, 'a given key verified the message, and no certificate');
  }
}
