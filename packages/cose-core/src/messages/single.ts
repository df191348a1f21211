// The two types that one key signs or MACs. A bundle that reads these holds no other reader.
import { isBytes } from '../bytes.ts';
import { isArray } from '../cbor.ts';
import { decodeEnvelope, parseBody, type Envelope } from '../layers/envelope.ts';
import { MAC0, SIGN1 } from '../layers/kinds.ts';
import type { Reading, VerifiedMessage } from '../layers/reading.ts';
import { findAlgorithm } from '../plugins/registry.ts';
import { readMac0 } from './mac0.ts';
import { readSign1 } from './sign1.ts';

/** The two have one shape, so an untagged message is told by its algorithm. */
function impliedTag(reading: Reading, envelope: Envelope): number | undefined {
  const { item } = envelope;
  if (isArray(item) && !(item.length === SIGN1.length && isBytes(item[item.length - 1])))
    return undefined;
  // On a copy of the budget, since the reader parses the layer again.
  const { alg } = parseBody({ ...reading }, envelope, SIGN1);
  return findAlgorithm(reading.registry, alg)?.kind === 'mac' ? MAC0.tag : SIGN1.tag;
}

/**
 * Verifies a COSE_Sign1 or a COSE_Mac0, tagged or not, within a call that has begun. Gives
 * `undefined` for a message of another type. It may throw as well as reject.
 */
export function readSign1OrMac0(
  reading: Reading,
  message: Uint8Array,
): Promise<VerifiedMessage<'sign1' | 'mac0'>> | undefined {
  const envelope = decodeEnvelope(reading, message);
  const tag = envelope.tag ?? impliedTag(reading, envelope);
  if (tag === SIGN1.tag) return readSign1(reading, envelope);
  return tag === MAC0.tag ? readMac0(reading, envelope) : undefined;
}
