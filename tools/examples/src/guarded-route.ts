// An HTTP API behind bearer tokens: any route gives the caller's claims, and /refresh a new token.
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { CoseError, createCwtIssuer, createCwtVerifier, ES256, type CoseKey } from '@x/cose';

const NAMES = { issuer: 'https://as.example', audience: 'https://api.example' };

export function createApi(key: CoseKey, publicKey: CoseKey): Server {
  const issue = createCwtIssuer({ algorithm: ES256, key, ...NAMES, expiresIn: '15m' });
  const verify = createCwtVerifier({ algorithms: [ES256], keys: publicKey, ...NAMES });

  async function answer({ url, headers }: IncomingMessage): Promise<unknown> {
    const { claims } = await verify(headers.authorization?.replace(/^Bearer /i, '') ?? '');
    if (url !== '/refresh') return claims;
    // A claim that is passed wins over the issuer's default, so the old dates are taken out.
    const token = await issue({ ...claims, iat: undefined, exp: undefined });
    return { token: Buffer.from(token).toString('base64url') };
  }

  return createServer((request, response) => {
    response.setHeader('content-type', 'application/json');
    answer(request)
      .then((body) => response.end(JSON.stringify(body)))
      .catch((error: unknown) => response.writeHead(error instanceof CoseError ? 401 : 500).end());
  });
}
