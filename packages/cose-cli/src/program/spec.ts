import type { Option } from 'commander';
import type { Action } from '../session.ts';

/** A command that does work. */
export interface CommandSpec {
  readonly name: string;
  readonly summary: string;
  /** What its file holds. Absent where it reads none. */
  readonly input?: string;
  readonly options: () => readonly (Option | Option[])[];
  readonly examples: readonly string[];
  readonly load: () => Promise<Action>;
}

/** A command that only has further commands. */
export interface GroupSpec {
  readonly name: string;
  readonly summary: string;
  readonly commands: readonly CommandSpec[];
}
