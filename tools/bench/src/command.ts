/** The text of a thrown value. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Runs a tool's main function; a failure becomes one line and exit status 2. */
export async function runCommand(name: string, main: () => Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    console.error(`${name}: ${messageOf(error)}`);
    process.exitCode = 2;
  }
}
