import type { Arena, Contestant } from './arena.ts';
import type { Algorithm } from './job.ts';
import type { Side } from './rounds.ts';
import { startupSides } from './startup.ts';
import { coding, documentValue, reading, tokenValue, validating, writing } from './workloads.ts';
import type { Workload } from './workloads.ts';

/** One comparison. */
export interface Row {
  readonly work: string;
  readonly against: string;
  /** The least ratio of our rate to theirs; absent where the row only informs. */
  readonly target?: number | undefined;
  /** Checks both sides and gives them, ours first. */
  readonly sides: (arena: Arena) => [Side, Side] | Promise<[Side, Side]>;
}

type Work = readonly [name: string, make: () => Workload];

const SIZES = { '80 B': 80, '1 MiB': 2 ** 20 };
const NAMES = {
  ES256: { read: 'Sign1 ES256 verify', write: 'Sign1 ES256 sign' },
  Ed25519: { read: 'Sign1 Ed25519 verify', write: 'Sign1 Ed25519 sign' },
  'HMAC-256': { read: 'Mac0 HMAC-256 verify', write: 'Mac0 HMAC-256 create' },
  A128GCM: { read: 'Encrypt0 A128GCM decrypt', write: 'Encrypt0 A128GCM create' },
};

const read = (algorithm: Algorithm, size: keyof typeof SIZES = '80 B'): Work => [
  `${NAMES[algorithm].read}, ${size}`,
  () => reading(algorithm, SIZES[size]),
];
const write = (algorithm: Algorithm): Work => [
  `${NAMES[algorithm].write}, 80 B`,
  () => writing(algorithm, SIZES['80 B']),
];
const TOKENS = (['HMAC-256', 'ES256'] as const).map((algorithm): Work => [
  `verifyCwt ${algorithm}`,
  () => validating(algorithm),
]);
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
  ...versus('floor', 0.9, read('ES256'), read('Ed25519')),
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
  { work: 'cose --help', against: 'bare node', target: 0.5, sides: startupSides },
  ...versus('@auth0/cose', undefined, write('ES256'), write('HMAC-256'), read('A128GCM')),
  ...versus('cose-js', undefined, read('ES256'), read('HMAC-256'), read('A128GCM')),
  ...versus('jose', undefined, ...TOKENS),
];
