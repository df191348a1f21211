import { createRegistry, createSign1, verifySignature } from '@x/cose-core';
import type { SignatureAlgorithm } from '@x/cose-core';
import { createBudget, isArray } from '@x/cose-core/toolkit';
import { demand, demandRefusal, once, type Checks } from '../expectations.ts';
import { counterpart, otherThan, type Keys } from '../keys.ts';
import { exchange } from '../messages.ts';
import { damages, flip, flips, sample, split } from '../samples.ts';
import { streamed } from '../streams.ts';
import type { PluginVector, SignatureVector } from '../types.ts';
import { demandInputsKept } from '../watching.ts';

const REFUSAL = 'ERR_SIGNATURE_INVALID';

/** Verifies through the core, with its checks of the key. */
export function verifyBare(plugin: SignatureAlgorithm, signed: SignatureVector): Promise<void> {
  const { data, signature, key } = signed;
  return verifySignature(data, signature, counterpart(key), { registry: createRegistry(plugin) });
}

/** A valid signature to start from: the plugin's own, or a vector where it only verifies. */
async function firstSignature(
  plugin: SignatureAlgorithm,
  keys: Keys,
  vectors: readonly PluginVector[],
): Promise<SignatureVector> {
  if (plugin.sign) {
    const [key] = await keys();
    return { key, data: sample(), signature: await plugin.sign(key, sample()) };
  }
  const vector = vectors.filter((each) => 'signature' in each).find(({ valid }) => valid !== false);
  demand(vector, 'a plugin that only verifies needs a valid { key, data, signature } in vectors');
  return { ...vector, data: new Uint8Array(vector.data) };
}

/** The core calls only the chunked methods where they exist, so the plain ones are called here. */
async function demandChunksAgree(plugin: SignatureAlgorithm, signed: SignatureVector) {
  const { data, signature } = signed;
  const key = counterpart(signed.key);
  const cases: [string, Uint8Array, Uint8Array, boolean][] = [
    ['a valid signature', data, signature, true],
    ['a changed signature', data, flip(signature), false],
    ['other data', data.length > 0 ? flip(data) : sample(), signature, false],
  ];
  if (plugin.signChunks) {
    cases.push([
      'what signChunks made',
      data,
      await plugin.signChunks(signed.key, split(data)),
      true,
    ]);
  }
  for (const [what, over, given, valid] of cases) {
    const plain: unknown = await plugin.verify(key, over, given);
    demand(plain === valid, `verify did not return ${valid} for ${what}`);
    const chunked: unknown = await (plugin.verifyChunks?.(key, split(over), given) ?? valid);
    demand(chunked === valid, `verifyChunks did not return ${valid} for ${what}`);
  }
}

async function demandStreamsAgree(plugin: SignatureAlgorithm, signed: SignatureVector) {
  const { data, signature } = signed;
  const key = counterpart(signed.key);
  const cases: [string, Uint8Array, Uint8Array, boolean][] = [
    ['a valid signature', data, signature, true],
    ['a changed signature', data, flip(signature), false],
    ['a signature that is cut short', data, signature.subarray(1), false],
    ['other data', data.length > 0 ? flip(data) : sample(), signature, false],
  ];
  for (const [what, over, given, valid] of cases) {
    const steps = plugin.startVerify?.(key, given);
    const verdict: unknown = steps ? await streamed(steps, over) : valid;
    demand(verdict === valid, `startVerify did not give ${valid} for ${what}`);
  }
  const made =
    signed.key.type === 'private' && (await streamed(plugin.startSign?.(signed.key), data));
  if (made) demand(await plugin.verify(key, data, made), 'verify refused what startSign made');
}

/** An external signer is held to the lengths for any key, and the plugin to those for its key. */
function demandDeclaredLength(plugin: SignatureAlgorithm, { key, signature }: SignatureVector) {
  const { length } = signature;
  for (const given of [key, counterpart(key), undefined]) {
    const lengths = plugin.signatureLengths?.(given, createBudget(undefined).limits) ?? [length];
    demand(
      isArray(lengths) ? lengths.includes(length) : lengths.min <= length && length <= lengths.max,
      `signatureLengths, ${given ? 'with' : 'without'} a key, leaves out a valid signature's ${length} bytes`,
    );
  }
}

export function signatureChecks(
  plugin: SignatureAlgorithm,
  keys: Keys,
  vectors: readonly PluginVector[],
): Checks {
  const signed = once(async () => {
    const first = await firstSignature(plugin, keys, vectors);
    await verifyBare(plugin, first);
    return first;
  });
  const refuses = async (what: string, change: Partial<SignatureVector>): Promise<void> => {
    const changed = { ...(await signed()), ...change };
    await demandRefusal(what, () => verifyBare(plugin, changed), REFUSAL);
  };

  const withoutMessages: Checks = {
    async 'refuses changed content'() {
      const { data } = await signed();
      for (const [how, changed] of flips(data))
        await refuses(`data with ${how}`, { data: changed });
      await refuses('data of another length', { data: sample(data.length > 0 ? 0 : 1) });
    },
    async 'refuses the wrong key'() {
      await refuses('the wrong key', { key: otherThan((await signed()).key, await keys()) });
    },
    'leaves its inputs unchanged': () =>
      demandInputsKept(plugin, async (watched) =>
        verifyBare(watched, await firstSignature(plugin, keys, vectors)),
      ),
  };

  return {
    ...(plugin.sign
      ? exchange(plugin, keys, { type: 'sign1', refusal: REFUSAL, create: createSign1 }).checks
      : withoutMessages),
    async 'refuses a changed signature'() {
      for (const [how, signature] of damages((await signed()).signature)) {
        await refuses(`a signature with ${how}`, { signature });
      }
    },
    ...(plugin.signatureLengths && {
      async 'declares the length of its signatures'() {
        demandDeclaredLength(plugin, await firstSignature(plugin, keys, vectors));
      },
    }),
    ...((plugin.startSign !== undefined || plugin.startVerify !== undefined) && {
      'agrees with itself on a stream': async () => demandStreamsAgree(plugin, await signed()),
    }),
    ...((plugin.signChunks !== undefined || plugin.verifyChunks !== undefined) && {
      'agrees with itself in chunks': async () => demandChunksAgree(plugin, await signed()),
    }),
  };
}
