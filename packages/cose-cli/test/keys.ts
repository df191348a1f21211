// Keys as other tools write them: none names an algorithm.
import { generateKeyPairSync, randomBytes } from 'node:crypto';

export const privatePem = ({ privateKey }) => privateKey.export({ type: 'pkcs8', format: 'pem' });
export const publicPem = ({ publicKey }) => publicKey.export({ type: 'spki', format: 'pem' });

export const ecPair = (namedCurve = 'P-256') => generateKeyPairSync('ec', { namedCurve });
export const secret = (length = 32) => ({
  kty: 'oct',
  k: randomBytes(length).toString('base64url'),
});

/** The files `NAME.pem` and `NAME.pub`. */
export const pairFiles = (name, pair = ecPair()) => ({
  [`${name}.pem`]: privatePem(pair),
  [`${name}.pub`]: publicPem(pair),
});
