// Accepting a message of today's COSE, as what the reader expects it to be.
import { CoseError, decodeUnverified, getHeader, openMessage } from '@x/cose-core';
import { verifyCountersignatures, verifyHashEnvelope, verifyStreamed } from '@x/cose-core';
import type { CoseKey, HashedContent, OpenedMessage, StreamedPayload } from '@x/cose-core';
import type { VerifyCountersignaturesOptions } from '@x/cose-core';
import { HEADER_CWT_CLAIMS, HEADER_TYP, TAG_CWT } from '@x/cose-core/iana';
import { unshared } from '@x/cose-core/toolkit';
import { verifyCwt } from '@x/cwt';
import { isEncrypted, type Identity } from '../identify.ts';
import { claimsToJson } from '../json/claims.ts';
import { claimsIn, claimsOf, isTaggedMessage } from '../tokens.ts';
import { keysOf, requireChains, signersOf } from './chain-demands.ts';
import { tokenDateCautions } from './dates.ts';
import { cannotCheck, claimCheckIn, refuseClaimChecks, requireSender } from './demands.ts';
import {
  layerFindings,
  recipientCautions,
  signatureFindings,
  type Acceptance,
} from './findings.ts';
import { createKeyring, type Keyring } from './keyring.ts';
import type { Expectation, JudgeOptions } from './options.ts';
import { receiptFindings, verifyAsReceipt } from './receipts.ts';
import { statusCheckOf, statusFindings } from './status.ts';

/** A message, with all that it is read by. */
interface Case {
  readonly message: Uint8Array;
  readonly keyring: Keyring;
  readonly options: JudgeOptions;
}

const INNER_UNOPENED = 'the payload is itself a COSE message, which was not opened';
const HEADER_CLAIMS_UNCHECKED = 'this is no token, so the claims in its header were not checked';

/** What every opened message goes through. The payload is that of the innermost layer. */
function acceptLayers(
  layers: readonly OpenedMessage[],
  payload: Uint8Array,
  { keyring, options }: Case,
): Acceptance {
  requireChains(layers.flatMap(signersOf), keyring, options);
  const wasEncrypted = layers.some(({ type }) => isEncrypted(type));
  return {
    payload: unshared(payload),
    wasEncrypted,
    ...layerFindings(layers, { keyring, options }),
  };
}

async function asToken(given: Case): Promise<Acceptance> {
  const { message, keyring, options } = given;
  const checkStatus = statusCheckOf(keyring, options);
  const checks = { ...options, checkStatus, statusLists: undefined };
  const token = await verifyCwt(message, keyring.source, checks);
  const accepted = acceptLayers(token.layers, token.payload, given);
  const status = statusFindings(token, checkStatus !== undefined);
  return {
    ...accepted,
    summary: [...accepted.summary, ...status.summary],
    cautions: [...accepted.cautions, ...status.cautions],
    claims: claimsToJson(token.claims),
  };
}

async function asMessage(given: Case): Promise<Acceptance> {
  const { message, keyring, options } = given;
  refuseClaimChecks(options);
  const opened = await openMessage(message, keyring.source, options);
  requireSender(opened, options);
  const accepted = acceptLayers([opened], opened.payload, given);
  return {
    ...accepted,
    cautions: [...accepted.cautions, ...tokenDateCautions(opened.payload, options)],
    hasUncheckedClaims: claimsOf(opened.payload, options) !== undefined,
  };
}

async function asHashEnvelope(given: Case, content: HashedContent): Promise<Acceptance> {
  const { message, keyring, options } = given;
  refuseClaimChecks(options);
  if (options.detachedPayload !== undefined) {
    throw cannotCheck('detachedPayload', "a hash envelope's payload is the hash of its content");
  }
  const opened = await verifyHashEnvelope(message, content, keyring.source, options);
  const accepted = acceptLayers([opened], opened.payload, given);
  return { ...accepted, summary: [...accepted.summary, 'The content matches the signed hash'] };
}

async function asStreamed(given: Case, streamed: StreamedPayload): Promise<Acceptance> {
  const { message, keyring, options } = given;
  refuseClaimChecks(options);
  const payload = new Uint8Array();
  const opened = { ...(await verifyStreamed(message, streamed, keyring.source, options)), payload };
  requireSender(opened, options);
  return acceptLayers([opened], payload, given);
}

