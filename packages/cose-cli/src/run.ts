import { CommanderError } from 'commander';
import { EXIT_USAGE } from './failure.ts';
import type { Io } from './io/streams.ts';
import { createProgram } from './program/program.ts';

/** A usage error quotes arguments, which may be file names from anywhere. */
async function safeToShow(complaint: string): Promise<string> {
  const isPrintableAscii = /^[\n\x20-\x7e]*$/.test(complaint);
  if (isPrintableAscii) return complaint;
  const { escapeControls } = await import('@x/cose-inspect');
  return complaint.split('\n').map(escapeControls).join('\n');
}

/** Runs the command with these arguments, and resolves to its exit status. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  let status = 0;
  let complaint = '';
  const output = {
    writeOut: (text: string) => io.stdout.write(text),
    writeErr: (text: string) => (complaint += text),
  };
  // The library is loaded only once there is work for it, so that help and usage errors are quick.
  const program = createProgram(output, async (load, file, flags) => {
    const { execute } = await import('./execute.ts');
    status = await execute(await load(), file, flags, io);
  });
  try {
    await program.parseAsync(argv, { from: 'user' });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (complaint) io.stderr.write(await safeToShow(complaint));
    return error.exitCode === 0 ? 0 : EXIT_USAGE;
  }
}
