// Conveying the content key to the recipients: RFC 9052 sections 5.1 and 8.5.
import type { CborValue } from '@x/cbor-canonical';
import { EMPTY } from '../bytes.ts';
import { writeOperation, type ContentKey, type ContentKind } from '../content/content-key.ts';
import { CoseError } from '../errors.ts';
import { getHeader, hasHeader } from '../headers/buckets.ts';
import {
  addDefault,
  draftLayer,
  sealProtected,
  type Draft,
  type LayerOptions,
} from '../headers/writing.ts';
import { ALG_DIRECT } from '../iana/algorithms.ts';
import { HEADER_ALG, HEADER_KID } from '../iana/headers.ts';
import { SYMMETRIC_K } from '../iana/keys.ts';
import { chooseAlgorithm } from '../keys/algorithm-choice.ts';
import { requireFit } from '../keys/checks.ts';
import { requireKey, symmetricKey, type CoseKey } from '../keys/cose-key.ts';
import { AGREE_WITH, DERIVE, ENCRYPT, type KeyOperation } from '../keys/operations.ts';
import { quote, type Label } from '../labels.ts';
import { draw, requireEntries, type Writing } from '../layers/writing.ts';
import { checkLimit, countLayers } from '../limits.ts';
import { checkKdfContext } from '../options/kdf-context.ts';
import { bytesFrom } from '../plugins/failures.ts';
import type {
  KdfContext,
  KeyTarget,
  KeyWrapAlgorithm,
  OutgoingRecipientLayer,
  RecipientAlgorithm,
} from '../plugins/recipient-types.ts';
import { findAlgorithm } from '../plugins/registry.ts';
import type { KeyedAlgorithm } from '../plugins/types.ts';
import { checkAlone, checkProtected, hasKdf, nestedTarget, wraps } from './methods.ts';

/** One recipient of a COSE_Mac or COSE_Encrypt, with its own algorithm and headers. */
export interface Recipient extends LayerOptions {
  /** The recipient's public key, or a shared key. Left out where `recipients` is given. */
  readonly key?: CoseKey | undefined;
  /** A further layer, which conveys the key-wrapping key of this one. */
  readonly recipients?: readonly Recipient[] | undefined;
  /** The sender's private key, for static-static key agreement. */
  readonly senderKey?: CoseKey | undefined;
  /** The parts of the KDF context that are not sent. */
  readonly kdfContext?: KdfContext | undefined;
  /** Sends an ephemeral or static EC2 key without its full y coordinate. */
  readonly compressPoints?: boolean | undefined;
}

/** A key, and the recipients that convey it. They are written last, after the content. */
interface Conveyed {
  readonly key: CoseKey;
  readonly writeRecipients: () => Promise<CborValue>;
}

interface Target {
  readonly algorithm: KeyedAlgorithm & KeyTarget;
  readonly operation: KeyOperation;
}

interface Plan {
  readonly recipient: Recipient;
  readonly draft: Draft;
  readonly algorithm: RecipientAlgorithm;
}

function misuse(message: string): CoseError {
  return new CoseError('ERR_INVALID_ARGUMENT', message);
}

function planRecipients(
  writing: Writing,
  recipients: readonly Recipient[],
  depth: number,
): readonly [Plan, ...Plan[]] {
  const { registry } = writing;
  const [first, ...rest] = requireEntries(recipients, 'recipients');
  checkLimit(writing, 'maxRecipientDepth', 'ERR_LIMIT_RECIPIENT_DEPTH', depth);
  countLayers(writing, recipients.length);
  const plan = (recipient: Recipient): Plan => {
    if (!recipient.key && !recipient.recipients) {
      throw misuse('a recipient is { key }, or { recipients } for a further layer');
    }
    if (recipient.key && recipient.recipients) {
      throw misuse('a recipient is { key } or { recipients }, and cannot have both');
    }
    const key = recipient.key && requireKey(recipient.key);
    const draft = draftLayer(recipient);
    // A key that names a content algorithm can only be used directly.
    const kind = findAlgorithm(registry, key?.alg)?.kind;
    const implied = kind === 'mac' || kind === 'encryption' ? ALG_DIRECT : undefined;
    const algorithm = chooseAlgorithm(registry, 'recipient', draft.alg ?? implied, key);
    checkAlone(algorithm, recipients.length);
    if (recipient.recipients) nestedTarget(algorithm);
    const hasStaticSender = typeof algorithm.chooseSenderKeys === 'function';
    if (hasStaticSender && !recipient.senderKey) {
      throw misuse(`${algorithm.name} needs a senderKey`);
    }
    if (!hasStaticSender && recipient.senderKey) {
      throw misuse(`${algorithm.name} takes no senderKey`);
    }
    return { recipient, draft, algorithm };
  };
  return [plan(first), ...rest.map(plan)];
}

