// Time and memory at ten times the size, over those at one. Linear growth gives 10. No figure can fail.
import { decode, encode, type CborValue } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { MIB, timed, type Check } from './check.ts';
import {
  byteString,
  join,
  macKey,
  options,
  PAYLOAD,
  repeat,
  times,
  wrappingKey,
} from './inputs.ts';
import { retained } from './memory.ts';

const ROUNDS = 5;
const KEPT = 2;
/** Less than this is lost in the collector's own noise. */
const NOISE = 65_536;

type Prepare = (size: number) => (() => unknown) | Promise<() => unknown>;

/** The best time of a call, and the memory that its result holds. */
async function measure(call: () => unknown) {
  let time = Infinity;
  for (let round = 0; round < ROUNDS; round++) time = Math.min(time, await timed(call));
  const results: unknown[] = [];
  const before = retained();
  while (results.length < KEPT) results.push(await call());
  return { time, bytes: (retained() - before) / results.length };
}

function scaling(name: string, size: number, prepare: Prepare): Check {
  return {
    name: `scaling: ${name}, ${size.toLocaleString('en')} to ${(size * 10).toLocaleString('en')}`,
    async run() {
      const [once, tenfold] = [await prepare(size), await prepare(size * 10)];
      await tenfold();
      const [small, large] = [await measure(once), await measure(tenfold)];
      const kibibytes = `${Math.max(0, large.bytes / 1024).toFixed(0)} KiB`;
      const memory =
        Math.min(small.bytes, large.bytes) < NOISE
          ? kibibytes
          : `×${(large.bytes / small.bytes).toFixed(1)} (${kibibytes})`;
      return `time ×${(large.time / small.time).toFixed(1)} (${large.time.toFixed(1)} ms), memory ${memory}`;
    },
  };
}

const mapWith =
  (key: (index: number) => CborValue): Prepare =>
  (size) => {
    const bytes = encode(new Map(times(size, (index) => [key(index), 0])));
    return () => decode(bytes);
  };

const kidOf = (index: number) => `key ${index}`;
const ample = { ...options, limits: { maxOperations: 1000 } };

export const scalingChecks: Check[] = [
  scaling('MACed bytes', 2 * MIB, async (size) => {
    const message = await cose.createMac0(new Uint8Array(size), macKey, options);
    return () => cose.verifyMac0(message, macKey, options);
  }),
  scaling('encrypted bytes', 2 * MIB, async (size) => {
    const message = await cose.createEncrypt0(new Uint8Array(size), wrappingKey, {
      ...options,
      alg: cose.A128GCM,
    });
    return () => cose.decryptEncrypt0(message, wrappingKey, options);
  }),
  scaling(
    'integer keys',
    10_000,
    mapWith((index) => index),
  ),
  scaling(
    'byte-string keys',
    10_000,
    mapWith((index) => encode(index)),
  ),
  scaling(
    'array keys',
    10_000,
    mapWith((index) => [index]),
  ),
  scaling('bignum bytes', 200_000, (size) => {
    const bytes = join('c2', byteString(repeat('ff', size)));
    return () => decode(bytes);
  }),
  scaling('signers', 100, async (size) => {
    const key = await cose.generateKey(cose.ES256);
    const message = await cose.createSign(
      PAYLOAD,
      times(size, () => ({ key })),
      ample,
    );
    return () => cose.verifySign(message, key, { ...ample, policy: 'all' });
  }),
  scaling('recipients', 100, async (size) => {
    const others = await Promise.all(times(size - 1, () => cose.generateKey(cose.A128KW)));
    const recipients = [...others, wrappingKey].map((key) => ({ key, alg: cose.A128KW }));
    const message = await cose.createEncrypt(PAYLOAD, recipients, {
      ...options,
      alg: cose.A128GCM,
    });
    return () => cose.decryptEncrypt(message, wrappingKey, options);
  }),
  scaling('keys to import and search', 1000, async (size) => {
    const named = (index: number) => cose.withParameters(macKey, { kid: kidOf(index) });
    const set = cose.encodeKeySet(times(size, named), { includePrivate: true });
    const message = await cose.createMac0(PAYLOAD, named(size - 1), options);
    return async () => {
      const { keys } = await cose.importKeySet(set);
      return [keys, await cose.verifyMac0(message, keys, options)];
    };
  }),
];
