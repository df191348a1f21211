// A cipher that takes no additional data and has no tag, such as AES-CTR. It cannot refuse a change.
import { createEncrypt0, createRegistry, decryptEncrypt0 } from '@x/cose-core';
import type { EncryptionAlgorithm } from '@x/cose-core';
import { equalBytes, plaintextFrom } from '@x/cose-core/toolkit';
import { demand, demandBytes, type Checks } from '../expectations.ts';
import type { Keys } from '../keys.ts';
import { damages, sample, SAMPLE_LENGTH } from '../samples.ts';
import { demandInputsKept } from '../watching.ts';

export function unauthenticatedChecks(plugin: EncryptionAlgorithm, keys: Keys): Checks {
  async function roundTrip(length: number, using = plugin): Promise<void> {
    const [key] = await keys();
    const options = { registry: createRegistry(using) };
    const message = await createEncrypt0(sample(length), key, options);
    const { payload } = await decryptEncrypt0(message, key, options);
    demandBytes(payload, sample(length), `the payload of ${length} bytes that was read`);
  }
  const block = plugin.blockLength ?? plugin.nonceLength;
  const [iv, none] = [sample(plugin.nonceLength), sample(0)];
  return {
    async 'reads the message that it wrote'() {
      for (const length of [1, block - 1, block, block + 1, SAMPLE_LENGTH]) await roundTrip(length);
    },
    'handles an empty payload': () => roundTrip(0),
    async 'gives other bytes or nothing for a changed ciphertext'() {
      const [key] = await keys();
      const ciphertext = new Uint8Array(await plugin.encrypt(key, iv, sample(), none));
      for (const [how, changed] of damages(ciphertext)) {
        // An error of its own would tell a bad padding from other failures, and fails here.
        const opened = await plaintextFrom(() => plugin.decrypt(key, iv, changed, none));
        demand(
          !opened || !equalBytes(opened, sample()),
          `content with ${how} gave the same plaintext`,
        );
      }
    },
    async 'ignores additional data, as it says'() {
      const [key] = await keys();
      const without = new Uint8Array(await plugin.encrypt(key, iv, sample(), none));
      demandBytes(await plugin.encrypt(key, iv, sample(), sample()), without, 'the ciphertext');
    },
    'leaves its inputs unchanged': () =>
      demandInputsKept(plugin, (watched) => roundTrip(SAMPLE_LENGTH, watched)),
  };
}
