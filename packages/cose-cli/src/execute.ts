import { explain } from './explain.ts';
import { EXIT_USAGE, Failure } from './failure.ts';
import { checkDestination } from './io/output.ts';
import type { Io } from './io/streams.ts';
import type { Flags } from './program/flag-values.ts';
import { openSession, tell, type Action } from './session.ts';

/** Does the work of one command, reports its failure if any, and resolves to the exit status. */
export async function execute(action: Action, file: string, flags: Flags, io: Io): Promise<number> {
  try {
    await checkDestination(io, flags);
    await action(await openSession(file, flags, io));
    return 0;
  } catch (error) {
    tell(io, `error: ${explain(error)}`);
    return error instanceof Failure ? error.status : EXIT_USAGE;
  }
}
