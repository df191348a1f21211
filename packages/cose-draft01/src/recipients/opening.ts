// Finding the content key through the recipients: section 5.1 and appendix B.
import { direct, type CoseError, type CoseKey } from '@x/cose-core';
import {
  countOperation,
  DECRYPT,
  DERIVE,
  keyProblem,
  randomBytes,
  symmetricKey,
} from '@x/cose-core/toolkit';
import { algorithmOf } from '../algorithms/choice.ts';
import type { AlgorithmName } from '../algorithms/names.ts';
import { notAuthentic, run } from '../algorithms/outcomes.ts';
import type { Target } from '../algorithms/types.ts';
import { FIELD } from '../code-points.ts';
import { checkCrit, type MessageHeaders } from '../headers.ts';
import { namedFirst, searchKeys, survivable, weightiest, type Trial } from '../keys/search.ts';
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
interface Above extends Trial<Uint8Array> {
  readonly algorithm: Target;
}

async function openRecipient(reading: Reading, node: Layer, above: Above): Promise<Found> {
  const { headers, content, layers } = node;
  const algorithm = algorithmOf(reading, 'recipient', headers);
  refuseProtected(node.fields.has(FIELD.protected));
  checkCrit(headers, []);
  const nested = layers.length > 0 && nestedTarget(algorithm);
  const view = viewOf(reading, headers, above.algorithm);
  const { refusal } = above;

  const search = (trialFor: (key: CoseKey) => Trial<Uint8Array>): Promise<Found> =>
    searchKeys(reading, node, (key) => {
      const trial = trialFor(key);
      const { authenticatesSender: senderAuthenticated } = algorithm;
      const attempt = async (): Promise<Found | undefined> => {
        const payload = await trial.attempt(key);
        return payload && { payload, key, recipient: headers, senderAuthenticated };
      };
      return { ...trial, attempt };
    });

  if (algorithm.method === 'direct' || algorithm.method === 'directKeyAgreement') {
    if (content) throw invalidRecipient(`a recipient with ${algorithm.name} has no ciphertext`);
    const shared = { ...above, alias: direct.id };
    if (algorithm.method === 'direct') return await search(() => shared);
    const agree = async (key: CoseKey): Promise<Uint8Array | undefined> =>
      await above.attempt(symmetricKey(await algorithm.receive(key, view)));
    // Whoever holds the agreed key itself needs no agreement. That is `dir` in all but name.
    return await search((key) =>
      key.type === 'secret' && reading.allowed.includes('dir')
        ? shared
        : { algorithm, operation: DERIVE, refusal, attempt: agree },
    );
  }

  if (!content?.length)
    throw invalidRecipient(`a recipient with ${algorithm.name} needs a ciphertext`);
  const trial: Trial<Uint8Array> = {
    algorithm,
    operation: algorithm.method === 'keyAgreementWithKeyWrap' ? DERIVE : DECRYPT,
    refusal,
    async attempt(key) {
      // RFC 7516 section 11.5: after a bad RSA padding, go on under a random key and fail as late.
      const decoy =
        algorithm.method === 'keyTransport' && symmetricKey(randomBytes(above.algorithm.keyLength));
      const bytes = await run(algorithm, () => algorithm.unwrap(key, content, view)).catch(
        notAuthentic,
      );
      const unwrapped = bytes && symmetricKey(bytes);
      const next = unwrapped && !keyProblem(unwrapped, above) ? unwrapped : decoy;
      if (!next) return undefined;
      const payload = await above.attempt(next);
      // Anyone can repeat a genuine recipient, and each copy costs a pass over the whole content.
      if (!payload && key.type === 'secret') countOperation(reading);
      return payload;
    },
  };
  return await (nested
    ? openAny(reading, layers, { ...trial, algorithm: nested })
    : search(() => trial));
}

async function openAny(reading: Reading, nodes: readonly Layer[], above: Above): Promise<Found> {
  const errors: CoseError[] = [];
  for (const node of namedFirst(reading, nodes)) {
    try {
      return await openRecipient(reading, node, above);
    } catch (error) {
      errors.push(survivable(error));
    }
  }
  throw weightiest(errors);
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
  const found = await openAny(reading, body.layers, content);
  return { ...body.headers, type, alg: content.algorithm.name, ...found };
}
