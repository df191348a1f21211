// From flags to the logs whose receipts are checked.
import type { JudgeOptions } from '@x/cose-inspect';
import { CCF_LEDGER_SHA256, RFC9162_SHA256, type DataStructure } from '@x/cose-receipts';
import { Failure } from '../failure.ts';
import type { Flags } from '../program/flag-values.ts';
import type { Session } from '../session.ts';
import { loadKeys } from './files.ts';

/** The data structures that the flags allow. */
export function structuresOf({ ccf }: Flags): DataStructure[] {
  return ccf ? [RFC9162_SHA256, CCF_LEDGER_SHA256] : [RFC9162_SHA256];
}

/** The check that `--log-key` asks for. */
export async function loadReceiptOptions(session: Session): Promise<JudgeOptions['receipts']> {
  const { flags } = session;
  const { logKey, entryForm, ccf } = flags;
  if (!logKey) {
    if (entryForm ?? ccf) throw new Failure('no receipt would be checked: add --log-key FILE');
    return undefined;
  }
  return {
    logKeys: await loadKeys(session, logKey),
    entry: entryForm ?? 'emptied-sha256',
    structures: structuresOf(flags),
  };
}
