import { validateChain, type CrlInput } from '@x/cose-x509';
import type { Seed } from '../engine/loop.ts';
import { chain, crlContents } from '../seeds/certificates.ts';
import { der } from '../syntax/der.ts';
import { toText } from '../syntax/tree.ts';
import { attempt, demand } from './rules.ts';

/** CRLs: as sent, and re-signed after the change so that their scope and entries are looked at. */
export function crlSeeds(): Seed[] {
  const { middle, intermediate, leaf } = chain();
  const { clear, revoking } = crlContents(middle);
  const trust = { trustAnchors: intermediate, now: new Date('2030-01-01') };
  const clears = async (crls: CrlInput) =>
    !!(await attempt(() => validateChain(leaf, { ...trust, crls })));
  const genuine = middle.certify(clear);
  const revoked = middle.certify(revoking);
  const pem = `-----BEGIN X509 CRL-----\n${Buffer.from(genuine).toString('base64')}\n-----END X509 CRL-----\n`;

  async function asSent(input: Uint8Array): Promise<boolean> {
    const valid = await clears(input);
    demand(!valid || Buffer.from(input).includes(Buffer.from(clear)), 'a forged CRL is believed');
    return valid;
  }
  async function reSigned(input: Uint8Array): Promise<boolean> {
    const crl = middle.certify(input);
    demand(!(await clears([crl, revoked])), 'one CRL undoes the revocation in another');
    return await clears(crl);
  }
  return [
    { name: 'CRL', bytes: genuine, check: asSent },
    { name: 'PEM', bytes: Buffer.from(pem), check: (input: Uint8Array) => clears(toText(input)) },
    { name: 're-signed CRL', bytes: clear, check: reSigned },
  ].map((seed) => ({ ...seed, syntax: der }));
}
