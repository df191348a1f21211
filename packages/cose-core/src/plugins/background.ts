// Programs call and wrap the stock plugins' methods, and rely on an answer at once. So the form of a
// method that may answer later hangs on the function itself, where no caller meets it: a plugin
// whose method has been replaced has lost that form too.
import type { SignatureAlgorithm } from './types.ts';

/** The methods that can have a second form. The core calls that form without `this`. */
export interface ChunkMethods {
  readonly signChunks?: SignatureAlgorithm['signChunks'];
  readonly verifyChunks?: SignatureAlgorithm['verifyChunks'];
}

const forms = /* @__PURE__ */ new WeakMap<object, ChunkMethods>();

/**
 * Gives a plugin's synchronous `signChunks` and `verifyChunks` a second form each, which may return
 * a promise, and which the core prefers. That form must copy the chunks before it returns.
 *
 * @example
 * const plugin = withBackground(inline, {
 *   signChunks: (key, chunks) => (goesToPool(chunks) ? signLater : signNow)(key, chunks),
 * });
 */
export function withBackground<Plugin extends ChunkMethods>(
  plugin: Plugin,
  background: ChunkMethods,
): Plugin {
  if (plugin.signChunks) forms.set(plugin.signChunks, background);
  if (plugin.verifyChunks) forms.set(plugin.verifyChunks, background);
  return plugin;
}

/** The second forms of those methods of a plugin that are still the ones `withBackground` saw. */
export function backgroundOf({ signChunks, verifyChunks }: ChunkMethods): ChunkMethods {
  return {
    signChunks: signChunks && forms.get(signChunks)?.signChunks,
    verifyChunks: verifyChunks && forms.get(verifyChunks)?.verifyChunks,
  };
}
