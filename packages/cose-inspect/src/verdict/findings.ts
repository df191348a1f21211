// What there is to say about a message that has been verified or decrypted.
import { getHeader, type HeaderBuckets } from '@x/cose-core';
import type { CoseKey, Label, OpenedMessage, SignatureResult } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { toHex, type Bytes } from '@x/cose-core/toolkit';
import { TYPE_NAMES } from '../description/names.ts';
import { showText } from '../description/values.ts';
import { isEncrypted } from '../identify.ts';
import { escapeControls, plainText } from '../input/text.ts';
import type { Json } from '../json/parse.ts';
import { certificateCautions } from './dates.ts';
import { hasSenderKeys, isUnauthenticated } from './demands.ts';
import type { Keyring } from './keyring.ts';
import type { JudgeOptions } from './options.ts';

/** Sentences that are safe to show. */
export interface Findings {
  /** What was checked, and with which key. */
  readonly summary: readonly string[];
  /** What a reader might take for checked, although it is not. */
  readonly cautions: readonly string[];
}

/** What is known of a valid message. */
export interface Acceptance extends Findings {
  /** Of a token, the innermost payload. Of countersignatures, the content that they cover. */
  readonly payload: Bytes;
  /** Whether any layer was decrypted, so that the payload may be a secret. */
  readonly wasEncrypted: boolean;
  /** The validated claims, if the message was judged as a token. */
  readonly claims?: Json;
  /** True where the payload looks like claims, but the message was not judged as a token. */
  readonly hasUncheckedClaims?: boolean;
}

interface FindingContext {
  readonly keyring: Keyring;
  readonly options: JudgeOptions;
}

/** The caution for a message that is encrypted to a public key, or MACed under a key sent so. */
export const UNAUTHENTICATED =
  "anyone who has the recipient's public key could have made this message";

/** The caution for trust anchors that are given with a message which can have no chain. */
export const ANCHORS_UNUSED = 'the message is not signed, so the trust anchors were not used';

/** The caution for CRLs that are given with a pinned leaf. */
export const CRLS_UNUSED = "the signer's certificate is itself an anchor, so no CRL was consulted";

const UNTAGGED =
  'the cipher has no tag, so anyone could have changed this message: nothing was authenticated';

/** The caution for a hash envelope that is verified without its content. */
const CONTENT_UNCHECKED = 'the payload is only a hash, and no content was checked against it';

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
export function notByCertificate(noun: string): string {
  return `${noun} is verified by a given key, not by a certificate under the trust anchors`;
}

function anchorCautions(
  noun: string,
  key: CoseKey,
  { keyring, options }: FindingContext,
): string[] {
  if (!keyring.hasAnchors) return certificateCautions(key, options);
  const { length } = keyring.subjectsOf(key);
  if (length > 0) return length === 1 && options.crls !== undefined ? [CRLS_UNUSED] : [];
  return [notByCertificate(noun), ...certificateCautions(key, options)];
}

function nameOfKey(key: CoseKey, keyring: Keyring): string {
  const subjects = keyring.subjectsOf(key);
  if (subjects.length > 0) return `certificate ${subjects.join(' < ')}`;
  if (!key.kid) return 'the given key';
  const text = plainText(key.kid);
  return text ? `key ${showText(text, { full: false })}` : `key h'${toHex(key.kid)}'`;
}

function how(alg: Label | undefined, key: CoseKey, { options, keyring }: FindingContext): string {
  const name = options.registry.algorithms.get(alg ?? key.alg ?? '')?.name;
  const who = nameOfKey(key, keyring);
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

function senderCautions(opened: OpenedMessage, { options }: FindingContext): string[] {
  if (!isUnauthenticated(opened)) return [];
  const cipher = options.registry.algorithms.get(opened.alg ?? opened.key.alg ?? '');
  return [cipher?.kind === 'encryption' && cipher.tagLength === 0 ? UNTAGGED : UNAUTHENTICATED];
}

/** Findings on one message. */
function findingsOn(opened: OpenedMessage, context: FindingContext): Findings {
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
  const cautions = senderCautions(opened, context);
  const isEnvelope = getHeader(opened, iana.HEADER_PAYLOAD_HASH_ALG) !== undefined;
  if (isEnvelope && !('hash' in opened)) cautions.push(CONTENT_UNCHECKED);
  if (!isEncrypted(type)) cautions.push(...anchorCautions('the message', key, context));
  const layers = 'recipient' in opened ? [opened, opened.recipient] : [opened];
  cautions.push(...countersignatureCautions(layers));
  return { summary: [`${verb} ${TYPE_NAMES[type]}: ${how(alg, key, context)}`], cautions };
}

/** A recipient's algorithm is the sender's choice, and may have no use for what the reader gave. */
export function recipientCautions(
  layers: readonly OpenedMessage[],
  options: JudgeOptions,
): string[] {
  const opened = layers.filter((layer) => 'recipient' in layer);
  const derivesKey = opened.some(({ recipient }) => {
    const algorithm = options.registry.algorithms.get(recipient.alg ?? '');
    if (algorithm?.kind !== 'recipient') return true;
    return algorithm.understoodLabels?.includes(iana.HEADER_PARTY_U_IDENTITY);
  });
  const cautions: string[] = [];
  if (hasSenderKeys(options) && !opened.some(({ senderKey }) => senderKey)) {
    cautions.push("the message uses no sender's key, so none of those given was checked");
  }
  if (options.kdfContext !== undefined && !derivesKey) {
    cautions.push('the message derives no key, so the KDF context was not checked');
  }
  return cautions;
}

/** Findings on the layers of a valid message. One that authenticates the sender does so for all. */
export function layerFindings(layers: readonly OpenedMessage[], context: FindingContext): Findings {
  const all = layers.map((layer) => findingsOn(layer, context));
  const cautions = new Set(all.flatMap((findings) => findings.cautions));
  if (!layers.every(isUnauthenticated)) {
    cautions.delete(UNAUTHENTICATED);
    cautions.delete(UNTAGGED);
  }
  if (context.keyring.hasAnchors && layers.every(({ type }) => isEncrypted(type))) {
    cautions.add(ANCHORS_UNUSED);
  }
  return {
    summary: all.flatMap(({ summary }) => summary),
    cautions: [...cautions, ...recipientCautions(layers, context.options)],
  };
}
