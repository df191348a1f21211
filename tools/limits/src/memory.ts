// That many calls leave nothing behind, and that one call on a large message copies nothing.
import * as cose from '@x/cose';
import { MIB, timed, type Check, type Prepare } from './check.ts';
import { head, macKey, options, PAYLOAD } from './inputs.ts';

const MAX_GROWTH = MIB;
const LARGE = 100 * MIB;
const MAX_EXTRA = 20 * MIB;

/** The bytes of heap and buffers that are still reachable. */
export function retained(): number {
  if (!gc) throw new Error('run node with --expose-gc');
  // A buffer's memory is given back one collection after its object.
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function growth(count: number, prepare: Prepare) {
  const call = await prepare();
  const loop = async (calls: number): Promise<void> => {
    for (let i = 0; i < calls; i++) await call();
  };
  await loop(count / 10);
  const before = retained();
  const time = await timed(() => loop(count));
  const bytes = retained() - before;
  // Keeps whatever the call holds alive until it has been measured.
  await call();
  return { bytes, figures: `${(bytes / 1024).toFixed(0)} KiB of growth, ${time.toFixed(0)} ms` };
}

/** Peak resident memory beyond a message of 100 MiB. Its payload is signed in place, and that counts too. */
async function extra(
  create: typeof cose.createMac0,
  key: cose.CoseKey,
  read: (message: Uint8Array) => unknown,
) {
  const room = 256;
  const buffer = new Uint8Array(LARGE + 2 * room).fill(7);
  const before = process.memoryUsage.rss();
  const detached = await create(buffer.subarray(room, -room), key, { ...options, detached: true });
  // The payload goes where the detached message has nil, just before its signature or tag.
  const proof = cose.decodeUnverified(detached).authenticator?.length ?? 0;
  const tail = detached.subarray(-proof - head('bytes', proof).length);
  const front = [...detached.subarray(0, -tail.length - 1), ...head('bytes', LARGE)];
  buffer.set(front, room - front.length);
  buffer.set(tail, room + LARGE);
  const time = await timed(() =>
    read(buffer.subarray(room - front.length, room + LARGE + tail.length)),
  );
  const bytes = process.resourceUsage().maxRSS * 1024 - before;
  return {
    bytes,
    figures: `${(bytes / MIB).toFixed(1)} MiB beyond the message, ${time.toFixed(0)} ms`,
  };
}

type Measure = () => Promise<{ bytes: number; figures: string }>;

function bounded(name: string, holds: (bytes: number) => boolean, measure: Measure): Check {
  return {
    name,
    async run() {
      const { bytes, figures } = await measure();
      if (!holds(bytes)) throw new Error(figures);
      return figures;
    },
  };
}

const steady = (name: string, count: number, prepare: Prepare): Check =>
  bounded(
    name,
    (bytes) => bytes <= MAX_GROWTH,
    () => growth(count, prepare),
  );

const inPlace = (
  name: string,
  algorithm: cose.KeyedAlgorithm,
  create: typeof cose.createMac0,
): Check =>
  bounded(
    name,
    (bytes) => bytes <= MAX_EXTRA,
    async () => {
      const key = await cose.generateKey(algorithm);
      return await extra(create, key, (message) => cose.openMessage(message, key, options));
    },
  );

export const memoryChecks: Check[] = [
  steady('1,000,000 HMAC verifications', 1_000_000, async () => {
    const message = await cose.createMac0(PAYLOAD, macKey, options);
    return () => cose.verifyMac0(message, macKey, options);
  }),
  steady('100,000 CWT verifications, each with a new kid', 100_000, async () => {
    const token = await cose.createCwt({ iss: 'a' }, macKey, {
      ...options,
      unprotectedHeaders: { kid: 'kkkk' },
    });
    const at = Buffer.from(token).indexOf('kkkk');
    const keys = [macKey, macKey];
    let count = 0;
    return () => {
      new DataView(token.buffer).setUint32(at, count++);
      return cose.verifyCwt(token, keys, options);
    };
  }),
  steady('30,000 ECDSA verifications', 30_000, async () => {
    const key = await cose.generateKey(cose.ES256);
    const message = await cose.createSign1(PAYLOAD, key, options);
    return () => cose.verifySign1(message, key, options);
  }),
  bounded(
    'control: a leak is seen',
    (bytes) => bytes > MAX_GROWTH,
    () => {
      const kept: number[] = [];
      return growth(1_000_000, () => () => kept.push(0));
    },
  ),
  inPlace('verifying 100 MiB, ECDSA', cose.ES256, cose.createSign1),
  inPlace('verifying 100 MiB, HMAC', cose.HMAC_256_256, cose.createMac0),
  bounded(
    'control: a copy is seen',
    (bytes) => bytes > MAX_EXTRA,
    () => extra(cose.createMac0, macKey, (message) => message.slice()),
  ),
];
