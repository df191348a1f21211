import { randomBytes, type JsonWebKey } from 'node:crypto';
import { decode, encode } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { KID, timed, type MessageJob, type Prepare } from '../job.ts';

const registry = cose.createRegistry(cose.ES256, cose.EdDSA, cose.HMAC_256_256, cose.A128GCM);

const CALLS = {
  ES256: { read: cose.verifySign1, write: cose.createSign1 },
  Ed25519: { read: cose.verifySign1, write: cose.createSign1 },
  'HMAC-256': { read: cose.verifyMac0, write: cose.createMac0 },
  A128GCM: { read: cose.decryptEncrypt0, write: cose.createEncrypt0 },
};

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

/** This library, through its public API and default engine. */
export const prepare: Prepare = (job) => {
  const options = { registry };
  switch (job.kind) {
    case 'read': {
      const { read } = CALLS[job.algorithm];
      const keys = readingKeys(job);
      return timed(
        () => read(job.message, keys, options),
        ({ payload }) => payload,
      );
    }
    case 'write': {
      const { write } = CALLS[job.algorithm];
      const key = importKey(job.writingKey);
      return timed(() => write(job.payload, key, options));
    }
    case 'token': {
      const key = importKey(job.readingKey);
      const checks = { registry, issuer: job.issuer, audience: job.audience };
      return timed(
        () => cose.verifyCwt(job.cwt, key, checks),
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
