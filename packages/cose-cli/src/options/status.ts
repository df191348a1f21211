// From flags to the status lists that a token is checked against.
import { readMessageBytes, type JudgeOptions } from '@x/cose-inspect';
import { decodeUnverifiedCwt } from '@x/cwt';
import { concerning } from '../explain.ts';
import { Failure } from '../failure.ts';
import { nameOfFile } from '../io/input.ts';
import type { Session } from '../session.ts';
import { loadKeys, loadMessageInput } from './files.ts';

/** Refuses what is no token here, where the name of its file is known. */
function readToken({ limits }: Session, input: Uint8Array): Uint8Array {
  const token = readMessageBytes(input);
  decodeUnverifiedCwt(token, { limits });
  return token;
}

/** The options that `--status-list` and `--status-key` give. */
export async function loadStatusOptions(session: Session): Promise<Partial<JudgeOptions>> {
  const { statusList, statusKey } = session.flags;
  if (!statusList) {
    if (statusKey) throw new Failure('--status-key would check nothing: add --status-list FILE');
    return {};
  }
  const statusLists: Uint8Array[] = [];
  for (const path of statusList) {
    const input = await loadMessageInput(session, path);
    statusLists.push(await concerning(nameOfFile(path), () => readToken(session, input)));
  }
  return {
    statusLists,
    statusKeys: statusKey && (await loadKeys(session, statusKey)),
    ...session.listLimit,
  };
}
