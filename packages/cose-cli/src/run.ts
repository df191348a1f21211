import { CommanderError } from 'commander';
import { EXIT_USAGE } from './failure.ts';
import type { Io } from './io/streams.ts';
import { createProgram } from './program/program.ts';

/** Runs the command with these arguments, and resolves to its exit status. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  let status = 0;
  // The library is loaded only once there is work for it, so that help and usage errors are quick.
  const program = createProgram(io, async (load, file, flags) => {
    const { execute } = await import('./execute.ts');
    status = await execute(await load(), file, flags, io);
  });
  try {
    await program.parseAsync(argv, { from: 'user' });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : EXIT_USAGE;
  }
}
