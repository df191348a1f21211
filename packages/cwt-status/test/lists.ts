// The examples of draft-ietf-oauth-status-list-21, and lists that are made without this package.
import { deflateSync } from 'node:zlib';
import * as cose from '@x/cose';

export const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));

export const URI = 'https://example.com/statuslists/1';
export const TYP = 'application/statuslist+cwt';
export const NOW = 1_800_000_000;
export const at = (seconds) => ({ now: new Date((NOW + seconds) * 1000) });

export const algorithm = cose.HMAC_256_256;
export const key = await cose.generateKey(algorithm);
export const otherKey = await cose.generateKey(algorithm);
export const registry = cose.createRegistry(algorithm, cose.A128GCM);
export const trust = { algorithms: [algorithm], keys: key };

/** Entries 0 to 3 have the statuses 0 to 3. */
export const listClaim = (bytes = [0b11100100], bits = 2) => ({
  bits,
  lst: new Uint8Array(deflateSync(Uint8Array.from(bytes))),
});

/** A list's token. A claim that is `undefined` is left out. */
export const listToken = (claims = {}, options = {}, signer = key) =>
  cose.createCwt({ sub: URI, iat: NOW, 65533: listClaim(), ...claims }, signer, {
    registry,
    protectedHeaders: { typ: TYP },
    ...options,
  });

export const pointing = (idx, uri = URI) => ({ 65535: { status_list: { idx, uri } } });

export const token = (claims, options = {}, signer = key) =>
  cose.createCwt({ exp: 4_000_000_000, ...claims }, signer, { registry, ...options });

/** The code that a call fails with, and after a slash that of its cause. */
export async function outcome(call) {
  try {
    await (typeof call === 'function' ? call() : call);
    return 'passed';
  } catch (error) {
    const cause = error.code === 'ERR_STATUS_UNAVAILABLE' && error.cause?.code;
    return cause ? `${error.code}/${cause}` : (error.code ?? error);
  }
}
