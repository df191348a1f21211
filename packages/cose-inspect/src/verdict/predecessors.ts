// Accepting a message of the 2015 draft or of JSMS.
import type { CoseKey } from '@x/cose-core';
import * as draft01 from '@x/cose-draft01';
import { validateChain } from '@x/cose-x509';
import * as jsms from '@x/jsms';
import { isEncrypted, type Identity } from '../identify.ts';
import { chainCheckIn, refuseChainChecks } from './chain-demands.ts';
import { certificateCautions } from './dates.ts';
import { refuseModernChecks } from './demands.ts';
import { ANCHORS_UNUSED, CRLS_UNUSED, notByCertificate } from './findings.ts';
import { UNAUTHENTICATED, type Acceptance } from './findings.ts';
import { trustOf, type JudgeOptions } from './options.ts';

/** Verifies by a chain alone: that of `leafCertificate`, or else the message's own. */
async function verifyByChain(
  message: Uint8Array,
  { trust, ...options }: jsms.VerifyOptions,
  leaf: JudgeOptions['leafCertificate'],
) {
  if (!trust || leaf === undefined)
    return await jsms.verifySignedData(message, [], { ...options, trust });
  const { key, chain } = await validateChain(leaf, { ...trust, limits: options.limits });
  const opened = await jsms.verifySignedData(message, key, options);
  return { ...opened, signatures: opened.signatures.map((each) => ({ ...each, chain })) };
}

function open(
  message: Uint8Array,
  keys: readonly CoseKey[],
  { format, type }: Identity,
  given: JudgeOptions,
) {
  const { limits, detachedPayload, requireDetached, policy } = given;
  const shared = { limits, detachedPayload, requireDetached, policy };
  if (format === 'jsms') {
    const options = { ...shared, trust: trustOf(given), allowWeak: given.allowWeak };
    if (chainCheckIn(given)) return verifyByChain(message, options, given.leafCertificate);
    if (type === 'sign') return jsms.verifySignedData(message, keys, options);
    if (type === 'mac') return jsms.verifyAuthenticatedData(message, keys, options);
    return jsms.decryptEncryptedData(message, keys, options);
  }
  const { externalAad, understoodLabels } = given;
  const options = { ...shared, externalAad, understoodLabels };
  if (type === 'sign') return draft01.verifySign(message, keys, options);
  if (type === 'mac') return draft01.verifyMac(message, keys, options);
  return draft01.decryptEncrypt(message, keys, options);
}

/** Verifies or decrypts a historic message. Rejects unless it passes all that the options ask for. */
export async function acceptHistoric(
  message: Uint8Array,
  keys: readonly CoseKey[],
  identity: Identity,
  options: JudgeOptions,
): Promise<Acceptance> {
  refuseModernChecks(identity, options);
  if (identity.format !== 'jsms' || identity.type !== 'sign') {
    refuseChainChecks(options, 'a message of this format and type has no certificates');
  }
  const opened = await open(message, keys, identity, options);
  const cautions: string[] = [];
  if (options.trustAnchors !== undefined && identity.type !== 'sign') cautions.push(ANCHORS_UNUSED);
  if ('senderAuthenticated' in opened && !opened.senderAuthenticated) {
    cautions.push(UNAUTHENTICATED);
  }
  const signatures = 'signatures' in opened ? opened.signatures : [];
  for (const [at, signature] of signatures.entries()) {
    const isCertified = 'chain' in signature && signature.chain !== undefined;
    if (!signature.verified) {
      cautions.push(`signature ${at} is not verified`);
    } else if (options.trustAnchors !== undefined && !isCertified) {
      cautions.push(notByCertificate(`signature ${at}`));
    } else if (options.crls !== undefined && isCertified && signature.chain?.length === 1) {
      cautions.push(CRLS_UNUSED);
    }
    if (signature.verified) cautions.push(...certificateCautions(signature.key, options));
  }
  const wasEncrypted = isEncrypted(identity.type);
  const summary = [`${wasEncrypted ? 'Decrypted' : 'Verified'} ${identity.format}: ${opened.alg}`];
  return { payload: opened.payload, wasEncrypted, summary, cautions };
}
