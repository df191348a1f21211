import type { Plugin } from '@x/cose-core';
import { createOptionCheck } from '@x/cose-core/toolkit';
import { curveChecks } from './curves.ts';
import type { Checks } from './expectations.ts';
import { keyChecks, keysFor } from './keys.ts';
import { encryptionChecks } from './kinds/encryption.ts';
import { hashChecks } from './kinds/hash.ts';
import { keyTypeChecks } from './kinds/key-type.ts';
import { macChecks } from './kinds/mac.ts';
import { recipientChecks } from './kinds/recipient.ts';
import { signatureChecks } from './kinds/signature.ts';
import { shapeProblems } from './shape.ts';
import type { PluginCheck, PluginCheckFailure, PluginCheckOptions } from './types.ts';
import { vectorChecks } from './vectors.ts';

/** Known answers under another name would never be tried, and the plugin would pass without them. */
const checkOptionNames = /* @__PURE__ */ createOptionCheck({
  vectors: ['vector', 'testVectors', 'knownAnswers'],
});

function behaviourChecks(plugin: Plugin, options: PluginCheckOptions): Checks {
  if (plugin.kind === 'hash') return hashChecks(plugin);
  const keys = keysFor(plugin, options);
  switch (plugin.kind) {
    case 'keyType':
      return keyTypeChecks(plugin, keys);
    case 'signature':
      return { ...keyChecks(plugin), ...signatureChecks(plugin, keys, options.vectors ?? []) };
    case 'mac':
      return { ...keyChecks(plugin), ...macChecks(plugin, keys) };
    case 'encryption':
      return { ...keyChecks(plugin), ...encryptionChecks(plugin, keys) };
    case 'recipient':
      return { ...keyChecks(plugin), ...recipientChecks(plugin, keys) };
  }
}

/**
 * The checks for a plugin of any kind. They may run in any order. A plugin that lacks the shape of
 * its kind gets that one check alone.
 *
 * @example
 * for (const { name, run } of pluginChecks(plugin, { vectors })) test(name, run);
 */
export function pluginChecks(plugin: Plugin, options: PluginCheckOptions = {}): PluginCheck[] {
  checkOptionNames(options);
  const problems = shapeProblems(plugin);
  const checks: Checks = {
    'has the shape of its kind'() {
      if (problems.length > 0) throw new Error(problems.join('; '));
    },
    ...(problems.length === 0 && {
      ...('keys' in plugin && curveChecks(plugin)),
      ...behaviourChecks(plugin, options),
      ...vectorChecks(plugin, options.vectors ?? []),
    }),
  };
  return Object.entries(checks).map(([name, check]) => ({
    name,
    async run() {
      await check();
    },
  }));
}

/** The rejection of `checkPlugin`. Its message has a line for each failure. */
export class PluginCheckError extends Error {
  override name = 'PluginCheckError';
  readonly failures: readonly PluginCheckFailure[];

  constructor(failures: readonly PluginCheckFailure[]) {
    const lines = failures.map(({ name, error }) => `\n- ${name}: ${String(error)}`);
    super(`the plugin failed these checks:${lines.join('')}`);
    this.failures = failures;
  }
}

/**
 * Runs all of `pluginChecks`, and rejects with a `PluginCheckError` if any fails.
 *
 * @example
 * await checkPlugin(plugin, { vectors: [{ key, data, signature }] });
 */
export async function checkPlugin(plugin: Plugin, options?: PluginCheckOptions): Promise<void> {
  const failures: PluginCheckFailure[] = [];
  for (const { name, run } of pluginChecks(plugin, options)) {
    await run().catch((error: unknown) => failures.push({ name, error }));
  }
  if (failures.length > 0) throw new PluginCheckError(failures);
}
