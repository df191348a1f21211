// cose mac, cose encrypt
import { createEncrypt, createEncrypt0, createMac, createMac0 } from '@x/cose-core';
import { createStreamed } from '@x/cose-core';
import { loadOwnKeys } from '../options/files.ts';
import { isDetached, writeMessage } from '../options/results.ts';
import { largePayload } from '../options/streaming.ts';
import {
  payloadPath,
  payloadToWrite,
  planSharedKey,
  recipientPaths,
  writeOptions,
} from '../options/writing.ts';
import type { Action, Session } from '../session.ts';

async function prepare(session: Session, kind: 'mac' | 'encryption') {
  const plan = await planSharedKey(
    session,
    kind,
    await loadOwnKeys(session, recipientPaths(session)),
  );
  const options = { ...writeOptions(session), alg: plan.alg };
  return { plan, options };
}

/** Writes a COSE_Mac0 or COSE_Mac. */
export const mac: Action = async (session) => {
  const { plan, options: shared } = await prepare(session, 'mac');
  const options = { ...shared, detached: isDetached(session) };
  const large = options.detached && (await largePayload(session, payloadPath(session)));
  if (large) {
    const writer =
      'key' in plan
        ? ({ type: 'mac0', key: plan.key } as const)
        : ({ type: 'mac', recipients: plan.recipients } as const);
    return await writeMessage(session, await createStreamed(large, writer, options));
  }
  const payload = await payloadToWrite(session);
  const message =
    'key' in plan
      ? await createMac0(payload, plan.key, options)
      : await createMac(payload, plan.recipients, options);
  await writeMessage(session, message);
};

/** Writes a COSE_Encrypt0 or COSE_Encrypt, and perhaps its ciphertext apart. */
export const encrypt: Action = async (session) => {
  const { iv, partialIv, baseIv } = session.flags;
  const { plan, options: shared } = await prepare(session, 'encryption');
  const payload = await payloadToWrite(session);
  const options = { ...shared, iv, partialIv, baseIv, detached: isDetached(session) };
  const result =
    'key' in plan
      ? await createEncrypt0(payload, plan.key, options)
      : await createEncrypt(payload, plan.recipients, options);
  await writeMessage(session, result);
};
