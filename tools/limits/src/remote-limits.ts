// The size of a remote key set, at its edge and beyond. A replaced `fetch` stands in for the server.
import * as cose from '@x/cose';
import { accepts, MIB, refuses, type Check, type Prepare } from './check.ts';
import { options, PAYLOAD } from './inputs.ts';

/** Verifies with a good set that spaces bring to this length, in chunks of `chunk` bytes. */
function setOf(length: number, chunk: number): Prepare {
  return async () => {
    const key = await cose.generateKey(cose.ES256);
    const message = await cose.createSign1(PAYLOAD, key, options);
    const set = Buffer.from(JSON.stringify(cose.keySetToJwks([key])));
    let left = length - set.length;
    const body = new ReadableStream<Uint8Array>({
      start: (stream) => stream.enqueue(set),
      pull(stream) {
        if (left <= 0) stream.close();
        else stream.enqueue(Buffer.alloc(Math.min(left, chunk), ' '));
        left -= chunk;
      },
    });
    const fetch = () => Promise.resolve(new Response(body));
    const keys = cose.createRemoteKeySet('https://as.example/keys', { fetch, timeout: 120 });
    return () => cose.verifySign1(message, keys, options);
  };
}

export const remoteLimits: Check[] = [
  accepts('a remote key set of 1 MiB', setOf(MIB, 65_536)),
  refuses(
    'a remote key set of 1 MiB and a byte',
    'ERR_KEY_SET_UNAVAILABLE',
    setOf(MIB + 1, 65_536),
  ),
  refuses(
    'a remote key set without end, byte by byte',
    'ERR_KEY_SET_UNAVAILABLE',
    setOf(Infinity, 1),
  ),
];
