import { createHashEnvelope, createRegistry, verifyHashEnvelope } from '@x/cose-core';
import type { HashAlgorithm } from '@x/cose-core';
import { symmetricKey } from '@x/cose-core/toolkit';
import { demandBytes, demandRefusal, type Checks } from '../expectations.ts';
import { damages, sample, SAMPLE_LENGTH, split } from '../samples.ts';
import { copyingSignature } from '../stand-ins.ts';
import { demandInputsKept } from '../watching.ts';

/** Writes a hash envelope for some content, and gives the function that holds content against it. */
async function envelopeOf(hash: HashAlgorithm, content: Uint8Array) {
  const registry = createRegistry(hash, copyingSignature);
  const key = symmetricKey(sample(1));
  const message = await createHashEnvelope(content, key, { registry, hash });
  const verify = (other: Uint8Array) => verifyHashEnvelope(message, other, key, { registry });
  // A copy has a buffer of its own, which shows a plugin that hashes the whole buffer of a view.
  await verify(new Uint8Array(content));
  return verify;
}

async function demandHasherAgrees(plugin: HashAlgorithm, data: Uint8Array): Promise<void> {
  const expected = new Uint8Array(await plugin.digest(data));
  // Two at once, fed from buffers that are then reused, as a stream's may be.
  const hashers = [plugin.createHasher?.(), plugin.createHasher?.()];
  for (const chunk of split(data)) {
    const buffer = new Uint8Array(chunk);
    for (const hasher of hashers) await hasher?.update(buffer);
    demandBytes(buffer, chunk, 'a chunk after update');
    buffer.fill(0);
  }
  for (const hasher of hashers) {
    demandBytes(await hasher?.digest(), expected, `the hasher's digest of ${data.length} bytes`);
  }
}

export function hashChecks(plugin: HashAlgorithm): Checks {
  return {
    'reads the message that it wrote': () => envelopeOf(plugin, sample()),
    'handles an empty payload': () => envelopeOf(plugin, sample(0)),
    async 'refuses changed content'() {
      const verify = await envelopeOf(plugin, sample());
      for (const [how, content] of damages(sample())) {
        await demandRefusal(`content with ${how}`, () => verify(content), 'ERR_HASH_MISMATCH');
      }
    },
    'leaves its inputs unchanged': () =>
      demandInputsKept(plugin, (watched) => envelopeOf(watched, sample())),
    ...(plugin.createHasher && {
      async 'agrees with itself in chunks'() {
        for (const length of [0, SAMPLE_LENGTH]) await demandHasherAgrees(plugin, sample(length));
      },
    }),
  };
}
