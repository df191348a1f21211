// The tag of a COSE_Mac0 or COSE_Mac: RFC 9052 section 6.3.
import type { CborValue } from '@x/cbor-canonical';
import { equalBytes, isBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { bodyAlgorithm } from '../headers/rules.ts';
import { sealProtected, type Draft } from '../headers/writing.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { MAC_VERIFY } from '../keys/operations.ts';
import { authenticatorOf, type Layer } from '../layers/layer.ts';
import { resolveContent } from '../layers/payload.ts';
import { verified, type Reading } from '../layers/reading.ts';
import { structureOver, type Authenticated } from '../layers/structure.ts';
import type { Writing } from '../layers/writing.ts';
import { countBytesTried } from '../limits.ts';
import { andThen } from '../plugins/awaitable.ts';
import { bytesFrom } from '../plugins/failures.ts';
import type { Awaitable, MacAlgorithm } from '../plugins/types.ts';
import { countOf } from '../wording.ts';
import type { ContentKey, ContentTrial } from './content-key.ts';

type MacType = 'mac0' | 'mac';

const CONTEXTS = { mac0: 'MAC0', mac: 'MAC' };

/** Has a plugin compute a tag. */
export function computeTag(
  algorithm: MacAlgorithm,
  key: CoseKey,
  data: Authenticated,
): Awaitable<Uint8Array> {
  if (data.streamed) return data.streamed.mac(algorithm, key);
  return algorithm.macChunks
    ? algorithm.macChunks(key, data.chunks())
    : algorithm.mac(key, data.whole());
}

/** The plugin's own verdict, or else a comparison with the tag that it computes. */
export function verifyTag(
  algorithm: MacAlgorithm,
  key: CoseKey,
  data: Authenticated,
  tag: Uint8Array,
): Awaitable<unknown> {
  if (data.streamed) return data.streamed.verifyTag(algorithm, key, tag);
  if (algorithm.verify) return algorithm.verify(key, data.whole(), tag);
  return andThen(
    computeTag(algorithm, key, data),
    (expected: unknown) => isBytes(expected) && equalBytes(expected, tag),
  );
}

/** The first four fields of a MACed message. */
export function writeTagged(
  writing: Writing,
  type: MacType,
  draft: Draft,
  { algorithm, key }: ContentKey<'mac'>,
  payload: Uint8Array,
): Awaitable<CborValue[]> {
  const protectedBytes = sealProtected(draft, algorithm.id);
  const data = (writing.streamed ?? structureOver)(
    CONTEXTS[type],
    [protectedBytes, writing.aad],
    payload,
  );
  const compute = (): Awaitable<Uint8Array> => computeTag(algorithm, key, data);
  return andThen(bytesFrom(algorithm.name, compute, algorithm.tagLength), (tag) => [
    protectedBytes,
    draft.unprotectedHeaders,
    payload,
    tag,
  ]);
}

/** Applies the header rules to a MACed message, and gives the check of its tag. */
export function tagTrial<Type extends MacType>(
  reading: Reading,
  type: Type,
  body: Layer,
): ContentTrial<Type> {
  const tag = authenticatorOf(body);
  const algorithm = bodyAlgorithm(reading, body, 'mac');
  const payload = resolveContent(body.content, reading.options);
  if (tag.length === 0 || tag.length !== algorithm.tagLength) {
    throw new CoseError(
      'ERR_MAC_INVALID',
      `the tag has ${countOf(tag.length, 'byte')}, where ${algorithm.name} has ${algorithm.tagLength}`,
    );
  }
  const data = (reading.streamed ?? structureOver)(
    CONTEXTS[type],
    [body.protectedBytes, reading.aad],
    payload,
  );
  const attempt: ContentTrial<Type>['attempt'] = (key) =>
    andThen(verifyTag(algorithm, key, data, tag), (verdict) => {
      if (verdict === true) return verified(type, body, payload, key);
      countBytesTried(reading, body.protectedBytes.length + payload.length);
      return undefined;
    });
  return { algorithm, operation: MAC_VERIFY, attempt, refusal };
}

function refusal(): CoseError {
  return new CoseError(
    'ERR_MAC_INVALID',
    'the tag is invalid: wrong key or externalAad, or a changed message',
  );
}
