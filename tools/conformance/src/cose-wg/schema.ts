// The parts of an example file that the runner uses. The corpus has the whole in examples.cddl.
import { z } from 'zod';
import { utf8 } from '@x/cose-core/toolkit';
import { hexBytes } from '../corpus.ts';

const textBytes = z.string().transform(utf8);
const key = z.record(z.string(), z.string());
const failures = z.record(z.string(), z.unknown());

const headers = z
  .object({
    alg: z.string(),
    ctyp: z.number(),
    crit: z.array(z.string()),
    reserved: z.boolean(),
    partialIV_hex: hexBytes,
    IV_hex: hexBytes,
    salt: textBytes,
    apu_id: textBytes,
    apu_nonce: textBytes,
    apu_nonce_hex: hexBytes,
    apu_other: textBytes,
    apv_id: textBytes,
    apv_nonce: textBytes,
    apv_other: textBytes,
    pub_other: textBytes,
    priv_other: textBytes,
    compressed: z.coerce.number(),
  })
  .partial();

const layer = z.object({
  key: key.optional(),
  sender_key: key.optional(),
  protected: headers.optional(),
  unprotected: headers.optional(),
  unsent: headers.optional(),
  external: hexBytes.optional(),
  failures: failures.optional(),
  get signers() {
    return z.array(layer).optional();
  },
  get recipients() {
    return z.array(layer).optional();
  },
  get countersign() {
    return layer.optional();
  },
  get countersign0() {
    return layer.optional();
  },
});

export const exampleFile = z.object({
  fail: z.boolean().optional(),
  input: z
    .object({
      plaintext: textBytes,
      plaintext_hex: hexBytes,
      rng_stream: z.array(hexBytes),
      failures,
      sign0: layer,
      sign: layer,
      mac0: layer,
      mac: layer,
      encrypted: layer,
      enveloped: layer,
    })
    .partial(),
  output: z.object({ cbor: hexBytes }),
});

export type SpeltHeaders = z.infer<typeof headers>;
export type SpeltLayer = z.infer<typeof layer>;
