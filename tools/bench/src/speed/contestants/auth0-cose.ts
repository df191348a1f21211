import type { KeyObject } from 'node:crypto';
import { HEADER_ALG, HEADER_KID } from '@x/cose-core/iana';
import { KID, timed, unsupported, type Prepare } from '../job.ts';
import { importPeer } from '../peers.ts';
import { keyObject } from '../primitives.ts';
import { FORMS } from '../reference.ts';

type Headers = [number, number | Uint8Array][];
type Write = (
  protectedHeaders: Headers,
  unprotectedHeaders: Headers,
  payload: Uint8Array,
  key: KeyObject,
) => Promise<{ encode(): Uint8Array }>;
type Decode = (message: Uint8Array) => {
  payload: Uint8Array;
  verify(key: KeyObject): Promise<void>;
};
interface Peer {
  Sign1: { sign: Write; decode: Decode };
  Mac0: { create: Write; decode: Decode };
  Encrypt0: {
    encrypt: Write;
    decode(message: Uint8Array): { decrypt(key: KeyObject): Promise<Uint8Array> };
  };
}

const { Sign1, Mac0, Encrypt0 } = await importPeer<Peer>('@auth0/cose', [
  'Sign1',
  'Mac0',
  'Encrypt0',
]);
const WRITERS = {
  ES256: Sign1.sign,
  ES384: Sign1.sign,
  Ed25519: Sign1.sign,
  PS256: Sign1.sign,
  RS256: Sign1.sign,
  'HMAC-256': Mac0.create,
  A128GCM: Encrypt0.encrypt,
};

/** @auth0/cose, from bytes to bytes, with a `KeyObject`. */
export const prepare: Prepare = (job) => {
  if (job.kind === 'write') {
    const write = WRITERS[job.algorithm];
    const key = keyObject(job.writingKey);
    const alg: Headers = [[HEADER_ALG, FORMS[job.algorithm].id]];
    const kid: Headers = [[HEADER_KID, Buffer.from(KID)]];
    return timed(async () => (await write(alg, kid, job.payload, key)).encode());
  }
  if (job.kind !== 'read') return unsupported(job);
  const key = keyObject(job.readingKey);
  if (job.algorithm === 'A128GCM') return timed(() => Encrypt0.decode(job.message).decrypt(key));
  const type = job.algorithm === 'HMAC-256' ? Mac0 : Sign1;
  return timed(async () => {
    const message = type.decode(job.message);
    await message.verify(key);
    return message.payload;
  });
};
