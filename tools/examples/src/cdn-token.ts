// Short-lived tokens that let a URL through a CDN, under a secret that is rotated.
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { CoseError, createCwt, createRegistry, generateKey, verifyCwt } from '@x/cose';
import { HMAC_256_256, type CoseKey } from '@x/cose';

const registry = createRegistry(HMAC_256_256);

const ISSUER = 'https://origin.example';
const AUDIENCE = 'https://cdn.example';
const LIFETIME_SECONDS = 300;

/** The current key, then the one before it, whose tokens may still be in use. */
export type KeyRing = readonly [current: CoseKey, ...previous: CoseKey[]];

/** A ring with a new current key. Leave at least a token's lifetime between rotations. */
export async function rotate(ring?: KeyRing): Promise<KeyRing> {
  const key = await generateKey(HMAC_256_256, { kid: crypto.randomUUID().slice(0, 8) });
  return ring ? [key, ring[0]] : [key];
}

/** A token for one path, fit for a query string. It carries the key's `kid`. */
export async function issueToken(path: string, [key]: KeyRing): Promise<string> {
  const exp = Math.floor(Date.now() / 1000) + LIFETIME_SECONDS;
  const token = await createCwt({ iss: ISSUER, aud: AUDIENCE, sub: path, exp }, key, { registry });
  return Buffer.from(token).toString('base64url');
}

/** Resolves to the path that the request may have, or rejects with a `CoseError`. */
async function authorize({ url = '' }: IncomingMessage, ring: KeyRing): Promise<string> {
  const [path = '', query] = url.split('?', 2);
  const token = Buffer.from(new URLSearchParams(query).get('token') ?? '', 'base64url');
  // Of several keys, the token's kid picks the one to try.
  await verifyCwt(token, ring, {
    registry,
    issuer: ISSUER,
    audience: AUDIENCE,
    subject: path,
    requiredClaims: ['exp'],
  });
  return path;
}

/** A server that gives `content(path)` to a request with a valid `?token=`, and 403 to others. */
export function createEdge(ring: () => KeyRing, content: (path: string) => string): Server {
  return createServer((request, response) => {
    response.setHeader('content-type', 'text/plain');
    authorize(request, ring())
      .then((path) => response.end(content(path)))
      .catch((error: unknown) => {
        response.statusCode = error instanceof CoseError ? 403 : 500;
        response.end(error instanceof CoseError ? error.code : undefined);
      });
  });
}
