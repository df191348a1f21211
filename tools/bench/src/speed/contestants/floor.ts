import { X509Certificate } from 'node:crypto';
import {
  inTurns,
  timed,
  unsupported,
  type ChainJob,
  type NewKeyJob,
  type Prepare,
} from '../job.ts';
import { keyObject, opener, requireSignature, sealer } from '../primitives.ts';
import { envelop } from '../reference.ts';

function verifyWithNewKey({ algorithm, readingKey, covered, proof }: NewKeyJob): Uint8Array {
  requireSignature(algorithm, keyObject(readingKey), covered, proof);
  return covered;
}

/** The two signatures, and no rule of path validation. */
function chainVerifier({ root, signed, payload }: ChainJob): () => Uint8Array {
  const rootKey = new X509Certificate(root).publicKey;
  return inTurns(signed, ({ certificate, covered, proof }) => {
    const leaf = new X509Certificate(certificate);
    if (!leaf.verify(rootKey)) throw new Error('the certificate is forged');
    requireSignature('ES256', leaf.publicKey, covered, proof);
    return payload;
  });
}

/** The bare `node:crypto` call. Its output is put into a message only to be checked. */
export const prepare: Prepare = (job) => {
  if (job.kind === 'read') return timed(opener(job, job.parts, job.payload));
  if (job.kind === 'newKey') return timed(() => verifyWithNewKey(job));
  if (job.kind === 'chain') return timed(chainVerifier(job));
  if (job.kind !== 'write') return unsupported(job);
  const seal = sealer(job, job.parts.covered, job.payload);
  return timed(seal, (parts) => envelop(job.algorithm, job.payload, parts));
};
