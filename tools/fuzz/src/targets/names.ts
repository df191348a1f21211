/** The targets, each with the number of mutations in its short run. */
export const SHORT_RUNS = {
  cbor: 8000,
  messages: 2000,
  keys: 1500,
  der: 2000,
  certificates: 500,
  crls: 500,
  cwt: 5000,
  status: 3000,
  documents: 3000,
  receipts: 2000,
  draft01: 1500,
  jsms: 1500,
};

export type TargetName = keyof typeof SHORT_RUNS;

/** Returns a target's name, and refuses any other text. */
export function targetNamed(name: string): TargetName {
  const isTarget = (text: string): text is TargetName => Object.hasOwn(SHORT_RUNS, text);
  if (isTarget(name)) return name;
  throw new RangeError(`there is no target "${name}": use ${Object.keys(SHORT_RUNS).join(', ')}`);
}
