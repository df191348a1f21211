import { createEncrypt0, type EncryptionAlgorithm } from '@x/cose-core';
import { HEADER_IV } from '@x/cose-core/iana';
import { equalBytes } from '@x/cose-core/toolkit';
import { demand, type Checks } from '../expectations.ts';
import type { Keys } from '../keys.ts';
import { UNPROTECTED, withHeader } from '../layers.ts';
import { exchange } from '../messages.ts';
import { contains, flip, flips, sample, SAMPLE_LENGTH } from '../samples.ts';
import { unauthenticatedChecks } from './unauthenticated.ts';

/** Too many bytes to recur by chance. */
const TELLTALE_LENGTH = 16;

export function encryptionChecks(plugin: EncryptionAlgorithm, keys: Keys): Checks {
  const iv = (): Uint8Array => sample(plugin.nonceLength);
  const { checks, written, refuses } = exchange(plugin, keys, {
    type: 'encrypt0',
    refusal: 'ERR_DECRYPTION_FAILED',
    create: (payload, key, options) => createEncrypt0(payload, key, { ...options, iv: iv() }),
  });
  const refusals: Checks = {
    ...checks,
    async 'refuses a changed nonce'() {
      const message = await written();
      for (const [how, nonce] of flips(iv())) {
        await refuses(`a nonce with ${how}`, withHeader(message, UNPROTECTED, HEADER_IV, nonce));
      }
    },
  };
  return {
    ...(plugin.takesAad === false ? unauthenticatedChecks(plugin, keys) : refusals),
    async 'hides the plaintext'() {
      const [key, other] = await keys();
      const ciphertext = await plugin.encrypt(key, iv(), sample(), sample(0));
      for (const part of [sample(TELLTALE_LENGTH), sample().subarray(-TELLTALE_LENGTH)]) {
        demand(!contains(ciphertext, part), 'the ciphertext holds part of the plaintext');
      }
      // A tag that covers the key and the nonce does not show that the cipher uses them.
      const body = async (under = key, nonce = iv()): Promise<Uint8Array> =>
        new Uint8Array(await plugin.encrypt(under, nonce, sample(), sample(0))).slice(
          0,
          SAMPLE_LENGTH,
        );
      const first = await body();
      demand(!equalBytes(first, await body(other)), 'another key changes only the tag');
      demand(!equalBytes(first, await body(key, flip(iv()))), 'another nonce changes only the tag');
    },
  };
}
