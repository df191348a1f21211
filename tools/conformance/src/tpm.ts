// RS1 signatures from the TPM attestations of passkeys.
import { createRegistry, importKey, verifySignature } from '@x/cose';
import { RS1 } from '@x/cose-algs-rsa/rs1';
import { RS1 as webRS1 } from '@x/cose-algs-rsa/rs1/webcrypto';
import { z } from 'zod';
import { hexBytes, parseJson, readCorpusFile, requireCount } from './corpus.ts';
import { DEFAULT_ENGINE } from './engines.ts';
import { expectRefusal, tampered } from './expectations.ts';
import type { Report } from './report.ts';

const EXPECTED_SIGNATURES = 4;

const schema = z.array(
  z.object({
    alg: z.number(),
    data_hex: hexBytes,
    signature_hex: hexBytes,
    cert_der_hex: hexBytes,
  }),
);

/** Each verifies with its certificate's key: not with a bit changed, nor in the full registry. */
export async function runTpm(path: string, report: Report): Promise<void> {
  const samples = parseJson(readCorpusFile(path), schema);
  requireCount('signatures', samples.length, EXPECTED_SIGNATURES);
  for (const [engine, plugin] of Object.entries({ default: RS1, '/webcrypto': webRS1 })) {
    const named = samples.map((sample, at) => ({ ...sample, name: `${engine} signature ${at}` }));
    const passed = await report.each(named, async (sample) => {
      const { alg, data_hex: data, signature_hex: signature } = sample;
      const key = await importKey(sample.cert_der_hex);
      const verify = (signed: Uint8Array, registry = createRegistry(plugin)) =>
        verifySignature(signed, signature, key, { registry, alg });
      await verify(data);
      await expectRefusal(verify(tampered(data, data)), ['ERR_SIGNATURE_INVALID']);
      await expectRefusal(verify(data, DEFAULT_ENGINE.registry), ['ERR_ALG_NOT_REGISTERED']);
    });
    report.score(engine, passed, samples.length);
  }
}
