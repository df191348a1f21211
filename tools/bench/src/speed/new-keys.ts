/** Work on keys that are not ready: a passkey's, a certificate's, and an ephemeral one. */
import { randomBytes } from 'node:crypto';
import { HEADER_X5CHAIN } from '@x/cose-core/iana';
import { encodeKey, keyFromJwk } from '@x/cose-key';
import type { Algorithm, ChainJob, NewKeyJob, SealJob, SignedByLeaf } from './job.ts';
import { assemble, envelop, generateKeyPair, generateKeys } from './reference.ts';
import { certify, type Certified } from './signers.ts';
import { expectBytes, flipLast, type Workload } from './workloads.ts';

const PAYLOAD_BYTES = 80;

const newPayload = (): Uint8Array => new Uint8Array(randomBytes(PAYLOAD_BYTES));

/** Decoding a stored public key, and verifying one bare signature with it. */
export function keySeenOnce(algorithm: Algorithm): Workload {
  const keys = generateKeys(algorithm);
  const { parts } = assemble(keys, newPayload());
  const coseKey = encodeKey(keyFromJwk(keys.readingKey));
  const job: NewKeyJob = {
    kind: 'newKey',
    ...keys,
    coseKey,
    covered: parts.covered,
    proof: parts.proof,
  };
  return {
    job,
    check: (output) => expectBytes(output, job.covered),
    refusals: { 'a forged signature': { ...job, proof: flipLast(job.proof) } },
  };
}

/** A Sign1 whose unprotected x5chain is its signer's certificate. */
export function signedByLeaf(signer: Certified, payload: Uint8Array): SignedByLeaf {
  const { parts } = assemble(signer, payload);
  const { certificate } = signer;
  const message = envelop('ES256', payload, parts, [[HEADER_X5CHAIN, certificate]]);
  return { message, certificate, covered: parts.covered, proof: parts.proof };
}

/** Verifying messages from this many signers under one root, each in its turn. */
export function certifiedSigners(count: number): Workload {
  const root = certify('Root');
  const payload = newPayload();
  const signed = Array.from({ length: count }, (_, at) =>
    signedByLeaf(certify(`Signer ${at}`, root), payload),
  );
  const job: ChainJob = { kind: 'chain', root: root.certificate, payload, signed };
  const signer = certify('Signer', root);
  const impostor = certify('Signer', { ...root, writingKey: signer.writingKey });
  const forged = signedByLeaf({ ...signer, writingKey: impostor.writingKey }, payload);
  return {
    job,
    check: (output) => expectBytes(output, payload),
    refusals: {
      'a forged certificate': { ...job, signed: [signedByLeaf(impostor, payload)] },
      'a forged message': { ...job, signed: [forged] },
    },
  };
}

/** Encrypting to an X25519 key, with ECDH-ES and A128GCM. */
export function sealing(): Workload {
  const { writingKey: privateKey, readingKey: publicKey } = generateKeyPair('X25519');
  const job: SealJob = { kind: 'seal', privateKey, publicKey, payload: newPayload() };
  return { job, check: (output) => expectBytes(output, job.payload), refusals: {} };
}
