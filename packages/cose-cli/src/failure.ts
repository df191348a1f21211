/** The message was refused. */
export const EXIT_REFUSED = 1;

/** Wrong usage, or a file that cannot be read or written. */
export const EXIT_USAGE = 2;

/** A failure that the command words itself. */
export class Failure extends Error {
  readonly status: number;

  constructor(message: string, status = EXIT_USAGE) {
    super(message);
    this.status = status;
  }
}

/** The `code` of a system or library error. */
export function codeOf(error: unknown): string | undefined {
  const isCoded = typeof error === 'object' && error !== null && 'code' in error;
  return isCoded && typeof error.code === 'string' ? error.code : undefined;
}

/** The message of anything thrown, in this realm or another. */
export function messageOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
  return String(hasMessage ? error.message : error);
}

/** A file that the system would not read or write. */
export function fileFailure(action: string, path: string, error: unknown): Failure {
  const reason = /^E[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
  return new Failure(`cannot ${action} ${path}: ${reason}`);
}
