// Sees what the core passes to a plugin, and what it gets back.
import type { Plugin } from '@x/cose-core';
import { equalBytes, isBytes } from '@x/cose-core/toolkit';
import { demand } from './expectations.ts';

/** One call of a plugin's method. */
export interface Call {
  readonly method: string;
  /** Each byte argument, and a copy from before the call. */
  readonly inputs: readonly (readonly [Uint8Array, Uint8Array])[];
  result?: unknown;
}

/** The same plugin, which adds each call of its methods to `calls`. */
export function watch<P extends Plugin>(plugin: P, calls: Call[]): P {
  // The target is a copy, because a proxy cannot replace the methods of a frozen object.
  return new Proxy<P>(
    { ...plugin },
    {
      get(_, name) {
        const member: unknown = Reflect.get(plugin, name);
        if (typeof member !== 'function') return member;
        return (...given: unknown[]): unknown => {
          const bytes = given.flat().filter(isBytes);
          const inputs = bytes.map((each) => [each, new Uint8Array(each)] as const);
          const call: Call = { method: String(name), inputs };
          calls.push(call);
          call.result = Reflect.apply(member, plugin, given);
          return call.result;
        };
      },
    },
  );
}

/** Demands that no method writes to its arguments while `use` runs. */
export async function demandInputsKept<P extends Plugin>(
  plugin: P,
  use: (watched: P) => Promise<unknown>,
): Promise<void> {
  const calls: Call[] = [];
  try {
    await use(watch(plugin, calls));
  } finally {
    // A changed input may well be why `use` failed, so it is the better report.
    for (const { method, inputs } of calls) {
      const kept = inputs.every(([now, before]) => equalBytes(now, before));
      demand(kept, `${method} wrote to one of its arguments`);
    }
  }
}
