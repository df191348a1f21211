import { timed, unsupported, type Prepare } from '../job.ts';
import { importPeer } from '../peers.ts';

interface Peer {
  decode: (bytes: Uint8Array, options: object) => unknown;
  encode: (value: unknown) => Uint8Array;
}

const { decode, encode } = await importPeer<Peer>('cborg', ['decode', 'encode']);
const STRICT = { strict: true, rejectDuplicateMapKeys: true, useMaps: true };

/** cborg, decoding strictly to `Map`s. Its encoder sorts keys by default. */
export const prepare: Prepare = (job) => {
  if (job.kind === 'decode') return timed(() => decode(job.bytes, STRICT));
  if (job.kind !== 'encode') return unsupported(job);
  const value = decode(job.bytes, STRICT);
  return timed(() => encode(value));
};
