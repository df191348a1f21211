import type { Arena, Contestant } from './arena.ts';
import { loadedSide } from './http-load.ts';
import type { Algorithm } from './job.ts';
import { certifiedSigners, keySeenOnce, sealing } from './new-keys.ts';
import type { Side } from './rounds.ts';
import { importSides, startupSides } from './startup.ts';
import { coding, documentValue, reading, tokenValue, validating, writing } from './workloads.ts';
import type { Workload } from './workloads.ts';

/** One comparison. */
export interface Row {
  readonly work: string;
  readonly against: string;
  /** The least ratio of our rate to theirs; absent where the row only informs. */
  readonly target?: number | undefined;
  /** How many times as long a turn is, where it takes a while for the load to build up and drain. */
  readonly stretch?: number;
  /** Checks both sides and gives them, ours first. */
  readonly sides: (arena: Arena) => [Side, Side] | Promise<[Side, Side]>;
}

type Work = readonly [name: string, make: () => Workload];

const SIZES = { '80 B': 80, '1 MiB': 2 ** 20 };

function namesOf(algorithm: Algorithm): { read: string; write: string } {
  if (algorithm === 'HMAC-256')
    return { read: 'Mac0 HMAC-256 verify', write: 'Mac0 HMAC-256 create' };
  if (algorithm === 'A128GCM')
    return { read: 'Encrypt0 A128GCM decrypt', write: 'Encrypt0 A128GCM create' };
  return { read: `Sign1 ${algorithm} verify`, write: `Sign1 ${algorithm} sign` };
}

const read = (algorithm: Algorithm, size: keyof typeof SIZES = '80 B'): Work => [
  `${namesOf(algorithm).read}, ${size}`,
  () => reading(algorithm, SIZES[size]),
];
const write = (algorithm: Algorithm): Work => [
  `${namesOf(algorithm).write}, 80 B`,
  () => writing(algorithm, SIZES['80 B']),
];
const TOKENS = (['HMAC-256', 'ES256'] as const).map((algorithm): Work => [
  `verifyCwt ${algorithm}`,
  () => validating(algorithm, true),
]);
const IN_FLIGHT = 64;
/** More than a resolver keeps, so that each is new to it when its turn comes again. */
const NEW_SIGNERS = 3000;
const CBOR = (['decode', 'encode'] as const).flatMap((kind): Work[] => [
  [`CBOR ${kind}, token`, () => coding(kind, tokenValue())],
  [`CBOR ${kind}, 100 kB`, () => coding(kind, documentValue())],
]);

function versus(against: Contestant, target: number | undefined, ...works: Work[]): Row[] {
  return works.map(([work, make]) => ({
    work,
    against,
    target,
    async sides(arena) {
      const workload = make();
      return [await arena.enter('ours', 0, workload), await arena.enter(against, 0, workload)];
    },
  }));
}

function underLoad(target: number, ...works: Work[]): Row[] {
  return works.map(([work, make]) => ({
    work: `${work}, ${IN_FLIGHT} in flight`,
    against: 'jose',
    target,
    stretch: 4,
    async sides(arena) {
      const workload = make();
      const enter = (contestant: Contestant) => arena.enter(contestant, 0, workload, IN_FLIGHT);
      return [await enter('ours'), await enter('jose')];
    },
  }));
}

const httpServer = (algorithm: Algorithm): Row => ({
  work: `HTTP server, ${algorithm} token, 64 connections`,
  against: 'jose',
  target: 1.15,
  stretch: 4,
  async sides(arena) {
    const workload = validating(algorithm);
    return [await loadedSide(arena, 'ours', workload), await loadedSide(arena, 'jose', workload)];
  },
});

const seenOnce = (algorithm: Algorithm): Work => [
  `Decode a key and verify, ${algorithm}`,
  () => keySeenOnce(algorithm),
];

const KNOWN_SIGNER: Row = {
  work: 'Sign1 with x5chain, a signer seen before',
  against: 'floor',
  target: 0.6,
  sides: async (arena) => [
    await arena.enter('ours', 0, certifiedSigners(1)),
    await arena.enter('floor', 0, reading('ES256', SIZES['80 B'])),
  ],
};

const VERIFIER: Row = {
  work: 'createCwtVerifier HMAC-256',
  against: 'verifyCwt',
  target: 1,
  sides: async (arena) => [
    await arena.enter('ours', 0, validating('HMAC-256')),
    await arena.enter('ours', 1, validating('HMAC-256', true)),
  ],
};

const KID_LOOKUP: Row = {
  work: 'Mac0 verify, kid among 10,000 keys',
  against: '10 keys',
  target: 0.8,
  sides: async (arena) => [
    await arena.enter('ours', 0, reading('HMAC-256', SIZES['80 B'], 10_000)),
    await arena.enter('ours', 1, reading('HMAC-256', SIZES['80 B'], 10)),
  ],
};

/** Every comparison, in the order of the report. */
export const ROWS: readonly Row[] = [
  ...versus('floor', 0.85, read('ES256'), read('Ed25519')),
  ...versus('floor', 0.8, write('ES256'), write('Ed25519')),
  ...versus('floor', 0.65, read('HMAC-256'), read('A128GCM')),
  ...versus('floor', 0.5, write('HMAC-256'), write('A128GCM')),
  ...versus(
    'floor',
    0.85,
    read('ES256', '1 MiB'),
    read('HMAC-256', '1 MiB'),
    read('A128GCM', '1 MiB'),
  ),
  ...versus('@auth0/cose', 1.5, read('ES256')),
  ...versus('@auth0/cose', 2, read('HMAC-256')),
  ...versus('fast-jwt', 1, ...TOKENS),
  ...versus('cborg', 1.2, ...CBOR),
  KID_LOOKUP,
  VERIFIER,
  { work: 'cose --help', against: 'bare node', target: 0.5, sides: startupSides },
  ...versus('@auth0/cose', undefined, write('ES256'), write('HMAC-256'), read('A128GCM')),
  ...versus('cose-js', undefined, read('ES256'), read('HMAC-256'), read('A128GCM')),
  ...versus('jose', undefined, ...TOKENS),
  // These come last, since they leave a larger heap behind.
  httpServer('ES256'),
  httpServer('Ed25519'),
  ...underLoad(1.2, read('ES256'), write('ES256'), write('Ed25519')),
  ...underLoad(0.95, read('Ed25519'), read('ES384'), write('ES384'), write('PS256')),
  ...versus('floor', 0.75, seenOnce('ES256'), seenOnce('Ed25519'), seenOnce('RS256')),
  KNOWN_SIGNER,
  ...versus('floor', 0.5, [
    'Sign1 with x5chain, a new signer',
    () => certifiedSigners(NEW_SIGNERS),
  ]),
  ...versus('jose', 2, ['Encrypt to an X25519 key, 80 B', sealing]),
  { work: 'Import @x/cose', against: 'jose', target: 1, sides: importSides },
];
