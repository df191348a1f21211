// Status lists: what they inflate to, the response that they come in, and the cache.
import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { createDeflate } from 'node:zlib';
import { encode, type CborValue } from '@x/cbor-canonical';
import { CoseError, HMAC_256_256 } from '@x/cose';
import { createStatusChecker, createStatusList, createStatusListIssuer } from '@x/cwt-status';
import { decodeStatusList, type StatusCheckerSettings } from '@x/cwt-status';
import { accepts, MIB, refuses, type Check } from './check.ts';
import { macKey, times } from './inputs.ts';
import { retained } from './memory.ts';

const MAX_LIST = 16 * MIB;
const MAX_CACHE = 64 * MIB;

const issueList = createStatusListIssuer({
  algorithm: HMAC_256_256,
  key: macKey,
  expiresIn: '1h',
  ttl: '1h',
});
const checkerOf = (getList: StatusCheckerSettings['getList']) =>
  createStatusChecker({ algorithms: [HMAC_256_256], keys: macKey, getList });

/** Decodes a list of this many zero bytes, which are never all in memory as it is made. */
async function decoding(length: number): Promise<() => unknown> {
  const zeros = new Uint8Array(MIB);
  const pieces = times(Math.ceil(length / MIB), (at) => zeros.subarray(0, length - at * MIB));
  const lst = await buffer(Readable.from(pieces).pipe(createDeflate()));
  const encoded = encode(new Map<string, CborValue>(Object.entries({ bits: 1, lst })));
  return () => decodeStatusList(encoded);
}

function endlessResponse(): () => unknown {
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(MIB)) });
  const checkStatus = checkerOf(() => new Response(body));
  return () =>
    checkStatus({ idx: 0, uri: 'urn:endless' }).catch((error: unknown) => {
      throw error instanceof CoseError && error.code === 'ERR_STATUS_UNAVAILABLE'
        ? error.cause
        : error;
    });
}

function cacheHolds(name: string, count: number, listBytes: number, most: number): Check {
  return {
    name,
    async run() {
      const list = createStatusList({ size: listBytes, bits: 8 });
      const checkStatus = checkerOf((uri) => issueList(list, { uri }));
      const check = (at: number) => checkStatus({ idx: 0, uri: `urn:list:${at}` });
      const before = retained();
      for (let at = 0; at < count; at++) await check(at);
      const growth = retained() - before;
      // Keeps the cache alive until it has been measured.
      await check(0);
      const figures = `${(growth / MIB).toFixed(1)} MiB are kept`;
      if (growth > most) throw new Error(figures);
      return figures;
    },
  };
}

export const statusLimits: Check[] = [
  accepts('status list: 16 MiB', () => decoding(MAX_LIST)),
  refuses('status list: 16 MiB and a byte', 'ERR_LIMIT_STATUS_LIST', () => decoding(MAX_LIST + 1)),
  refuses('status list: 1 GiB', 'ERR_LIMIT_STATUS_LIST', () => decoding(1024 * MIB)),
  refuses('status list: an endless response', 'ERR_LIMIT_MESSAGE_SIZE', endlessResponse),
  refuses('status list: no response', 'ERR_STATUS_UNAVAILABLE', () => {
    const checkStatus = checkerOf(() => new Promise(() => {}));
    return () => checkStatus({ idx: 0, uri: 'urn:silent' });
  }),
  cacheHolds('status list: a cache after 100 lists of 1 MiB', 100, MIB, MAX_CACHE + 2 * MIB),
  cacheHolds('status list: a cache after 10,000 lists of 1 KiB', 10_000, 1024, 4 * MIB),
];
