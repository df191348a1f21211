// cose draft01 verify|decrypt, cose jsms verify|decrypt
import { openHistoric } from '@x/cose-inspect';
import { judging } from '../explain.ts';
import { EXIT_REFUSED, Failure } from '../failure.ts';
import { loadDetached, loadMessage } from '../options/files.ts';
import { headerLabels } from '../options/headers.ts';
import {
  identify,
  loadTrust,
  report,
  requireCommand,
  requireUseOfNow,
} from '../options/reading.ts';
import { writePayload } from '../options/results.ts';
import type { Session } from '../session.ts';

/** Opens a message of an older format, if it is one for this command. */
export async function openFor(command: string, session: Session): Promise<void> {
  const { flags, limits } = session;
  requireUseOfNow(flags);
  const { keys, trust } = await loadTrust(session);
  const message = await loadMessage(session, flags.format);
  const identity = await identify(session, message, keys);
  requireCommand(identity, command);
  if (Number(flags.policy) > 1 && identity.type !== 'sign') {
    throw new Failure('--policy asks for signatures, and this message has none', EXIT_REFUSED);
  }
  const shared = { limits, policy: flags.policy, detachedPayload: await loadDetached(session) };
  const options = {
    draft01: {
      ...shared,
      externalAad: flags.aad,
      understoodLabels: headerLabels(flags.understand),
    },
    jsms: { ...shared, trust, allowWeak: flags.allowWeak },
  };
  const opened = await judging(() => openHistoric(message, keys, identity, options));
  report(session, opened);
  await writePayload(session, opened.payload, { secret: identity.type === 'encrypt' });
}
