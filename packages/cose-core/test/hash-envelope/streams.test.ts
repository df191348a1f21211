import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, request } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { SHA_256 } from '@x/cose-algs-hmac';
import { createHashEnvelope, verifyHashEnvelope } from '@x/cose-core';
import { fieldsOf } from '../builder.ts';
import { ALICE, expectCode, PAYLOAD, registry } from '../fixtures.ts';

const PARTS = [PAYLOAD.subarray(0, 5), PAYLOAD.subarray(5)];
const MISSING = 'no-such-folder/no-such-file';
const SPENT = { code: 'ERR_INVALID_ARGUMENT', message: expect.stringContaining('already read') };

const create = (content, options?, key = ALICE.private()) =>
  createHashEnvelope(content, key, { registry, hash: SHA_256, ...options });
const verify = async (content, key = ALICE.public()) =>
  verifyHashEnvelope(await create(PAYLOAD), content, key, { registry });
const expectDigest = (message, bytes) =>
  expect([...fieldsOf(message)[2]]).toEqual([...createHash('sha256').update(bytes).digest()]);

function* generate(parts) {
  yield* parts;
}
async function* generateLater(parts) {
  for (const part of parts) yield await Promise.resolve(part);
}
function webStream(parts) {
  const left = [...parts];
  let closed = false;
  const pull = (controller) => {
    closed = left.length === 0;
    if (closed) controller.close();
    else controller.enqueue(left.shift());
  };
  const stream = new ReadableStream(
    { pull, cancel: () => void (closed = true) },
    { highWaterMark: 0 },
  );
  return Object.assign(stream, { isClosed: () => closed && !stream.locked });
}
const isDone = async (iterator) => (await iterator.next()).done;

describe.each([
  ['a Node stream', (parts) => Readable.from(parts), (stream) => stream.closed],
  ['a web stream', webStream, (stream) => stream.isClosed()],
  ['a generator', generate, isDone],
  ['an async generator', generateLater, isDone],
])('%s', (_, open, isClosed) => {
  test.each([
    ['no options', (s) => createHashEnvelope(s, ALICE.private()), 'ERR_INVALID_ARGUMENT'],
    ['no signing key', (s) => create(s, {}, null), 'ERR_INVALID_ARGUMENT'],
    ['a bad header', (s) => create(s, { protectedHeaders: { 3: 0 } }), 'ERR_HEADER_INVALID'],
    ['no message', (s) => verifyHashEnvelope(7, s, [], { registry }), 'ERR_INVALID_ARGUMENT'],
    ['no key that fits', (s) => verify(s, []), 'ERR_KEY_NOT_FOUND'],
  ])('is closed after %s, and refused on a retry', async (_, call, code) => {
    const stream = open(PARTS);
    await expectCode(call(stream), code);
    expect(await isClosed(stream)).toBe(true);
    await expect(create(stream)).rejects.toMatchObject(SPENT);
  });

  test('is closed after a chunk that is no bytes', async () => {
    const stream = open(['text', ...PARTS]);
    await expectCode(create(stream), 'ERR_INVALID_ARGUMENT');
    expect(await isClosed(stream)).toBe(true);
  });

  test.each([[PARTS], [[]]])('serves once, even if it is empty', async (parts) => {
    const stream = open(parts);
    expectDigest(await create(stream), Buffer.concat(parts));
    await expect(create(stream)).rejects.toMatchObject(SPENT);
    await expect(verify(stream)).rejects.toMatchObject(SPENT);
  });

  test('goes whole to the first of two calls', async () => {
    const stream = open(PARTS);
    const first = create(stream);
    await expect(create(stream)).rejects.toMatchObject(SPENT);
    expectDigest(await first, PAYLOAD);
  });
});

test.each([
  ['read in part', () => Readable.from(PARTS), (stream) => stream.read()],
  ['read to its end', () => Readable.from(PARTS), (stream) => stream.toArray()],
  ['left by a loop', () => Readable.from(PARTS), (stream) => stream.some(() => true)],
  ['destroyed', () => Readable.from(PARTS), (stream) => stream.destroy()],
  ['locked', () => webStream(PARTS), (stream) => stream.getReader()],
  ['cancelled', () => webStream(PARTS), (stream) => stream.cancel()],
  [
    'read in part and unlocked',
    () => webStream(PARTS),
    async (stream) => {
      const reader = stream.getReader();
      await reader.read();
      reader.releaseLock();
    },
  ],
])('a stream that the caller has %s is refused', async (_, open, spoil) => {
  const stream = open();
  await spoil(stream);
  await expect(create(stream)).rejects.toMatchObject(SPENT);
});

test('an array, and an iterable that rewinds, serve again', async () => {
  const rewinding = {
    at: 0,
    next: () => ({ done: rewinding.at === PARTS.length, value: PARTS[rewinding.at++] }),
    [Symbol.iterator]: () => Object.assign(rewinding, { at: 0 }),
  };
  for (const content of [PARTS, PARTS, rewinding, rewinding]) {
    expectDigest(await create(content), PAYLOAD);
  }
});

test('a file is closed by the time of a refusal', async () => {
  const message = await create(PAYLOAD);
  const file = createReadStream(process.execPath);
  await expectCode(verifyHashEnvelope(message, file, [], { registry }), 'ERR_KEY_NOT_FOUND');
  expect([file.closed, file.fd]).toEqual([true, null]);
});

test("a missing file is the call's error, unless the message is refused first", async () => {
  const message = await create(PAYLOAD);
  const read = (keys) => verifyHashEnvelope(message, createReadStream(MISSING), keys, { registry });
  await expect(read(() => sleep(20, ALICE.public()))).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(create(createReadStream(MISSING))).rejects.toMatchObject({ code: 'ENOENT' });
  await expectCode(read([]), 'ERR_KEY_NOT_FOUND');
});

test('a listener for progress takes nothing away while the key is looked up', async () => {
  const message = await create(PAYLOAD);
  let seen = 0;
  const stream = new PassThrough().end(PAYLOAD).on('data', ({ length }) => (seen += length));
  await verifyHashEnvelope(message, stream, () => sleep(20, ALICE.public()), { registry });
  expect(seen).toBe(PAYLOAD.length);
});

test('a stream that never finishes closing does not hold up the refusal', async () => {
  await expectCode(verify(new Readable({ read() {}, destroy() {} }), []), 'ERR_KEY_NOT_FOUND');
});

test('a server can still answer a request that it refuses', async () => {
  const server = createServer((incoming, response) => {
    verify(incoming, []).catch(() => response.writeHead(401).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const sent = request({ host: '127.0.0.1', port, method: 'POST', agent: false }).end(PAYLOAD);
  const [response] = await once(sent, 'response').finally(() => server.close());
  expect(response.resume().statusCode).toBe(401);
});
