import { randomBytes, type JsonWebKey } from 'node:crypto';
import { decode, encode } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { createX509Resolver } from '@x/cose-x509';
import { serving } from '../http-server.ts';
import {
  inTurns,
  KID,
  timed,
  type MessageJob,
  type Prepare,
  type SealJob,
  type TokenJob,
} from '../job.ts';
import { FORMS } from '../reference.ts';

const SIGNATURES = [cose.ES256, cose.ES384, cose.EdDSA, cose.PS256, cose.RS256];
const registry = cose.createRegistry(
  SIGNATURES,
  cose.HMAC_256_256,
  cose.A128GCM,
  cose.ECDH_ES_HKDF_256,
);

function callsFor({ algorithm }: MessageJob) {
  if (algorithm === 'HMAC-256') return { read: cose.verifyMac0, write: cose.createMac0 };
  if (algorithm === 'A128GCM') return { read: cose.decryptEncrypt0, write: cose.createEncrypt0 };
  return { read: cose.verifySign1, write: cose.createSign1 };
}

const importKey = (jwk: JsonWebKey): cose.CoseKey => cose.keyFromJwk({ ...jwk, kid: KID });

/** The wanted key is in the middle, where a scan from either end meets it on average. */
function readingKeys({ readingKey, keyCount }: MessageJob): cose.CoseKey | cose.CoseKey[] {
  if (!keyCount) return importKey(readingKey);
  return Array.from({ length: keyCount }, (_, at) =>
    at === keyCount >> 1
      ? importKey(readingKey)
      : cose.keyFromSecret(randomBytes(32), { kid: `key-${String(at).padStart(4, '0')}` }),
  );
}

function verifierFor({ readingKey, issuer, audience }: TokenJob) {
  const algorithms = [...SIGNATURES, cose.HMAC_256_256];
  return cose.createCwtVerifier({ algorithms, keys: importKey(readingKey), issuer, audience });
}

function sealer({ publicKey, privateKey, payload }: SealJob) {
  const recipients = [{ key: importKey(publicKey), alg: cose.ECDH_ES_HKDF_256 }];
  const options = { registry, alg: cose.A128GCM };
  return timed(
    () => cose.createEncrypt(payload, recipients, options),
    async (message) => (await cose.decryptEncrypt(message, importKey(privateKey), options)).payload,
  );
}

/** This library, through its public API and default engine. */
export const prepare: Prepare = (job) => {
  const options = { registry };
  switch (job.kind) {
    case 'read': {
      const { read } = callsFor(job);
      const keys = readingKeys(job);
      return timed(
        () => read(job.message, keys, options),
        ({ payload }) => payload,
      );
    }
    case 'write': {
      const { write } = callsFor(job);
      const key = importKey(job.writingKey);
      const withAlg = { registry, alg: FORMS[job.algorithm].id };
      return timed(() => write(job.payload, key, withAlg));
    }
    case 'serve': {
      const verify = verifierFor(job);
      return serving(async (token) => (await verify(token)).claims.sub);
    }
    case 'newKey': {
      const withAlg = { registry, alg: FORMS[job.algorithm].id };
      return timed(
        () => cose.verifySignature(job.covered, job.proof, cose.decodeKey(job.coseKey), withAlg),
        () => job.covered,
      );
    }
    case 'chain': {
      const resolver = createX509Resolver({ trustAnchors: job.root });
      return timed(
        inTurns(job.signed, ({ message }) => cose.verifySign1(message, resolver, options)),
        ({ payload }) => payload,
      );
    }
    case 'seal':
      return sealer(job);
    case 'token': {
      const key = importKey(job.readingKey);
      const checks = { registry, issuer: job.issuer, audience: job.audience };
      const verify = verifierFor(job);
      return timed<Promise<{ claims: { sub?: unknown } }>>(
        () => (job.general ? cose.verifyCwt(job.cwt, key, checks) : verify(job.cwt)),
        ({ claims }) => claims.sub,
      );
    }
    case 'decode':
      return timed(() => decode(job.bytes));
    case 'encode': {
      const value = decode(job.bytes);
      return timed(() => encode(value));
    }
  }
};