async function asReceipt(
  given: Case,
  expect: Extract<Expectation, { kind: 'receipt' }>,
): Promise<Acceptance> {
  const { message, keyring, options } = given;
  refuseClaimChecks(options);
  const { receipt, summary } = await verifyAsReceipt(message, expect, keyring, options);
  const payload = receipt.root;
  const accepted = acceptLayers([{ ...receipt, type: 'sign1', payload }], payload, given);
  return { ...accepted, summary: [...accepted.summary, summary] };
}

async function asCountersigned(
  { message, keyring, options }: Case,
  { target, alg }: Pick<VerifyCountersignaturesOptions, 'target' | 'alg'>,
): Promise<Acceptance> {
  refuseClaimChecks(options);
  const all = { ...options, target, alg };
  const { payload, countersignatures } = await verifyCountersignatures(
    message,
    keyring.source,
    all,
  );
  requireChains(keysOf(countersignatures), keyring, options);
  const findings = signatureFindings('countersignature', countersignatures, { keyring, options });
  const cautions = [...findings.cautions, ...recipientCautions([], options)];
  return { payload, wasEncrypted: false, summary: findings.summary, cautions };
}

/** Only its opened payload shows whether a message is a token, which then has more to pass. */
async function asWhatItHolds(given: Case): Promise<Acceptance> {
  const { message, keyring, options } = given;
  const outer = await openMessage(message, keyring.source, {
    ...options,
    typ: undefined,
    understoodLabels: [...(options.understoodLabels ?? []), HEADER_CWT_CLAIMS, HEADER_TYP],
  });
  const { payload } = outer;
  const asksForClaims = claimCheckIn(options) !== undefined;
  const isTagged = decodeUnverified(message, options).tags.includes(TAG_CWT);
  if (isTagged || claimsOf(payload, options, asksForClaims)) return await asToken(given);
  const isNested = isTaggedMessage(payload, options);
  if (isNested && (asksForClaims || claimsIn(payload, { limits: options.limits }))) {
    return await asToken(given);
  }

  const accepted = await asMessage(given);
  const cautions = [...accepted.cautions];
  if (isNested) cautions.push(INNER_UNOPENED);
  if (getHeader(outer, HEADER_CWT_CLAIMS) !== undefined) cautions.push(HEADER_CLAIMS_UNCHECKED);
  return { ...accepted, cautions };
}

async function asExpected(given: Case): Promise<Acceptance> {
  const { expect } = given.options;
  if (expect === undefined) return await asWhatItHolds(given);
  switch (expect.kind) {
    case 'message':
      return await asMessage(given);
    case 'token':
      return await asToken(given);
    case 'hashEnvelope':
      return await asHashEnvelope(given, expect.content);
    case 'streamed':
      return await asStreamed(given, expect.payload);
    case 'receipt':
      return await asReceipt(given, expect);
    case 'countersignatures':
      return await asCountersigned(given, expect);
    default:
      throw new CoseError(
        'ERR_INVALID_ARGUMENT',
        'expect must be an object whose kind is message, token, hashEnvelope, streamed, receipt or countersignatures',
      );
  }
}

/** Verifies or decrypts a COSE message. Rejects unless it passes all that the options ask for. */
export async function acceptCose(
  message: Uint8Array,
  keys: readonly CoseKey[],
  { type }: Identity,
  options: JudgeOptions,
): Promise<Acceptance> {
  if (!type) {
    throw new CoseError(
      'ERR_MESSAGE_TYPE',
      'the message has no tag, and neither its algorithm nor the key shows its type: give the type',
    );
  }
  const keyring = createKeyring(keys, options);
  const understoodLabels = [...(options.understoodLabels ?? []), ...keyring.understoodLabels];
  const given = { message, keyring, options: { ...options, understoodLabels, type } };
  const accepted = await asExpected(given);
  const { summary, cautions } = await receiptFindings(message, given.options);
  return {
    ...accepted,
    summary: [...accepted.summary, ...summary],
    cautions: [...accepted.cautions, ...cautions],
  };
}
