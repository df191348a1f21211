import { memberBytes, timed, unsupported, type Prepare } from '../job.ts';
import { importPeer } from '../peers.ts';
import { keyObject } from '../primitives.ts';

interface Peer {
  createVerifier: (options: object) => (token: string) => { sub: unknown };
}

const { createVerifier } = await importPeer<Peer>('fast-jwt', ['createVerifier']);

/** fast-jwt's synchronous verifier, which imports its key once, with the cache off. */
export const prepare: Prepare = (job) => {
  if (job.kind !== 'token') return unsupported(job);
  const { k } = job.readingKey;
  const verify = createVerifier({
    key: k ? memberBytes(k) : keyObject(job.readingKey).export({ type: 'spki', format: 'pem' }),
    algorithms: [k ? 'HS256' : 'ES256'],
    allowedIss: job.issuer,
    allowedAud: job.audience,
    cache: false,
  });
  return timed(
    () => verify(job.jwt),
    ({ sub }) => sub,
  );
};
