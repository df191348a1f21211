import { expect, test } from '@jest/globals';
import { prepare as floor } from '../../src/speed/contestants/floor.ts';
import { prepare as ours } from '../../src/speed/contestants/ours.ts';
import { certifiedSigners, keySeenOnce } from '../../src/speed/new-keys.ts';
import { reading, writing } from '../../src/speed/workloads.ts';

const output = async (prepare, job) => (await prepare(job)).output();

test.each(['ES256', 'Ed25519', 'HMAC-256', 'A128GCM'])(
  '%s: right work passes its check, and wrong work does not',
  async (algorithm) => {
    const read = reading(algorithm, 80);
    const write = writing(algorithm, 80);
    for (const prepare of [ours, floor]) {
      read.check(await output(prepare, read.job));
      await expect(output(prepare, read.refusals['a forged message'])).rejects.toBeDefined();
      const message = await output(prepare, write.job);
      write.check(message);
      message[message.length - 1] ^= 1;
      expect(() => write.check(message)).toThrow(/is wrong|unable to authenticate/);
    }
    expect(() => read.check(new Uint8Array(80))).toThrow('wrong bytes');
  },
);

test.each([
  ['a key that is seen once', () => keySeenOnce('ES256')],
  ['a certificate chain', () => certifiedSigners(2)],
])('%s: both sides accept the right work, and refuse each forgery', async (_, make) => {
  const { job, check, refusals } = make();
  for (const prepare of [ours, floor]) {
    check(await output(prepare, job));
    for (const bad of Object.values(refusals)) {
      await expect(output(prepare, bad)).rejects.toThrow(/signature|forged/);
    }
  }
});
