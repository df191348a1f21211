// A message or key from a deployed system or a later RFC.
import { z } from 'zod';
import { hexBytes, jwkMembers, parseJson, readCorpus, requireCount, secretJwk } from '../corpus.ts';

const EXPECTED_FILES = 25;

const key = z.union([
  z.object({ jwk: jwkMembers }).transform(({ jwk }) => jwk),
  z.object({ cose_key_hex: hexBytes }).transform((form) => form.cose_key_hex),
  z.object({ cert_der_hex: hexBytes }).transform((form) => form.cert_der_hex),
  z.object({ k_hex: hexBytes }).transform((form) => secretJwk(form.k_hex)),
]);

const common = { key, message_hex: hexBytes, expect: z.literal('valid') };

const messageSample = z.object({
  ...common,
  type: z.enum(['sign1', 'sign', 'mac0', 'mac', 'encrypt0', 'encrypt']),
  detached_payload_hex: hexBytes.optional(),
  countersign_key: key.optional(),
});

const keySample = z.object({
  ...common,
  type: z.literal('key'),
  raw_signed_hex: hexBytes.optional(),
  raw_signature_hex: hexBytes.optional(),
  thumbprint_hex: hexBytes.optional(),
  thumbprint_uri: z.string().optional(),
});

/** A message. Each key is a JWK, or the bytes of a COSE_Key or a certificate. */
export type MessageSample = z.infer<typeof messageSample>;
export type KeySample = z.infer<typeof keySample>;
export type Sample = (MessageSample | KeySample) & { readonly name: string };

export function loadSamples(folder: string): Sample[] {
  const files = readCorpus(folder, '.json');
  requireCount('files', files.length, EXPECTED_FILES);
  const schema = z.discriminatedUnion('type', [messageSample, keySample]);
  return files.map((file) => ({ name: file.name, ...parseJson(file, schema) }));
}

/** One way of putting the samples through the product. */
export interface FieldPass {
  readonly name: string;
  takes(sample: Sample): boolean;
  /** Rejects unless the sample gives its result. */
  check(sample: Sample): Promise<void>;
}
