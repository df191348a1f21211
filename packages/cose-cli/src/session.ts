import type { Limits, Registry } from '@x/cose-core';
import { createBudget } from '@x/cose-core/toolkit';
import { escapeControls, readKeys } from '@x/cose-inspect';
import { concerning } from './explain.ts';
import { Inputs } from './io/input.ts';
import type { Io } from './io/streams.ts';
import { addRequested } from './options/on-request.ts';
import { loadRegistry } from './options/plugins.ts';
import type { Flags } from './program/flag-values.ts';

/** One run of a command. */
export interface Session {
  /** The main input: a path, or `-`. */
  readonly file: string;
  readonly flags: Flags;
  readonly io: Io;
  readonly inputs: Inputs;
  readonly registry: Registry;
  /** Only those that `--limit` sets, since a format may have defaults of its own. */
  readonly limits: Partial<Limits>;
  readonly maxMessageBytes: number;
  /** The limit of status lists, if `--limit` sets it. */
  readonly listLimit: { readonly maxListBytes?: number };
  /** Reads a key file. An older format has key forms of its own. */
  readonly readKeys: typeof readKeys;
}

/** The work of a command. It fails by throwing. */
export type Action = (session: Session) => Promise<void>;

/** Sets up what every command needs. */
export async function openSession(file: string, flags: Flags, io: Io): Promise<Session> {
  const { maxListBytes, ...limits } = Object.fromEntries(
    flags.limit?.map(([name, text]) => [name, Number(text || NaN)]) ?? [],
  );
  // The 2015 draft adds one limit, and checks it itself.
  const { maxIterations: _, ...common } = limits;
  const { maxMessageBytes } = await concerning('--limit', () => createBudget(common).limits);
  const registry = await loadRegistry(flags.plugin ?? [], io.cwd);
  addRequested(registry, flags);
  const listLimit = maxListBytes === undefined ? {} : { maxListBytes };
  return {
    file,
    flags,
    io,
    inputs: new Inputs(io),
    registry,
    limits,
    maxMessageBytes,
    listLimit,
    readKeys,
  };
}

/** Writes a line to standard error. Text from a message or a file name cannot act on a terminal. */
export function tell({ stderr }: Io, line: string): void {
  stderr.write(`${escapeControls(line)}\n`);
}
