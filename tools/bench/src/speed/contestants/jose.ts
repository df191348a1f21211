import type { JsonWebKey } from 'node:crypto';
import { serving } from '../http-server.ts';
import { KID, timed, unsupported, type Prepare, type SealJob, type TokenJob } from '../job.ts';
import { JOSE_NAMES } from '../jws.ts';
import { importPeer } from '../peers.ts';

type Key = CryptoKey | Uint8Array;
type Writer<Last> = new (payload: Uint8Array) => { setProtectedHeader(header: object): Last };

interface Peer {
  importJWK: (jwk: JsonWebKey, alg: string) => Promise<Key>;
  jwtVerify: (token: string, key: Key, options: object) => Promise<{ payload: { sub: unknown } }>;
  compactVerify: (jws: string, key: Key) => Promise<{ payload: Uint8Array }>;
  compactDecrypt: (jwe: string, key: Key) => Promise<{ plaintext: Uint8Array }>;
  CompactSign: Writer<{ sign(key: Key): Promise<string> }>;
  CompactEncrypt: Writer<{ encrypt(key: Key): Promise<string> }>;
}

const jose = await importPeer<Peer>('jose', ['importJWK', 'jwtVerify', 'CompactSign']);

/** Given a secret as bytes, jose would import it on every call. */
function cryptoKey(jwk: JsonWebKey, alg: string): Promise<Key> {
  if (!jwk.k) return jose.importJWK(jwk, alg);
  return crypto.subtle.importKey('jwk', jwk, { name: 'HMAC', hash: 'SHA-256' }, false, ['verify']);
}

async function verifier({ algorithm, readingKey, issuer, audience }: TokenJob) {
  const alg = JOSE_NAMES[algorithm];
  const key = await cryptoKey(readingKey, alg);
  const options = { algorithms: [alg], issuer, audience };
  return (jwt: string) => jose.jwtVerify(jwt, key, options);
}

async function sealer({ publicKey, privateKey, payload }: SealJob) {
  const header = { alg: 'ECDH-ES', enc: 'A128GCM' };
  const recipient = await cryptoKey(publicKey, header.alg);
  const own = await cryptoKey(privateKey, header.alg);
  return timed(
    () => new jose.CompactEncrypt(payload).setProtectedHeader(header).encrypt(recipient),
    async (jwe) => (await jose.compactDecrypt(jwe, own)).plaintext,
  );
}

/** jose, with a `CryptoKey`, on the compact forms. */
export const prepare: Prepare = async (job) => {
  switch (job.kind) {
    case 'read': {
      const key = await cryptoKey(job.readingKey, JOSE_NAMES[job.algorithm]);
      return timed(
        () => jose.compactVerify(job.jws ?? '', key),
        ({ payload }) => payload,
      );
    }
    case 'write': {
      const header = { alg: JOSE_NAMES[job.algorithm], kid: KID };
      const key = await cryptoKey(job.writingKey, header.alg);
      return timed(() => new jose.CompactSign(job.payload).setProtectedHeader(header).sign(key));
    }
    case 'token': {
      const verify = await verifier(job);
      return timed(
        () => verify(job.jwt),
        ({ payload }) => payload.sub,
      );
    }
    case 'serve': {
      const verify = await verifier(job);
      return serving(async (token) => (await verify(token)).payload.sub);
    }
    case 'seal':
      return sealer(job);
    default:
      return unsupported(job);
  }
};
