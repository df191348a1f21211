import { addDefault, type Draft } from '../headers/writing.ts';
import { HEADER_KID } from '../iana/headers.ts';
import { chooseAlgorithm } from '../keys/algorithm-choice.ts';
import { requireFit } from '../keys/checks.ts';
import { requireKey, type CoseKey } from '../keys/cose-key.ts';
import { ENCRYPT, MAC_CREATE, type KeyOperation } from '../keys/operations.ts';
import type { KeyTrial } from '../keys/try-keys.ts';
import type { MessageType } from '../layers/kinds.ts';
import type { VerifiedMessage } from '../layers/reading.ts';
import type { Writing } from '../layers/writing.ts';
import type { AlgorithmOf } from '../plugins/registry.ts';

/** The kinds of algorithm that protect content under a symmetric key. */
export type ContentKind = 'mac' | 'encryption';

/** The algorithm and the key that protect a message's content. */
export interface ContentKey<Kind extends ContentKind> {
  readonly algorithm: AlgorithmOf<Kind>;
  readonly key: CoseKey;
}

/** The check of a message's content, which waits for the content key. */
export interface ContentTrial<Type extends MessageType> extends KeyTrial<VerifiedMessage<Type>> {
  readonly algorithm: AlgorithmOf<ContentKind>;
}

/** Whether an algorithm detects a change to the content. A cipher without a tag does not. */
export function authenticates({ tagLength }: AlgorithmOf<ContentKind>): boolean {
  return tagLength > 0;
}

/** What the content key does in writing. */
export function writeOperation(kind: ContentKind): KeyOperation {
  return kind === 'mac' ? MAC_CREATE : ENCRYPT;
}

/** The content key of a message without recipients: the caller's own, named by its kid. */
export function sharedContentKey<Kind extends ContentKind>(
  writing: Writing,
  kind: Kind,
  draft: Draft,
  key: CoseKey,
): ContentKey<Kind> {
  const algorithm = chooseAlgorithm(writing.registry, kind, draft.alg, requireKey(key));
  requireFit(key, { algorithm, operation: writeOperation(kind) }, writing.limits);
  addDefault(draft, HEADER_KID, key.kid);
  return { algorithm, key };
}
