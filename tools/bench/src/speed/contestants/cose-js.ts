import { memberBytes, timed, unsupported, type Prepare } from '../job.ts';
import { importPeer } from '../peers.ts';

interface Reader {
  read(message: Buffer, key: Buffer): Promise<Buffer>;
}
interface Peer {
  sign: { verifySync(message: Buffer, verifier: { key: { x: Buffer; y: Buffer } }): Buffer };
  mac: Reader;
  encrypt: Reader;
}

const { sign, mac, encrypt } = await importPeer<Peer>('cose-js', ['sign', 'mac', 'encrypt']);

/** cose-js, which takes keys only as bytes and has no EdDSA. */
export const prepare: Prepare = (job) => {
  if (job.kind !== 'read' || job.algorithm === 'Ed25519') return unsupported(job);
  const message = Buffer.from(job.message);
  const { x, y, k } = job.readingKey;
  if (job.algorithm === 'ES256') {
    const verifier = { key: { x: memberBytes(x), y: memberBytes(y) } };
    return timed(() => sign.verifySync(message, verifier));
  }
  const reader = job.algorithm === 'HMAC-256' ? mac : encrypt;
  const secret = memberBytes(k);
  return timed(() => reader.read(message, secret));
};