/** Settles a recipient's headers, checks its keys, and gives the view that its plugin gets. */
function startLayer(writing: Writing, plan: Plan, above: Target): OutgoingRecipientLayer {
  const { recipient, draft, algorithm } = plan;
  const { key, senderKey } = recipient;
  const protectedBytes = sealProtected(draft, hasKdf(algorithm) ? algorithm.id : undefined);
  checkProtected(algorithm, protectedBytes);
  addDefault(draft, HEADER_ALG, algorithm.id);
  addDefault(draft, HEADER_KID, key?.kid);

  const operation = hasKdf(algorithm) ? AGREE_WITH : ENCRYPT;
  const use =
    algorithm.method === 'direct' ? { ...above, alias: algorithm.id } : { algorithm, operation };
  if (key) requireFit(key, use, writing.limits);
  if (senderKey) requireFit(senderKey, { algorithm, operation: DERIVE }, writing.limits);

  const unused = (label: Label): Label => {
    if (!hasHeader(draft, label)) return label;
    throw new CoseError(
      'ERR_HEADER_INVALID',
      `leave out header ${quote(label)}: ${algorithm.name} writes it`,
    );
  };
  const layer = {
    target: above.algorithm,
    protectedBytes,
    kdfContext: checkKdfContext(recipient.kdfContext ?? writing.options.kdfContext),
    senderKey,
    compressPoints: recipient.compressPoints ?? false,
    getHeader: (label) => getHeader(draft, label),
    randomBytes: (length) => draw(writing, length),
    setHeader(label, value) {
      draft.unprotectedHeaders.set(unused(label), value);
    },
    setProtectedHeader(label, value): Uint8Array {
      draft.protectedHeaders.set(unused(label), value);
      layer.protectedBytes = sealProtected(draft);
      return layer.protectedBytes;
    },
  } satisfies OutgoingRecipientLayer;
  return layer;
}

async function writeWrapping(
  writing: Writing,
  plan: Plan & { readonly algorithm: KeyWrapAlgorithm },
  above: Target,
  contentKey: CoseKey,
  depth: number,
): Promise<CborValue> {
  const { recipient, draft, algorithm } = plan;
  const layer = startLayer(writing, plan, above);
  const inner =
    recipient.recipients &&
    (await convey(
      writing,
      planRecipients(writing, recipient.recipients, depth + 1),
      { algorithm: nestedTarget(algorithm), operation: ENCRYPT },
      depth + 1,
    ));
  const key = inner?.key ?? requireKey(recipient.key);
  const wrap = () => algorithm.wrap(key, contentKey.bytes(SYMMETRIC_K), layer);
  const wrapped = await bytesFrom(algorithm.name, wrap);
  const fields = [layer.protectedBytes, draft.unprotectedHeaders, wrapped];
  return inner ? [...fields, await inner.writeRecipients()] : fields;
}

async function convey(
  writing: Writing,
  plans: readonly [Plan, ...Plan[]],
  above: Target,
  depth: number,
): Promise<Conveyed> {
  const [only] = plans;
  const { algorithm, draft } = only;
  const { keyLength } = above.algorithm;
  if (!wraps(algorithm)) {
    const layer = startLayer(writing, only, above);
    const own = requireKey(only.recipient.key);
    const key =
      algorithm.method === 'direct'
        ? own
        : symmetricKey(
            await bytesFrom(algorithm.name, () => algorithm.send(own, layer), keyLength),
          );
    const layers = [[layer.protectedBytes, draft.unprotectedHeaders, EMPTY]];
    return { key, writeRecipients: () => Promise.resolve(layers) };
  }

  const key = symmetricKey(draw(writing, keyLength));
  const writeRecipients = async (): Promise<CborValue> => {
    const layers: CborValue[] = [];
    for (const plan of plans.filter(isWrapping)) {
      layers.push(await writeWrapping(writing, plan, above, key, depth));
    }
    return layers;
  };
  return { key, writeRecipients };
}

/** True of every plan beside a wrapping one, since `checkAlone` has refused a mix. */
function isWrapping(plan: Plan): plan is Plan & { readonly algorithm: KeyWrapAlgorithm } {
  return wraps(plan.algorithm);
}

/** The content algorithm and key of a message with recipients. */
export async function conveyContentKey<Kind extends ContentKind>(
  writing: Writing,
  kind: Kind,
  draft: Draft,
  recipients: readonly Recipient[],
): Promise<ContentKey<Kind> & Conveyed> {
  const plans = planRecipients(writing, recipients, 1);
  const [{ algorithm: first, recipient }] = plans;
  const shared =
    first.method === 'direct' && recipient.key?.alg !== first.id ? recipient.key : undefined;
  const algorithm = chooseAlgorithm(writing.registry, kind, draft.alg, shared);
  const target: ContentKey<ContentKind>['algorithm'] = algorithm;
  const above = { algorithm: target, operation: writeOperation(kind) };
  return { algorithm, ...(await convey(writing, plans, above, 1)) };
}
