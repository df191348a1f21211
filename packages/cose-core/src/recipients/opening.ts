// Finding the content key through the recipients: RFC 9052 sections 5.1 and 8.5.
import { isBytes } from '../bytes.ts';
import { authenticates, type ContentTrial } from '../content/content-key.ts';
import { opensUnderAnyKey, withoutGuessing } from '../content/unauthenticated.ts';
import { CoseError } from '../errors.ts';
import { getHeader, publicHeaders, type MessageHeaders } from '../headers/buckets.ts';
import { algorithmOf, checkAlgProtected, checkLayer } from '../headers/rules.ts';
import { ALG_DIRECT } from '../iana/algorithms.ts';
import { namesSoleKey } from '../keys/by-kid.ts';
import { keyProblem, type KeyUse } from '../keys/checks.ts';
import { symmetricKey, type CoseKey } from '../keys/cose-key.ts';
import { AGREE_WITH, DECRYPT, DERIVE } from '../keys/operations.ts';
import { tryEach } from '../keys/try-each.ts';
import { tryKeys, type KeyTrial } from '../keys/try-keys.ts';
import type { Layer } from '../layers/layer.ts';
import { verified, type Reading, type VerifiedMessage } from '../layers/reading.ts';
import { parseRecipients, type RecipientNode } from '../layers/signers-and-recipients.ts';
import { countOperation, countBytesTried } from '../limits.ts';
import { checkKdfContext } from '../options/kdf-context.ts';
import { randomBytes } from '../platform.ts';
import { bytesFrom, plaintextFrom } from '../plugins/failures.ts';
import type {
  KeyDerivationAlgorithm,
  KeyTarget,
  KeyWrapAlgorithm,
  RecipientLayer,
} from '../plugins/recipient-types.ts';
import { findAlgorithm, isKind } from '../plugins/registry.ts';
import type { KeyedAlgorithm } from '../plugins/types.ts';
import { direct } from './direct.ts';
import {
  checkAlone,
  checkProtected,
  hasKdf,
  nestedTarget,
  requireCiphertext,
  wraps,
} from './methods.ts';

/** How the caller's key led to the content key. */
export interface RecipientResult {
  /** The headers of the recipient that the caller's key belongs to. */
  readonly recipient: MessageHeaders;
  /**
   * False where anyone who has the recipient's public key could have written the message, and where
   * the content cipher has no tag, so that anyone could have changed it.
   */
  readonly senderAuthenticated: boolean;
  /** The one of `senderKeys` that the sender used, if the algorithm has a static sender key. */
  readonly senderKey: CoseKey | undefined;
}

/** A verified COSE_Mac or a decrypted COSE_Encrypt. */
export interface VerifiedForRecipient<Type extends 'mac' | 'encrypt'>
  extends VerifiedMessage<Type>, RecipientResult {}

/** Content, and the key that opened it. */
type Opened = Pick<VerifiedMessage, 'payload' | 'key'>;

type Found = Opened & RecipientResult;

/** The check of the layer above a recipient, which waits for the key that the recipient conveys. */
interface Above extends KeyTrial<Opened> {
  readonly algorithm: KeyedAlgorithm & KeyTarget;
}

type Conveying = KeyDerivationAlgorithm | KeyWrapAlgorithm;

/** The key that a recipient conveys to the holder of `key`. */
async function conveyedKey(
  algorithm: Conveying,
  key: CoseKey,
  wrapped: Uint8Array,
  layer: RecipientLayer,
  above: Above,
): Promise<CoseKey | undefined> {
  const { keyLength } = layer.target;
  if (!wraps(algorithm)) {
    const derive = () => algorithm.receive(key, layer);
    return symmetricKey(await bytesFrom(algorithm.name, derive, keyLength));
  }
  // RFC 8230 section 6.3: a key transport that fails goes on under a random key, so that neither
  // the error nor the time tells a bad padding from a bad tag. Without a tag, that key would pass.
  const needsDecoy = algorithm.method === 'keyTransport' && !opensUnderAnyKey(above.algorithm);
  const decoy = needsDecoy ? symmetricKey(randomBytes(keyLength)) : undefined;
  const bytes = await plaintextFrom(() => algorithm.unwrap(key, wrapped, layer));
  const unwrapped = bytes && symmetricKey(bytes);
  return unwrapped && !keyProblem(unwrapped, above) ? unwrapped : decoy;
}

/** The most that a recipient's algorithm reads for one key. */
function sizeOf({ protectedBytes, unprotectedHeaders, content }: RecipientNode): number {
  const values = [protectedBytes, content, ...unprotectedHeaders.values()];
  return values.filter(isBytes).reduce((sum, { length }) => sum + length, 0);
}

