/** Makes and opens the compact JWS that stands for a message, without any contestant's code. */
import { KID, memberBytes, type Algorithm, type Keys } from './job.ts';
import { opener, sealer } from './primitives.ts';

/** What JOSE calls each algorithm. */
export const JOSE_NAMES: Readonly<Record<Algorithm, string>> = {
  ES256: 'ES256',
  ES384: 'ES384',
  Ed25519: 'EdDSA',
  PS256: 'PS256',
  RS256: 'RS256',
  'HMAC-256': 'HS256',
  A128GCM: 'A128GCM',
};

const NONE = new Uint8Array();

const base64url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

/** Signs or MACs a payload. */
export function toJws(keys: Keys, payload: Uint8Array): string {
  const header = Buffer.from(JSON.stringify({ alg: JOSE_NAMES[keys.algorithm], kid: KID }));
  const signed = [header, payload].map(base64url).join('.');
  return `${signed}.${base64url(sealer(keys, Buffer.from(signed), payload)().proof)}`;
}

/** The payload of a JWS. It throws on a forgery. */
export function openJws(keys: Keys, jws: string): Uint8Array {
  const [header, payload, proof] = jws.split('.');
  const covered = Buffer.from(`${header}.${payload}`);
  const parts = { covered, proof: memberBytes(proof), ciphertext: NONE, iv: NONE };
  return opener(keys, parts, memberBytes(payload))();
}
