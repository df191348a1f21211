/** What a runtime gives back: its version, and the suite's outcomes as JSON. */
export interface HostRun {
  readonly version: string;
  readonly output: string;
}
