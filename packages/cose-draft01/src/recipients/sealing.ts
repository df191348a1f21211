// Conveying the content key to the recipients: section 5.1 and appendix B.
import type { CborValue } from '@x/cbor-canonical';
import { direct, type CoseKey } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import {
  AGREE_WITH,
  callPlugin,
  checkLimit,
  ENCRYPT,
  MAC_CREATE,
  randomBytes,
  requireFit,
  requireKey,
  symmetricKey,
  type KeyOperation,
} from '@x/cose-core/toolkit';
import { algorithmOfKey, chooseAlgorithm } from '../algorithms/choice.ts';
import { valueOfName, type AlgorithmName } from '../algorithms/names.ts';
import type { Algorithm } from '../algorithms/table.ts';
import type { Outgoing, Target } from '../algorithms/types.ts';
import { misuse, type Call } from '../call.ts';
import { FIELD, HEADER } from '../code-points.ts';
import { addHeader, openBuckets, type HeaderOptions, type OpenBuckets } from '../headers.ts';
import { countEntries, seal } from '../messages/writing.ts';
import { checkOptionNames } from '../option-names.ts';
import { checkAlone, nestedTarget, refuseProtected, viewOf } from './rules.ts';

/** One recipient of a MACed or encrypted message. */
export interface Recipient extends Pick<HeaderOptions, 'unprotectedHeaders'> {
  /** A public key, a shared key, or a password as a symmetric key. Left out with `recipients`. */
  readonly key?: CoseKey | undefined;
  /** Default: the key's own; else the only allowed algorithm that fits the key. */
  readonly alg?: AlgorithmName<'recipient'> | undefined;
  /** A further layer, which conveys the key-wrapping key of this one. */
  readonly recipients?: readonly Recipient[] | undefined;
  /** For ECDH: about the sender. It is sent, and goes into the key derivation. */
  readonly apu?: Uint8Array | undefined;
  /** For ECDH: likewise about the recipient. */
  readonly apv?: Uint8Array | undefined;
  /** For PBES2: the count. Default 210,000. */
  readonly iterations?: number | undefined;
}

interface Plan {
  readonly algorithm: Algorithm<'recipient'>;
  readonly buckets: OpenBuckets;
  /** The recipient's key, or the layer that conveys it. */
  readonly source: CoseKey | Plan[];
}

/** A key, and the value of the recipients field that conveys it. */
interface Conveyed {
  readonly key: CoseKey;
  readonly recipients: CborValue;
}

function planRecipient(call: Call, recipient: Recipient, depth: number): Plan {
  checkOptionNames(recipient, 'recipient');
  const { recipients, alg } = recipient;
  if (recipients && recipient.key) throw misuse('a recipient has a key or recipients, not both');
  const source = recipients ? planLayer(call, recipients, depth + 1) : requireKey(recipient.key);
  const key = Array.isArray(source) ? undefined : source;
  // A key that is restricted to a content algorithm can only be used directly.
  const kind = key && alg === undefined ? algorithmOfKey(key)?.kind : undefined;
  const named = kind === 'mac' || kind === 'encryption' ? 'dir' : alg;
  const algorithm = chooseAlgorithm(call, 'recipient', named, key);

  const buckets = openBuckets(recipient, key?.kid);
  refuseProtected(buckets.protectedHeaders.size > 0);
  addHeader(buckets, HEADER.alg, valueOfName(algorithm.name));
  for (const [option, label, family] of [
    ['apu', HEADER.apu, 'ECDH'],
    ['apv', HEADER.apv, 'ECDH'],
    ['iterations', HEADER.p2c, 'PBES2'],
  ] as const) {
    if (recipient[option] === undefined) continue;
    if (!algorithm.name.startsWith(family)) throw misuse(`${algorithm.name} takes no ${option}`);
    addHeader(buckets, label, recipient[option]);
  }
  return { algorithm, buckets, source };
}

function planLayer(call: Call, recipients: readonly Recipient[], depth: number): Plan[] {
  checkLimit(call, 'maxRecipientDepth', 'ERR_LIMIT_RECIPIENT_DEPTH', depth);
  countEntries(call, recipients, 'recipients');
  const plans = recipients.map((recipient) => planRecipient(call, recipient, depth));
  checkAlone(plans.map(({ algorithm }) => algorithm.name));
  return plans;
}

async function convey(
  call: Call,
  plans: readonly Plan[],
  target: Target,
  operation: KeyOperation,
): Promise<Conveyed> {
  // A direct recipient, which stands alone, puts its own key in the place of this one.
  let conveyed = symmetricKey(randomBytes(target.keyLength));
  const recipients: CborValue[] = [];
  for (const { algorithm, buckets, source } of plans) {
    const { key, recipients: inner } = Array.isArray(source)
      ? await convey(call, source, nestedTarget(algorithm), ENCRYPT)
      : { key: source, recipients: undefined };
    const view: Outgoing = {
      ...viewOf(call, buckets, target),
      compressPoints: false,
      randomBytes,
      setHeader: (label, value) => addHeader(buckets, label, value),
    };
    let wrapped: Uint8Array | undefined;
    if (algorithm.method === 'direct') {
      requireFit(key, { algorithm: target, operation, alias: direct.id }, call.limits);
      conveyed = key;
    } else if (algorithm.method === 'directKeyAgreement') {
      requireFit(key, { algorithm, operation: AGREE_WITH }, call.limits);
      conveyed = symmetricKey(await callPlugin(algorithm.name, () => algorithm.send(key, view)));
    } else {
      const agrees = algorithm.method === 'keyAgreementWithKeyWrap';
      // A further layer has checked the key that it gives, which may be restricted to `dir`.
      if (!inner)
        requireFit(key, { algorithm, operation: agrees ? AGREE_WITH : ENCRYPT }, call.limits);
      const bytes = conveyed.bytes(SYMMETRIC_K);
      wrapped = await callPlugin(algorithm.name, () => algorithm.wrap(key, bytes, view));
    }
    const { fields } = seal(buckets);
    if (wrapped) fields.set(FIELD.content, wrapped);
    if (inner) fields.set(FIELD.recipients, inner);
    recipients.push(fields);
  }
  return { key: conveyed, recipients };
}

/** Settles the content algorithm and key of a message, and writes its recipients. */
export async function conveyContentKey<Kind extends 'mac' | 'encryption'>(
  call: Call,
  kind: Kind,
  named: unknown,
  recipients: readonly Recipient[],
): Promise<Conveyed & { readonly algorithm: Algorithm<Kind> }> {
  const plans = planLayer(call, recipients, 1);
  const shared = plans[0]?.algorithm.method === 'direct' ? recipients[0]?.key : undefined;
  const algorithm = chooseAlgorithm(
    call,
    kind,
    named,
    shared?.alg === direct.id ? undefined : shared,
  );
  const operation = kind === 'mac' ? MAC_CREATE : ENCRYPT;
  return { algorithm, ...(await convey(call, plans, algorithm, operation)) };
}
