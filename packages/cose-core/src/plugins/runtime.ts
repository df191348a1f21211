/**
 * Whether this is Bun, Deno or workerd. They match the `node` export condition, but their
 * `node:crypto` is an imitation, which may pass over an option or a check.
 */
export function imitatesNode(): boolean {
  return 'Deno' in globalThis || 'Bun' in globalThis || 'WebSocketPair' in globalThis;
}
