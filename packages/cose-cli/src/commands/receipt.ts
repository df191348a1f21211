// cose receipt verify
import { toHex } from '@x/cose-core/toolkit';
import { Failure } from '../failure.ts';
import { writeOutput } from '../io/output.ts';
import { loadPayload } from '../options/files.ts';
import { prepareReading } from '../options/reading.ts';
import { structuresOf } from '../options/receipts.ts';
import type { Action } from '../session.ts';
import { accept } from '../verdict.ts';

/** Verifies that a log holds an entry, and prints the root that it signed. */
export const verify: Action = async (session) => {
  const { flags, io } = session;
  if (flags.entry === undefined) {
    throw new Failure("add --entry FILE, which holds the bytes of the log's entry");
  }
  const entry = await loadPayload(session, flags.entry);
  const reading = await prepareReading(session, 'cose verify');
  const { payload: root } = await accept(session, reading, {
    expect: { kind: 'receipt', entry, structures: structuresOf(flags) },
  });
  await writeOutput(io, flags, `${toHex(root)}\n`);
};
