// One pass over the file `image` in the working folder: a bare hash, or a call of the library.
import { createHash } from 'node:crypto';
import { createReadStream, readFileSync, statSync, writeFileSync } from 'node:fs';

const [work] = process.argv.slice(2);
const open = () => createReadStream('image', { highWaterMark: 1 << 20 });

if (work === 'hash') {
  const hash = createHash('sha256');
  for await (const chunk of open()) if (chunk instanceof Uint8Array) hash.update(chunk);
  hash.digest();
} else {
  const { createRegistry, createStreamed, ES256, importKey, verifyStreamed } =
    await import('@x/cose');
  const options = { registry: createRegistry(ES256) };
  const key = await importKey(readFileSync('key'));
  const payload = { stream: open(), length: statSync('image').size };
  if (work === 'verify') await verifyStreamed(readFileSync('message'), payload, key, options);
  else writeFileSync('message', await createStreamed(payload, { type: 'sign1', key }, options));
}
