// Which detached payloads are read as a stream.
import type { Session } from '../session.ts';
import { streamContent } from './files.ts';

/** A smaller payload is read whole, so that it can be shown and looked into. */
const STREAMED_FROM = 8 << 20;

/** A large regular file as a stream. Anything else is read whole: a pipe has no known length. */
export async function largePayload(session: Session, path: string) {
  const { flags, inputs, maxMessageBytes } = session;
  const length = flags.json ? undefined : await inputs.size(path);
  if (length === undefined || length <= Math.min(STREAMED_FROM, maxMessageBytes)) return undefined;
  return { stream: await streamContent(session, path), length };
}
