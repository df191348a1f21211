import { SHA_256 } from '@x/cose';
import {
  addSigner,
  createHashEnvelope,
  createSign,
  createSign1,
  createStreamed,
} from '@x/cose-core';
import { judging } from '../explain.ts';
import { Failure } from '../failure.ts';
import { named } from '../options/algorithms.ts';
import { loadDetached, loadOwnKeys, streamContent } from '../options/files.ts';
import { loadMessage } from '../options/message.ts';
import { writeMessage } from '../options/results.ts';
import { largePayload } from '../options/streaming.ts';
import {
  payloadPath,
  payloadToWrite,
  planSigning,
  signersOf,
  writeOptions,
} from '../options/writing.ts';
import type { Action, Session } from '../session.ts';

async function withMoreSigners(session: Session): Promise<Uint8Array> {
  const options = { ...writeOptions(session), detachedPayload: await loadDetached(session) };
  const signers = await signersOf(session, await loadOwnKeys(session), options);
  const { protectedHeaders, unprotectedHeaders } = options;
  let message = await loadMessage(session);
  for (const signer of signers) {
    const layer = { ...signer, protectedHeaders, unprotectedHeaders };
    message = await judging(() => addSigner(message, layer, options));
  }
  return message;
}

async function newMessage(session: Session): Promise<Uint8Array> {
  const { detached, hashEnvelope, hash, location } = session.flags;
  const plan = await planSigning(session, await loadOwnKeys(session));
  const options = { ...plan.options, detached };
  if (!hashEnvelope) {
    const large = detached && (await largePayload(session, payloadPath(session)));
    if (large) {
      const { key, signers } = plan;
      return await createStreamed(
        large,
        key ? { type: 'sign1', key } : { type: 'sign', signers },
        options,
      );
    }
    const payload = await payloadToWrite(session);
    return plan.key
      ? await createSign1(payload, plan.key, options)
      : await createSign(payload, plan.signers, options);
  }
  if (!plan.key) throw new Failure('a hash envelope is a COSE_Sign1, so it takes one key');
  return await createHashEnvelope(await streamContent(session, payloadPath(session)), plan.key, {
    ...options,
    location,
    hash: named(session, hash, 'hash') ?? SHA_256,
  });
}

/** Writes a COSE_Sign1, a COSE_Sign or a hash envelope. */
export const sign: Action = async (session) => {
  const write = session.flags.addSigner ? withMoreSigners : newMessage;
  await writeMessage(session, await write(session));
};
