import { createHash } from 'node:crypto';
import { createSign1, Ed25519, SHA_256, verifySign1 } from '@x/cose';
import { createX509Resolver, describeCertificate, validateChain } from '@x/cose-x509';
import type { Seed } from '../engine/loop.ts';
import { chain, PURPOSE } from '../seeds/certificates.ts';
import { KEYS, PAYLOAD } from '../seeds/keys.ts';
import { registry } from '../seeds/registries.ts';
import { cbor } from '../syntax/cbor.ts';
import { der } from '../syntax/der.ts';
import { toText } from '../syntax/tree.ts';
import { attempt, demand, Originals } from './rules.ts';

/** Certificates: as sent, re-signed after the change so that path validation sees it, and in headers. */
export async function certificateSeeds(): Promise<Seed[]> {
  const { top, middle, tbs, root, intermediate, leaf } = chain();
  const trust = { trustAnchors: root, now: new Date('2030-01-01'), extendedKeyUsage: PURPOSE };
  const validates = async (certificates: (Uint8Array | string)[], trustAnchors = root) =>
    !!(await attempt(() => validateChain(certificates, { ...trust, trustAnchors })));
  const checkLeaf = async (input: Uint8Array): Promise<boolean> => {
    await attempt(() => describeCertificate(input));
    const valid = await validates([input, intermediate]);
    demand(
      !valid || Buffer.from(input).includes(Buffer.from(tbs.leaf)),
      'a forged certificate is valid',
    );
    return valid;
  };
  const pem = `-----BEGIN CERTIFICATE-----\n${Buffer.from(leaf).toString('base64')}\n-----END CERTIFICATE-----\n`;
  const seeds: Seed[] = [
    { name: 'leaf', bytes: leaf, check: checkLeaf },
    {
      name: 'PEM',
      bytes: Buffer.from(pem),
      check: (input: Uint8Array) => validates([toText(input), intermediate]),
    },
    {
      name: 're-signed leaf',
      bytes: tbs.leaf,
      check: (input: Uint8Array) => validates([middle.certify(input), intermediate]),
    },
    {
      name: 're-signed intermediate',
      bytes: tbs.intermediate,
      check: (input: Uint8Array) => validates([leaf, top.certify(input)]),
    },
    {
      name: 'anchor',
      bytes: root,
      check: (input: Uint8Array) => validates([leaf, intermediate], input),
    },
  ].map((seed) => ({ ...seed, syntax: der }));

  const resolver = createX509Resolver(trust);
  const originals = new Originals();
  const x5t = [SHA_256.id, createHash('sha256').update(leaf).digest()] as const;
  const buckets = {
    x5chain: { x5chain: [leaf, intermediate] },
    x5bag: { x5bag: [intermediate, leaf], x5t },
  };
  for (const [name, unprotectedHeaders] of Object.entries(buckets)) {
    const bytes = await createSign1(PAYLOAD, KEYS.ed25519, {
      registry,
      alg: Ed25519,
      unprotectedHeaders,
    });
    originals.add(await verifySign1(bytes, resolver, { registry }));
    const check = (input: Uint8Array) =>
      originals.accepts(() => verifySign1(input, resolver, { registry }));
    seeds.push({ name, bytes, syntax: cbor, check });
  }
  return seeds;
}
