import { deflateSync, inflateSync } from 'node:zlib';
import { decode, encode, type CborValue } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { CLAIM_STATUS, CLAIM_STATUS_LIST, CLAIM_SUB } from '@x/cose-core/iana';
import { isBytes, isMap } from '@x/cose-core/toolkit';
import { createStatusChecker, decodeStatusList, statusClaim } from '@x/cwt-status';
import { createStatusList, createStatusListIssuer, type StatusList } from '@x/cwt-status';
import type { Seed } from '../engine/loop.ts';
import { KEYS } from '../seeds/keys.ts';
import { registry } from '../seeds/registries.ts';
import { cbor } from '../syntax/cbor.ts';
import { attempt, demand, requireRefusal } from './rules.ts';

const key = KEYS.aes256;
const algorithm = cose.HMAC_256_256;
const trust = { algorithms: [algorithm], keys: key };
const uri = 'https://as.example/1';
const now = new Date('2027-01-01');
const maxListBytes = 65_536;

const listOf = (bits: number, lst: Uint8Array): Uint8Array =>
  encode(new Map<string, CborValue>(Object.entries({ bits, lst })));

/** An entry of a list's map, by Node's zlib. */
function entryIn(map: unknown): (index: number) => number | undefined {
  const lst = isMap(map) && map.get('lst');
  if (!isMap(map) || !isBytes(lst)) throw new Error('a list without lst was accepted');
  const bits = Number(map.get('bits'));
  const bytes = inflateSync(lst);
  return (index) => {
    const byte = bytes[Math.floor((index * bits) / 8)];
    return byte === undefined ? undefined : (byte >> ((index * bits) % 8)) % 2 ** bits;
  };
}

async function checkList(input: Uint8Array): Promise<boolean> {
  const list = await attempt(() => decodeStatusList(input, { maxListBytes }));
  if (!list) return false;
  const entry = entryIn(decode(input));
  demand(entry(list.size) === undefined, 'the list is shorter than zlib finds it');
  for (let index = 0; index < list.size; index += 1 + (index >> 4)) {
    demand(list.get(index) === entry(index), 'a status differs from what zlib finds');
  }
  return true;
}

/** Whether a token passes, with both sets of claims under a correct MAC. */
async function passes(claims: Uint8Array, listClaims: Uint8Array): Promise<boolean> {
  const options = { registry, alg: algorithm };
  const protectedHeaders = { typ: 'application/statuslist+cwt' };
  const list = await cose.createMac0(listClaims, key, { ...options, protectedHeaders });
  const checkStatus = createStatusChecker({ ...trust, maxListBytes, getList: () => list });
  const verify = cose.createCwtVerifier({ ...trust, checkStatus, allowNoExpiry: true });
  try {
    await verify(await cose.createMac0(claims, key, options), { now });
    return true;
  } catch (error) {
    requireRefusal(error);
    // This code wraps whatever went wrong with the list, which must be a refusal too.
    const { code, cause } = error instanceof cose.CoseError ? error : {};
    if (code === 'ERR_STATUS_UNAVAILABLE' && cause) requireRefusal(cause);
    return false;
  }
}

function memberAt(value: unknown, ...path: readonly cose.Label[]): unknown {
  return path.reduce((map, label) => (isMap(map) ? map.get(label) : undefined), value);
}

async function checkToken(claims: Uint8Array, listClaims: Uint8Array): Promise<boolean> {
  if (!(await passes(claims, listClaims))) return false;
  const reference = memberAt(decode(claims), CLAIM_STATUS, 'status_list');
  const list = decode(listClaims);
  const idx = memberAt(reference, 'idx');
  const entry = entryIn(memberAt(list, CLAIM_STATUS_LIST));
  demand(memberAt(reference, 'uri') === memberAt(list, CLAIM_SUB), 'another list was used');
  demand(typeof idx === 'number' && entry(idx) === 0, 'a token whose status is not 0 is valid');
  return true;
}

async function claimsOfList(list: StatusList): Promise<Uint8Array> {
  const issueList = createStatusListIssuer({ algorithm, key, expiresIn: 60, ttl: 9 });
  const token = await issueList(list, { uri, now });
  return (await cose.verifyMac0(token, key, { registry })).payload;
}

/** Lists with each kind of DEFLATE block, the claims of a list, and those of a token in it. */
export async function statusSeeds(): Promise<Seed[]> {
  const sparse = Uint8Array.from({ length: 2000 }, (_, at) => ((at * at) % 251 < 30 ? at % 7 : 0));
  const lists = {
    stored: listOf(1, deflateSync(sparse.subarray(0, 20), { level: 0 })),
    fixed: listOf(2, deflateSync(sparse.subarray(0, 20))),
    dynamic: listOf(4, deflateSync(sparse)),
    largest: listOf(8, deflateSync(new Uint8Array(maxListBytes))),
  };
  const list = createStatusList({ size: 16, bits: 2, aggregationUri: uri });
  for (let index = 0; index < list.size; index++) list.set(index, (index + 3) % 4);
  const listClaims = await claimsOfList(list);
  const claims = cose.encodeClaims(statusClaim({ idx: 1, uri }));
  const seed = (name: string, bytes: Uint8Array, check: Seed['check']): Seed => ({
    name,
    bytes,
    syntax: cbor,
    check,
  });
  return [
    ...Object.entries(lists).map(([name, bytes]) => seed(name, bytes, checkList)),
    seed("a list's claims", listClaims, (input) => checkToken(claims, input)),
    seed("a token's claims", claims, (input) => checkToken(input, listClaims)),
  ];
}
