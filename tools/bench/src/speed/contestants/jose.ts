import { timed, unsupported, type Prepare } from '../job.ts';
import { importPeer } from '../peers.ts';

interface Peer {
  jwtVerify: (
    token: string,
    key: CryptoKey,
    options: object,
  ) => Promise<{ payload: { sub: unknown } }>;
}

const { jwtVerify } = await importPeer<Peer>('jose', ['jwtVerify']);

/** jose, with a `CryptoKey`: given a secret as bytes, it would import it on every call. */
export const prepare: Prepare = async (job) => {
  if (job.kind !== 'token') return unsupported(job);
  const [alg, parameters] =
    job.algorithm === 'ES256'
      ? (['ES256', { name: 'ECDSA', namedCurve: 'P-256' }] as const)
      : (['HS256', { name: 'HMAC', hash: 'SHA-256' }] as const);
  const key = await crypto.subtle.importKey('jwk', job.readingKey, parameters, false, ['verify']);
  const options = { algorithms: [alg], issuer: job.issuer, audience: job.audience };
  return timed(
    () => jwtVerify(job.jwt, key, options),
    ({ payload }) => payload.sub,
  );
};
