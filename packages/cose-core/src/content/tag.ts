// The tag of a COSE_Mac0 or COSE_Mac: RFC 9052 section 6.3.
import { equalBytes, isBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { sealProtected, type Draft } from '../headers/writing.ts';
import type { Trial } from '../keys/attempts.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { MAC_VERIFY } from '../keys/operations.ts';
import { countBytesTried } from '../limits.ts';
import { authenticatorOf, type Layer } from '../messages/layer.ts';
import { bodyAlgorithm, contentOf, type Reading } from '../messages/reading.ts';
import { structureOver, type Authenticated } from '../messages/structure.ts';
import type { Writing } from '../messages/writing.ts';
import { bytesFrom } from '../plugins/failures.ts';
import type { Awaitable, MacAlgorithm } from '../plugins/types.ts';
import type { ContentKey, ContentTrial, Opened } from './content-key.ts';

type Context = 'MAC0' | 'MAC';

function computeTag(
  algorithm: MacAlgorithm,
  key: CoseKey,
  data: Authenticated,
): Awaitable<Uint8Array> {
  return algorithm.macChunks
    ? algorithm.macChunks(key, data.chunks())
    : algorithm.mac(key, data.whole());
}

/** The first four fields of a MACed message. */
export async function writeTagged(
  writing: Writing,
  context: Context,
  draft: Draft,
  { algorithm, key }: ContentKey<'mac'>,
  payload: Uint8Array,
): Promise<[Uint8Array, Draft['unprotectedHeaders'], Uint8Array, Uint8Array]> {
  const protectedBytes = sealProtected(draft, algorithm.id);
  const data = structureOver(context, [protectedBytes, writing.aad], payload);
  const compute = (): Awaitable<Uint8Array> => computeTag(algorithm, key, data);
  const tag = await bytesFrom(algorithm.name, compute, algorithm.tagLength);
  return [protectedBytes, draft.unprotectedHeaders, payload, tag];
}

/** Applies the header rules to a MACed message, and gives the check of its tag. */
export function tagTrial(reading: Reading, context: Context, body: Layer): ContentTrial {
  const tag = authenticatorOf(body);
  const algorithm = bodyAlgorithm(reading, body, 'mac');
  const payload = contentOf(body, reading.options);
  if (tag.length === 0 || tag.length !== algorithm.tagLength) {
    throw new CoseError(
      'ERR_MAC_INVALID',
      `the tag has ${tag.length} bytes, not ${algorithm.tagLength}`,
    );
  }
  const data = structureOver(context, [body.protectedBytes, reading.aad], payload);
  const attempt: Trial<Opened>['attempt'] = async (key) => {
    let verdict: unknown;
    if (algorithm.verify) {
      verdict = await algorithm.verify(key, data.whole(), tag);
    } else {
      const expected = await computeTag(algorithm, key, data);
      verdict = isBytes(expected) && equalBytes(expected, tag);
    }
    if (verdict === true) return { payload, key };
    countBytesTried(reading, body.protectedBytes.length + payload.length);
    return undefined;
  };
  return { algorithm, operation: MAC_VERIFY, attempt, refusal };
}

function refusal(): CoseError {
  return new CoseError(
    'ERR_MAC_INVALID',
    'the tag is invalid: wrong key or externalAad, or a changed message',
  );
}
