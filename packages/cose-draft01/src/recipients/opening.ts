// Finding the content key through the recipients: section 5.1 and appendix B.
import { CoseError, direct, type CoseKey } from '@x/cose-core';
import {
  countBytesTried,
  DECRYPT,
  DERIVE,
  isBytes,
  keyProblem,
  namesSoleKey,
  plaintextFrom,
  randomBytes,
  symmetricKey,
  tryEach,
  tryKeys,
  unshared,
  type KeyTrial,
} from '@x/cose-core/toolkit';
import { algorithmOf } from '../algorithms/choice.ts';
import type { AlgorithmName } from '../algorithms/names.ts';
import type { Target } from '../algorithms/types.ts';
import { FIELD } from '../code-points.ts';
import { checkCrit, type MessageHeaders } from '../headers.ts';
import type { Layer } from '../messages/parsing.ts';
import type { Reading, VerifiedMessage } from '../messages/reading.ts';
import { checkAlone, invalidRecipient, nestedTarget, refuseProtected, viewOf } from './rules.ts';

/** A verified MACed message, or a decrypted one. */
export interface VerifiedForRecipient<
  Type extends 'mac' | 'encrypt',
> extends VerifiedMessage<Type> {
  /** The headers of the recipient that the caller's key belongs to. */
  readonly recipient: MessageHeaders;
  /** False where anyone who has the recipient's public key could have written the message. */
  readonly senderAuthenticated: boolean;
}

type Found = Pick<
  VerifiedForRecipient<'mac'>,
  'payload' | 'key' | 'recipient' | 'senderAuthenticated'
>;

/** The check of the layer above a recipient, which gives the payload for the right key. */
interface Above extends KeyTrial<Uint8Array> {
  readonly algorithm: Target;
}

/** The most that a recipient's algorithm reads for one key. */
function sizeOf({ headers, content }: Layer): number {
  const values = [content, ...headers.unprotectedHeaders.values()];
  return values.filter(isBytes).reduce((sum, { length }) => sum + length, 0);
}

async function openRecipient(reading: Reading, node: Layer, above: Above): Promise<Found> {
  const { headers, content, layers } = node;
  const algorithm = algorithmOf(reading, 'recipient', headers);
  refuseProtected(node.fields.has(FIELD.protected));
  checkCrit(headers, []);
  const nested = layers.length > 0 && nestedTarget(algorithm);
  const view = viewOf(reading, headers, above.algorithm);
  const { refusal } = above;

  const { authenticatesSender: senderAuthenticated } = algorithm;
  const search = (trial: KeyTrial<Uint8Array>, keys = reading.keys): Promise<Found> =>
    tryKeys(reading, keys, headers, {
      ...trial,
      async attempt(key) {
        const payload = await trial.attempt(key);
        return (
          payload && { payload: unshared(payload), key, recipient: headers, senderAuthenticated }
        );
      },
    });

  if (algorithm.method === 'direct' || algorithm.method === 'directKeyAgreement') {
    if (content) throw invalidRecipient(`a recipient with ${algorithm.name} has no ciphertext`);
    const shared = { ...above, alias: direct.id };
    if (algorithm.method === 'direct') return await search(shared);
    const agree = async (key: CoseKey): Promise<Uint8Array | undefined> => {
      countBytesTried(reading, sizeOf(node));
      return await above.attempt(symmetricKey(await algorithm.receive(key, view)));
    };
    const agreed = { algorithm, operation: DERIVE, refusal, attempt: agree };
    // Whoever holds the agreed key itself needs no agreement. That is `dir` in all but name.
    const trials = reading.allowed.includes('dir') ? [agreed, shared] : [agreed];
    const keys = typeof reading.keys === 'function' ? await reading.keys(headers) : reading.keys;
    return await tryEach(trials, (trial) => search(trial, keys ?? []));
  }

  if (!content?.length)
    throw invalidRecipient(`a recipient with ${algorithm.name} needs a ciphertext`);
  const size = sizeOf(node);
  const trial: KeyTrial<Uint8Array> = {
    algorithm,
    operation: algorithm.method === 'keyAgreementWithKeyWrap' ? DERIVE : DECRYPT,
    refusal,
    async attempt(key) {
      countBytesTried(reading, size);
      // RFC 7516 section 11.5: after a bad RSA padding, go on under a random key and fail as late.
      const decoy =
        algorithm.method === 'keyTransport' && symmetricKey(randomBytes(above.algorithm.keyLength));
      const bytes = await plaintextFrom(() => algorithm.unwrap(key, content, view));
      const unwrapped = bytes && symmetricKey(bytes);
      const next = unwrapped && !keyProblem(unwrapped, above) ? unwrapped : decoy;
      return next ? await above.attempt(next) : undefined;
    },
  };
  return await (nested ? openAny(reading, layers, { ...trial, algorithm: nested }) : search(trial));
}

function openAny(reading: Reading, nodes: readonly Layer[], above: Above): Promise<Found> {
  const likely = ({ headers, layers }: Layer): boolean =>
    namesSoleKey(reading.keys, headers.kid) || layers.some(likely);
  return tryEach(nodes, (node) => openRecipient(reading, node, above), likely);
}

function checkTree({ layers }: Layer): void {
  checkAlone(layers.map(({ headers }) => headers.alg));
  layers.forEach(checkTree);
}

/** Opens the content with the key that one of the recipients conveys to the caller. */
export async function openContent<Type extends 'mac' | 'encrypt'>(
  reading: Reading,
  type: Type,
  content: Above & { readonly algorithm: { readonly name: AlgorithmName } },
): Promise<VerifiedForRecipient<Type>> {
  const { body } = reading;
  checkTree(body);
  const attempt = async (key: CoseKey): Promise<Uint8Array | undefined> => {
    const payload = await content.attempt(key);
    // Anyone can repeat a genuine recipient, and each copy costs a pass over the whole content.
    if (!payload) countBytesTried(reading, body.protectedBytes.length + reading.content.length);
    return payload;
  };
  const found = await openAny(reading, body.layers, { ...content, attempt }).catch(
    (error: unknown) => {
      // The limit may have hidden the right recipient or password, so it says more than a wrong key.
      throw (error instanceof CoseError && reading.refusedIterations()) || error;
    },
  );
  return { ...body.headers, type, alg: content.algorithm.name, ...found };
}
