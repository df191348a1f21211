// The messages around a token's claims: RFC 8392 section 7.2, steps 2 to 6.
import type { MessageType, OpenedMessage } from '@x/cose-core';
import { checkLimit, readMessage, withChanges } from '@x/cose-core/toolkit';
import type { Budget, Reading } from '@x/cose-core/toolkit';
import { holdsToken } from './payload.ts';

/** Only the outermost message can leave its payload out. */
const EMBEDDED = { detachedPayload: undefined, requireDetached: false };

interface OpenedLayers {
  /** Outermost first. */
  readonly layers: readonly OpenedMessage[];
  readonly innermost: OpenedMessage;
  /** What all of them together have used of the call's limits. */
  readonly budget: Budget;
}

/** Verifies or decrypts a message, and each message that is nested in it. */
export async function openLayers(
  reading: Reading,
  message: Uint8Array,
  type: MessageType | undefined,
  around: readonly OpenedMessage[] = [],
): Promise<OpenedLayers> {
  checkLimit(reading, 'maxCwtNesting', 'ERR_LIMIT_CWT_NESTING', around.length + 1);
  const layer = await readMessage(reading, message, type);
  const layers = [...around, layer];
  if (!holdsToken(layer.payload)) return { layers, innermost: layer, budget: reading };
  const inner = { ...reading, options: withChanges(reading.options, EMBEDDED) };
  return openLayers(inner, layer.payload, undefined, layers);
}
