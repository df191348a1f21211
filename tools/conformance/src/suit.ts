// The SUIT draft's encrypted firmware: AES-CTR under AES key wrap, detached.
import assert from 'node:assert/strict';
import { A128KW, createRegistry, decryptEncrypt, keyFromSecret } from '@x/cose';
import { A128CTR } from '@x/cose-algs-aes/unauthenticated';
import { z } from 'zod';
import { expectPayload, expectRefused, runCommand } from './command.ts';
import { hexBytes, parseJson, readCorpus, requireCount, secretJwk } from './corpus.ts';
import { DEFAULT_ENGINE } from './engines.ts';
import { expectBytes, expectRefusal } from './expectations.ts';
import type { Report } from './report.ts';

const schema = z.object({
  message_hex: hexBytes,
  detached_payload_hex: hexBytes,
  key: z.object({ k_hex: hexBytes }),
  payload_hex: hexBytes,
});

/** Each decrypts where the cipher is asked for, says that nothing was authenticated, and is else refused. */
export async function runSuit(folder: string, report: Report): Promise<void> {
  const files = readCorpus(folder, '.json');
  requireCount('files', files.length, 1);
  const passed = await report.each(files, async (file) => {
    const {
      message_hex: message,
      detached_payload_hex: payload,
      key,
      payload_hex,
    } = parseJson(file, schema);
    const decryptWith = (registry = DEFAULT_ENGINE.registry) =>
      decryptEncrypt(message, keyFromSecret(key.k_hex), { registry, detachedPayload: payload });
    const result = await decryptWith(createRegistry(A128CTR, A128KW));
    expectBytes('the firmware', result.payload, payload_hex);
    assert.equal(result.senderAuthenticated, false);
    await expectRefusal(decryptWith(), ['ERR_ALG_NOT_REGISTERED']);

    const given = { message, payload, key: secretJwk(key.k_hex) };
    expectPayload(runCommand(['decrypt', '--allow-unauthenticated'], given), payload_hex);
    expectRefused(runCommand(['decrypt'], given), ['ERR_ALG_NOT_REGISTERED']);
  });
  report.score('firmware', passed, files.length);
}