/** The sender keys to try: the trusted ones that the recipient points to, or none at all. */
function sendersOf(
  { options }: Reading,
  algorithm: Conveying,
  layer: RecipientLayer,
): readonly (CoseKey | undefined)[] {
  if (!algorithm.chooseSenderKeys) return [undefined];
  const trusted = [options.senderKeys ?? []]
    .flat()
    .filter((key) => !keyProblem(key, { algorithm, operation: AGREE_WITH }));
  const chosen = algorithm.chooseSenderKeys(layer, trusted).filter((key) => trusted.includes(key));
  if (chosen.length > 0) return chosen;
  throw new CoseError(
    'ERR_SENDER_KEY_UNTRUSTED',
    `senderKeys does not hold the sender's public key, in a form that fits ${algorithm.name}`,
  );
}

async function tryRecipient(reading: Reading, node: RecipientNode, above: Above): Promise<Found> {
  const algorithm = algorithmOf(reading, node, 'recipient');
  const { protectedBytes, recipients } = node;
  checkProtected(algorithm, protectedBytes);
  if (hasKdf(algorithm)) checkAlgProtected(reading, node);
  checkLayer(reading, node, algorithm.understoodLabels);
  const content = requireCiphertext(algorithm, node.content);
  const inner = recipients.length > 0 ? nestedTarget(algorithm) : undefined;

  // The innermost recipient reports last. It is the caller's, and as the layers above it only wrap
  // keys, it alone decides whether the sender is authenticated.
  const report = (
    found: Opened | undefined,
    key: CoseKey,
    senderKey?: CoseKey,
  ): Found | undefined =>
    found && {
      payload: found.payload,
      key,
      recipient: publicHeaders(node),
      senderKey,
      senderAuthenticated: algorithm.authenticatesSender,
    };

  // Unwrapping tells a wrong key. Otherwise only the content can.
  const keysFor = (use: KeyUse) =>
    opensUnderAnyKey(above.algorithm) && !wraps(algorithm)
      ? withoutGuessing(reading.keys, use)
      : reading.keys;

  if (algorithm.method === 'direct') {
    const attempt = async (key: CoseKey) => report(await above.attempt(key), key);
    const trial = { ...above, alias: algorithm.id, attempt };
    return await tryKeys(reading, keysFor(trial), publicHeaders(node), trial);
  }

  const layer: RecipientLayer = {
    target: above.algorithm,
    protectedBytes,
    kdfContext: checkKdfContext(reading.options.kdfContext),
    senderKey: undefined,
    getHeader: (label) => getHeader(node, label),
  };
  const size = sizeOf(node);
  const trial: KeyTrial<Found> = {
    algorithm,
    operation: hasKdf(algorithm) ? DERIVE : DECRYPT,
    refusal: above.refusal,
    async attempt(key) {
      for (const [i, senderKey] of sendersOf(reading, algorithm, layer).entries()) {
        // `tryKeys` has counted the agreement with the first sender.
        if (i > 0) countOperation(reading);
        countBytesTried(reading, size);
        const next = await conveyedKey(algorithm, key, content, { ...layer, senderKey }, above);
        const found = next && (await above.attempt(next));
        if (found) return report(found, key, senderKey);
      }
      return undefined;
    },
  };
  return await (inner
    ? tryRecipients(reading, recipients, { ...trial, algorithm: inner })
    : tryKeys(reading, keysFor(trial), publicHeaders(node), trial));
}

function tryRecipients(
  reading: Reading,
  nodes: readonly RecipientNode[],
  above: Above,
): Promise<Found> {
  const likely = ({ kid, recipients }: RecipientNode): boolean =>
    namesSoleKey(reading.keys, kid) || recipients.some(likely);
  return tryEach(nodes, (node) => tryRecipient(reading, node, above), likely);
}

function checkDirectAlone(reading: Reading, nodes: readonly RecipientNode[]): void {
  for (const { alg, recipients } of nodes) {
    const algorithm = alg === ALG_DIRECT ? direct : findAlgorithm(reading.registry, alg);
    if (isKind(algorithm, 'recipient')) checkAlone(algorithm, nodes.length);
    checkDirectAlone(reading, recipients);
  }
}

/** Opens a message's content with the key that one of its recipients conveys to the caller. */
export async function openForRecipient<Type extends 'mac' | 'encrypt'>(
  reading: Reading,
  type: Type,
  body: Layer,
  content: ContentTrial<Type>,
): Promise<VerifiedForRecipient<Type>> {
  const nodes = parseRecipients(reading, body);
  checkDirectAlone(reading, nodes);
  const found = await tryRecipients(reading, nodes, content);
  const senderAuthenticated = found.senderAuthenticated && authenticates(content.algorithm);
  return { ...verified(type, body, found.payload, found.key), ...found, senderAuthenticated };
}
