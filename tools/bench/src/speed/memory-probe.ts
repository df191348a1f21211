/** Writes a large message in one process; in the next, prints the MiB that verifying it adds. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as cose from '@x/cose';
import { assemble, generateKeys } from './reference.ts';

const MIB = 2 ** 20;
const SIZE = 100 * MIB;
const [step, algorithm, folder = ''] = process.argv.slice(2);
const signed = algorithm === 'ES256';
const keyFile = join(folder, 'key');
const messageFile = join(folder, 'message');

if (step === 'write') {
  const keys = generateKeys(signed ? 'ES256' : 'HMAC-256');
  writeFileSync(
    keyFile,
    cose.encodeKey(cose.keyFromJwk(keys.readingKey), { includePrivate: true }),
  );
  writeFileSync(messageFile, assemble(keys, new Uint8Array(SIZE).fill(1)).message);
} else {
  const registry = cose.createRegistry(cose.ES256, cose.HMAC_256_256);
  const key = cose.decodeKey(readFileSync(keyFile));
  const message = readFileSync(messageFile);
  const before = process.memoryUsage.rss();
  const verify = signed ? cose.verifySign1 : cose.verifyMac0;
  const { payload } = await verify(message, key, { registry });
  const peak = process.resourceUsage().maxRSS * 1024;
  if (payload.length !== SIZE) throw new Error('the payload has the wrong length');
  console.log(Math.max(0, peak - before) / MIB);
}
