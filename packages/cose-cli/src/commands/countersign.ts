import { addCountersignature } from '@x/cose-core';
import { judging } from '../explain.ts';
import { Failure } from '../failure.ts';
import { loadDetached, loadOwnKeys } from '../options/files.ts';
import { loadMessage } from '../options/message.ts';
import { ANY_COSE, identify, requireCommand } from '../options/reading.ts';
import { writeMessage } from '../options/results.ts';
import { signersOf, writeOptions } from '../options/writing.ts';
import type { Action } from '../session.ts';

/** Adds a countersignature to a message. */
export const countersign: Action = async (session) => {
  const { target, abbreviated, type } = session.flags;
  const [key, second] = await loadOwnKeys(session);
  if (second) throw new Failure('countersign takes one key: run it once for each');
  const shared = writeOptions(session);
  const [signer] = await signersOf(session, [key], shared);
  const { protectedHeaders, unprotectedHeaders } = shared;
  const message = await loadMessage(session);
  requireCommand(await identify(session, message), ...ANY_COSE);
  const options = {
    ...shared,
    alg: signer?.alg,
    protectedHeaders: protectedHeaders.size > 0 ? protectedHeaders : undefined,
    unprotectedHeaders: unprotectedHeaders.size > 0 ? unprotectedHeaders : undefined,
    detachedPayload: await loadDetached(session),
    target,
    abbreviated,
    type,
  };
  await writeMessage(session, await judging(() => addCountersignature(message, key, options)));
};
