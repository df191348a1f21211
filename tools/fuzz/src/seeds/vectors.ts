// The files of vectors/, as far as the targets use them.
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { fromHex } from '../syntax/tree.ts';

function read<Shape extends z.ZodRawShape>(name: string, shape: Shape) {
  const text = readFileSync(new URL(`../../../../vectors/${name}.json`, import.meta.url), 'utf8');
  return z.object(shape).parse(JSON.parse(text));
}

const name = z.string();
const hex = z.string().transform(fromHex);
const bytes = z.object({ hex }).transform((value) => value.hex);
const party = z.object({ identity: bytes, nonce: bytes, other: bytes }).partial();
const jwk = z.object({ kty: z.string() }).catchall(z.string());

const vectors = z.array(
  z.object({
    name,
    type: z.enum(['sign1', 'sign', 'mac0', 'mac', 'encrypt0', 'encrypt']),
    message: hex,
    keys: z.array(z.array(hex)),
    countersignatureKey: hex.optional(),
    options: z
      .object({
        externalAad: bytes,
        baseIv: bytes,
        understoodLabels: z.array(z.union([z.string(), z.number()])),
        senderKeys: z.array(z.object({ key: hex })),
        kdfContext: z
          .object({ partyU: party, partyV: party, publicOther: bytes, privateInfo: bytes })
          .partial(),
      })
      .partial(),
  }),
);

/** The example messages of RFC 9052, RFC 9338 and RFC 8392. */
export const coseExamples = () =>
  ['rfc9052', 'rfc9338', 'rfc8392'].flatMap((file) =>
    read(file, { vectors }).vectors.map((each) => ({ ...each, name: `${file} ${each.name}` })),
  );
export const keySets = () => read('rfc9052', { keySets: z.record(name, hex) }).keySets;
export const claimsSets = () => read('rfc8392', { claimsSets: z.record(name, hex) }).claimsSets;
export const containers = () =>
  read('containers', {
    cases: z.array(
      z.object({ name, input_hex: hex.optional(), input_text: z.string().optional() }),
    ),
  }).cases;
export const hssExample = () => read('rfc8778', { publicKey: hex, sign1: hex });
export const mlDsaExamples = () =>
  read('rfc9964', {
    examples: z.array(z.object({ name, key: hex, sign1: hex, jwk })),
  }).examples.slice(0, 1);
export const draft01Vectors = () =>
  read('draft01', { keys: z.record(name, jwk), examples: z.array(z.object({ name, hex })) });
export const jsmsVectors = () =>
  read('jsms', {
    content: z.string(),
    keys: z.object({ rsa: jwk, symmetric: jwk }),
    examples: z.array(z.object({ name, message: z.unknown() })),
  });
