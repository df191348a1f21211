// What there is to say about a message that has been verified or decrypted.
import { getHeader, type HeaderBuckets } from '@x/cose-core';
import type { CoseKey, Label, OpenedMessage, Registry, SignatureResult } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { toHex } from '@x/cose-core/toolkit';
import { TYPE_NAMES } from '../description/names.ts';
import { showText } from '../description/values.ts';
import { isEncrypted } from '../identify.ts';
import { escapeControls, plainText } from '../input/text.ts';
import { isUnauthenticated } from './demands.ts';
import type { Keyring } from './keyring.ts';

/** Sentences that are safe to show. */
export interface Findings {
  /** What was checked, and with which key. */
  readonly summary: readonly string[];
  /** What a reader might take for checked, although it is not. */
  readonly cautions: readonly string[];
}

/** What findings are made with. */
export interface FindingContext {
  readonly registry: Registry;
  readonly keyring: Keyring;
}

/** The caution for a message that is encrypted to a public key, or MACed under a key sent so. */
export const UNAUTHENTICATED =
  "anyone who has the recipient's public key could have made this message";

const UNTAGGED = 'the cipher has no tag, so anyone could have changed this message';

/** The caution for a hash envelope that is verified without its content. */
export const CONTENT_UNCHECKED =
  'the payload is only a hash, and no content was checked against it';

const COUNTERSIGNATURES = [
  iana.HEADER_COUNTERSIGNATURE,
  iana.HEADER_COUNTERSIGNATURE0,
  iana.HEADER_COUNTERSIGNATURE_V1,
  iana.HEADER_COUNTERSIGNATURE0_V1,
];

function countersignatureCautions(layers: readonly HeaderBuckets[]): string[] {
  const has = (layer: HeaderBuckets) =>
    COUNTERSIGNATURES.some((label) => getHeader(layer, label) !== undefined);
  return layers.some(has) ? ['the message has countersignatures, which were not checked'] : [];
}

/** A key that is given beside anchors is trusted as it is, whatever the certificates say. */
function anchorCautions(noun: string, key: CoseKey, { keyring }: FindingContext): string[] {
  return keyring.hasAnchors && keyring.subjectsOf(key).length === 0
    ? [`${noun} is verified by a given key, not by a certificate under the trust anchors`]
    : [];
}

function how(alg: Label | undefined, key: CoseKey, { registry, keyring }: FindingContext): string {
  const name = registry.algorithms.get(alg ?? key.alg ?? '')?.name;
  const subjects = keyring.subjectsOf(key);
  const text = key.kid && plainText(key.kid);
  const kid = text ? showText(text, { full: false }) : key.kid && `h'${toHex(key.kid)}'`;
  const who =
    subjects.length > 0
      ? `certificate ${subjects.join(' < ')}`
      : kid
        ? `key ${kid}`
        : 'the given key';
  return escapeControls(name ? `${name}, ${who}` : who);
}

/** Findings on each of several signatures or countersignatures. */
export function signatureFindings(
  noun: string,
  signatures: readonly SignatureResult[],
  context: FindingContext,
): Findings {
  const summary: string[] = [];
  const cautions: string[] = [];
  for (const [at, each] of signatures.entries()) {
    if (each.verified) {
      summary.push(`Verified ${noun} ${at}: ${how(each.alg, each.key, context)}`);
      cautions.push(...anchorCautions(`${noun} ${at}`, each.key, context));
    } else {
      cautions.push(`${noun} ${at} is not verified: ${escapeControls(each.error.message)}`);
    }
  }
  return { summary, cautions };
}

function senderCautions(opened: OpenedMessage, { registry }: FindingContext): string[] {
  if (!isUnauthenticated(opened)) return [];
  const cipher = registry.algorithms.get(opened.alg ?? opened.key.alg ?? '');
  return [cipher?.kind === 'encryption' && cipher.tagLength === 0 ? UNTAGGED : UNAUTHENTICATED];
}

/** Findings on one message. */
export function findingsOn(opened: OpenedMessage, context: FindingContext): Findings {
  if (opened.type === 'sign') {
    const { signatures } = opened;
    const { summary, cautions } = signatureFindings('signature', signatures, context);
    return {
      summary,
      cautions: [...cautions, ...countersignatureCautions([opened, ...signatures])],
    };
  }
  const { type, alg, key } = opened;
  const verb = isEncrypted(type) ? 'Decrypted' : 'Verified';
  const cautions = [
    ...senderCautions(opened, context),
    ...(getHeader(opened, iana.HEADER_PAYLOAD_HASH_ALG) !== undefined && !('hash' in opened)
      ? [CONTENT_UNCHECKED]
      : []),
    ...(isEncrypted(type) ? [] : anchorCautions('the message', key, context)),
    ...countersignatureCautions('recipient' in opened ? [opened, opened.recipient] : [opened]),
  ];
  return { summary: [`${verb} ${TYPE_NAMES[type]}: ${how(alg, key, context)}`], cautions };
}

/** Findings on the layers of a valid token. One that authenticates the sender does so for all. */
export function tokenFindings(layers: readonly OpenedMessage[], context: FindingContext): Findings {
  const all = layers.map((layer) => findingsOn(layer, context));
  const authenticated = !layers.every(isUnauthenticated);
  return {
    summary: all.flatMap(({ summary }) => summary),
    cautions: [...new Set(all.flatMap(({ cautions }) => cautions))].filter(
      (caution) => !authenticated || ![UNAUTHENTICATED, UNTAGGED].includes(caution),
    ),
  };
}
