import { createMac0, type MacAlgorithm } from '@x/cose-core';
import { demandBytes, type Checks } from '../expectations.ts';
import type { Keys } from '../keys.ts';
import { AUTHENTICATOR, bytesAt } from '../layers.ts';
import { exchange } from '../messages.ts';
import { flips, sample, SAMPLE_LENGTH, split } from '../samples.ts';
import { streamed } from '../streams.ts';

export function macChecks(plugin: MacAlgorithm, keys: Keys): Checks {
  const { checks, written, refuses } = exchange(plugin, keys, {
    type: 'mac0',
    refusal: 'ERR_MAC_INVALID',
    create: createMac0,
  });
  return {
    ...checks,
    async 'refuses a changed tag'() {
      const message = await written();
      for (const [how, tag] of flips(bytesAt(message, AUTHENTICATOR))) {
        await refuses(`a tag with ${how}`, message.with(AUTHENTICATOR, tag));
      }
    },
    ...(plugin.startMac && {
      async 'agrees with itself on a stream'() {
        const [key] = await keys();
        for (const data of [0, 1, 128, SAMPLE_LENGTH].map((length) => sample(length))) {
          const tag = new Uint8Array(await plugin.mac(key, data));
          const steps = plugin.startMac?.(key);
          if (steps)
            demandBytes(await streamed(steps, data), tag, `startMac of ${data.length} bytes`);
        }
      },
    }),
    ...(plugin.macChunks && {
      async 'agrees with itself in chunks'() {
        const [key] = await keys();
        for (const data of [0, 1, 128, SAMPLE_LENGTH].map((length) => sample(length))) {
          const tag = new Uint8Array(await plugin.mac(key, data));
          const what = `macChunks of ${data.length} bytes`;
          demandBytes(await plugin.macChunks?.(key, split(data)), tag, what);
        }
      },
    }),
  };
}
