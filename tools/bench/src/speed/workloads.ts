import { deepStrictEqual } from 'node:assert';
import { randomBytes } from 'node:crypto';
import { encode, type CborValue } from '@x/cbor-canonical';
import { CLAIM_LABELS } from '@x/cwt';
import type { Algorithm, Job, Keys, MessageJob, TokenJob } from './job.ts';
import { openJws, toJws } from './jws.ts';
import { opener } from './primitives.ts';
import { assemble, disassemble, generateKeys } from './reference.ts';

/** A job with what shows that a contestant really does it. */
export interface Workload {
  readonly job: Job;
  /** Throws unless this is the job's right output. */
  readonly check: (output: unknown) => void;
  /** Jobs that must be refused, by what is wrong with them. */
  readonly refusals: Readonly<Record<string, Job>>;
}

const ISSUER = 'https://issuer.example';
const AUDIENCE = 'https://api.example';
const SUBJECT = 'device-4711';
const DAY = 86_400;

/** Throws unless an output is these bytes. */
export function expectBytes(output: unknown, expected: Uint8Array): void {
  if (!ArrayBuffer.isView(output)) throw new Error('the output is no byte string');
  const actual = Buffer.from(output.buffer, output.byteOffset, output.byteLength);
  if (!actual.equals(expected)) throw new Error('the output has the wrong bytes');
}

/** A copy with one bit changed. */
export const flipLast = (bytes: Uint8Array): Uint8Array =>
  Uint8Array.from(bytes, (byte, at) => (at === bytes.length - 1 ? byte ^ 1 : byte));

function messageJob(kind: MessageJob['kind'], algorithm: Algorithm, size: number): MessageJob {
  const keys = generateKeys(algorithm);
  const payload = new Uint8Array(randomBytes(size));
  const jws = algorithm === 'A128GCM' ? undefined : toJws(keys, payload);
  return { kind, ...keys, payload, jws, ...assemble(keys, payload) };
}

/** Verifying or decrypting a payload of `size` bytes, with one key or an array of `keyCount`. */
export function reading(algorithm: Algorithm, size: number, keyCount?: number): Workload {
  const job = { ...messageJob('read', algorithm, size), keyCount };
  const parts = { ...job.parts, proof: flipLast(job.parts.proof) };
  const jws = job.jws && toJws(generateKeys(algorithm), job.payload);
  return {
    job,
    check: (output) => expectBytes(output, job.payload),
    refusals: { 'a forged message': { ...job, message: flipLast(job.message), parts, jws } },
  };
}

/** Signing, MACing or encrypting a payload of `size` bytes. */
export function writing(algorithm: Algorithm, size: number): Workload {
  const job = messageJob('write', algorithm, size);
  const check = (output: unknown): void => {
    if (typeof output === 'string') return expectBytes(openJws(job, output), job.payload);
    const { parts, payload } = disassemble(algorithm, output);
    expectBytes(parts.covered, job.parts.covered);
    expectBytes(opener(job, parts, payload)(), job.payload);
  };
  return { job, check, refusals: {} };
}

function claimsAt(now: number) {
  return {
    iss: ISSUER,
    sub: SUBJECT,
    aud: AUDIENCE,
    exp: now + DAY,
    nbf: now - DAY,
    iat: now - DAY,
  };
}

function labelled(claims: ReturnType<typeof claimsAt>): Map<CborValue, CborValue> {
  const names = ['iss', 'sub', 'aud', 'exp', 'nbf', 'iat'] as const;
  return new Map(names.map((name) => [CLAIM_LABELS[name], claims[name]]));
}

function tokensUnder(keys: Keys, claims: ReturnType<typeof claimsAt>): TokenJob {
  const jwt = toJws(keys, Buffer.from(JSON.stringify(claims)));
  const cwt = assemble(keys, encode(labelled(claims))).message;
  return { kind: 'token', ...keys, cwt, jwt, issuer: ISSUER, audience: AUDIENCE };
}

/** Validating a token's signature or MAC, issuer, audience and dates. */
export function validating(algorithm: Algorithm, general?: boolean): Workload {
  const keys = generateKeys(algorithm);
  const tokenJob: typeof tokensUnder = (...parameters) => ({
    ...tokensUnder(...parameters),
    general,
  });
  const claims = claimsAt(Math.floor(Date.now() / 1000));
  return {
    job: tokenJob(keys, claims),
    check: (output) => deepStrictEqual(output, SUBJECT),
    refusals: {
      'a forged token': { ...tokenJob(generateKeys(algorithm), claims), ...keys },
      'another issuer': tokenJob(keys, { ...claims, iss: 'other' }),
      'another audience': tokenJob(keys, { ...claims, aud: 'other' }),
      'an expired token': tokenJob(keys, { ...claims, exp: claims.iat + 1 }),
      'a token that is not yet valid': tokenJob(keys, { ...claims, nbf: claims.exp - 1 }),
    },
  };
}

/** The claims of a token. */
export const tokenValue = (): CborValue =>
  labelled(claimsAt(1_700_000_000)).set(CLAIM_LABELS.cti, new Uint8Array(16).fill(7));

/** About 100 kB of records with text keys and every common type of value. */
export function documentValue(): CborValue {
  const record = (at: number): CborValue =>
    new Map<CborValue, CborValue>([
      ['id', at * 7919],
      ['name', `sensor-${at}`],
      ['site', at % 4 === 0 ? 'Zürich, Halle 3' : 'Rotterdam, dock 12'],
      ['active', at % 3 !== 0],
      ['parent', null],
      ['value', at + 0.1],
      ['samples', [at, -at - 1, at * 300, 12]],
      ['digest', new Uint8Array(16).fill(at)],
    ]);
  return Array.from({ length: 835 }, (_, at) => record(at));
}

/** Decoding or encoding a value. Every encoder must give the same bytes. */
export function coding(kind: 'decode' | 'encode', value: CborValue): Workload {
  const bytes = encode(value);
  if (kind === 'encode') {
    return { job: { kind, bytes }, check: (output) => expectBytes(output, bytes), refusals: {} };
  }
  return {
    job: { kind, bytes },
    check: (output) => deepStrictEqual(output, value),
    refusals: { 'a duplicate key': { kind, bytes: Uint8Array.of(0xa2, 1, 1, 1, 2) } },
  };
}
