import { Readable } from 'node:stream';
import { describe, expect, jest, test } from '@jest/globals';
import { withBrainpool } from '@x/cose-algs-brainpool';
import * as ecNoble from '@x/cose-algs-ec/noble';
import * as ecWeb from '@x/cose-algs-ec/webcrypto';
import * as hmacNoble from '@x/cose-algs-hmac/noble';
import * as cose from '@x/cose';

const { createStreamed, verifyStreamed, createRegistry, generateKey } = cose;
const registry = cose.createFullRegistry();
const PAYLOAD = Uint8Array.from({ length: 70_000 }, (_, at) => at % 251);
/** Too little to hold the payload. */
const limits = { maxMessageBytes: 5000 };

/** Chunks through one buffer, as a file is read. */
function streamOf(bytes = PAYLOAD, length = bytes.length) {
  const buffer = new Uint8Array(9973);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += buffer.length) {
      const piece = bytes.subarray(at, at + buffer.length);
      buffer.set(piece);
      yield await Promise.resolve(buffer.subarray(0, piece.length));
    }
  }
  return { stream: chunks(), length };
}
const changed = () => streamOf(PAYLOAD.with(69_999, 0));
const expectCode = (call, code, words = /./) =>
  expect(call).rejects.toMatchObject({ code, message: expect.stringMatching(words) });

const [ec, ec2, ed, secret, kek, recipient] = await Promise.all(
  [cose.ES256, cose.ES256, cose.Ed25519, cose.HMAC_256_256, cose.A128KW, cose.ECDH_ES_A128KW].map(
    (algorithm) => generateKey(algorithm),
  ),
);
const detached = await cose.createSign1(PAYLOAD, ec, { registry, detached: true });

describe.each([
  ['ES256', cose.ES256],
  ['ES512', cose.ES512],
  ['ES256 on noble', ecNoble.ES256],
  ['ES256 with brainpool', withBrainpool(cose.ES256)],
  ['PS256', cose.PS256],
  ['HMAC 256/64', cose.HMAC_256_64],
  ['HMAC on noble', hmacNoble.HMAC_512_512],
  ['AES-MAC', cose.AES_MAC_128_64],
])('%s', (_, plugin) => {
  const [type, create, refusal] =
    plugin.kind === 'mac'
      ? ['mac0', cose.createMac0, 'ERR_MAC_INVALID']
      : ['sign1', cose.createSign1, 'ERR_SIGNATURE_INVALID'];
  const options = { registry: createRegistry(plugin), externalAad: Uint8Array.of(1), limits };

  test.each([PAYLOAD, new Uint8Array()])(
    'agrees with the buffered form, past the limit',
    async (bytes) => {
      const key = await generateKey(plugin);
      const streamed = await createStreamed(streamOf(bytes), { type, key }, options);
      const buffered = await create(bytes, key, { ...options, detached: true });
      const opened = await cose.openMessage(streamed, key, { ...options, detachedPayload: bytes });
      expect(opened.type).toBe(type);
      const result = await verifyStreamed(buffered, streamOf(bytes), key, options);
      expect([result.type, result.key, 'payload' in result]).toEqual([type, key, false]);
      await expectCode(verifyStreamed(buffered, changed(), key, options), refusal);
    },
  );
});

test('a streamed message equals the buffered one, byte for byte', async () => {
  const options = { registry, alg: cose.HMAC_256_256, randomBytes: (size) => new Uint8Array(size) };
  const buffered = { ...options, detached: true };
  const recipients = [{ key: kek }];
  expect(await createStreamed(streamOf(), { type: 'mac0', key: secret }, options)).toEqual(
    await cose.createMac0(PAYLOAD, secret, buffered),
  );
  expect(await createStreamed(streamOf(), { type: 'mac', recipients }, options)).toEqual(
    await cose.createMac(PAYLOAD, recipients, buffered),
  );
});

test('one pass serves all signers and candidate keys, and a resolver is asked once for each', async () => {
  const signers = [{ key: ec }, { key: ed }, { key: ec2 }];
  const message = await createStreamed(streamOf(), { type: 'sign', signers }, { registry });
  const keys = jest.fn(() => [ec2, ed, ec]);
  const { signatures } = await verifyStreamed(message, streamOf(), keys, { registry, policy: 3 });
  expect(signatures.map(({ key }) => key)).toEqual([ec, ed, ec2]);
  expect(keys).toHaveBeenCalledTimes(3);
  const some = [ec, ec2];
  await expectCode(
    verifyStreamed(message, streamOf(), some, { registry, policy: 3 }),
    'ERR_SIGNATURE_POLICY',
  );
  await expectCode(verifyStreamed(message, changed(), keys, { registry }), 'ERR_SIGNATURE_INVALID');
  const past = await verifyStreamed(message, streamOf(), keys, { registry, limits });
  expect(past.signatures[1].error.code).toBe('ERR_LIMIT_MESSAGE_SIZE');
});

test('a COSE_Mac says which recipient opened it', async () => {
  const recipients = [
    { key: await generateKey(cose.A128KW) },
    { key: cose.toPublicKey(recipient) },
  ];
  const options = { registry, alg: cose.HMAC_256_256, limits };
  const message = await createStreamed(streamOf(), { type: 'mac', recipients }, options);
  expect(await verifyStreamed(message, streamOf(), [kek, recipient], options)).toMatchObject({
    key: recipient,
    senderAuthenticated: false,
  });
  await expectCode(verifyStreamed(message, changed(), recipient, options), 'ERR_MAC_INVALID');
});

test.each([
  ['EdDSA', cose.Ed25519, ed, ed],
  ['WebCrypto', ecWeb.ES256, ec, ec],
  [
    'an external signer',
    cose.Ed25519,
    { alg: -19, sign: (data) => cose.Ed25519.sign(ed, data) },
    ed,
  ],
])('%s gets the payload from memory, up to the limit', async (_, plugin, key, reader) => {
  const options = { registry: createRegistry(plugin) };
  const message = await createStreamed(streamOf(), { type: 'sign1', key }, options);
  await cose.verifySign1(message, reader, { ...options, detachedPayload: PAYLOAD });
  await verifyStreamed(message, streamOf(), reader, options);
  for (const call of [
    () => createStreamed(streamOf(), { type: 'sign1', key }, { ...options, limits }),
    () => verifyStreamed(message, streamOf(), reader, { ...options, limits }),
  ]) {
    await expectCode(call(), 'ERR_LIMIT_MESSAGE_SIZE', /hash envelope/);
  }
});

test("a wrapper's replacements are still what is called", async () => {
  const refusing = { ...cose.ES256, verify: () => false, verifyChunks: () => false };
  for (const plugin of [refusing, withBrainpool(refusing)]) {
    const call = verifyStreamed(detached, streamOf(), ec, { registry: createRegistry(plugin) });
    await expectCode(call, 'ERR_SIGNATURE_INVALID');
  }
  const mac = await createStreamed(streamOf(), { type: 'mac0', key: secret }, { registry });
  for (const own of [{ verify: () => false }, { macChunks: () => new Uint8Array(32) }]) {
    const options = { registry: createRegistry({ ...cose.HMAC_256_256, ...own }) };
    await expectCode(verifyStreamed(mac, streamOf(), secret, options), 'ERR_MAC_INVALID');
  }
});

test('only true is valid, and a plugin that fails midway gives no verdict', async () => {
  const verifyBy = (steps) =>
    verifyStreamed(detached, streamOf(), ec, {
      registry: createRegistry({ ...cose.ES256, startVerify: () => steps }),
    });
  await expectCode(verifyBy({ update: () => 0, finish: () => 1 }), 'ERR_SIGNATURE_INVALID');
  const update = () => Promise.reject(new Error('unplugged'));
  await expectCode(verifyBy({ update, finish: () => true }), 'ERR_ALG_FAILED');
});

test.each([69_999, 70_001, 0])('a stream that is not %d bytes long is refused', async (length) => {
  for (const key of [ec, ed]) {
    const call = createStreamed(streamOf(PAYLOAD, length), { type: 'sign1', key }, { registry });
    await expectCode(call, 'ERR_PAYLOAD_LENGTH');
  }
  const call = verifyStreamed(detached, streamOf(PAYLOAD, length), ec, { registry });
  await expectCode(call, 'ERR_PAYLOAD_LENGTH');
});

test("a stream's own failure comes out as it is", async () => {
  const failure = new Error('the disk is gone');
  const failing = () => ({
    stream: new Readable({
      read() {
        this.destroy(failure);
      },
    }),
    length: 1,
  });
  await expect(createStreamed(failing(), { type: 'sign1', key: ec }, { registry })).rejects.toBe(
    failure,
  );
  await expect(verifyStreamed(detached, failing(), ec, { registry })).rejects.toBe(failure);
});

test('a Blob is a payload, and a stream is closed unread where no key fits', async () => {
  expect((await verifyStreamed(detached, new Blob([PAYLOAD]), ec, { registry })).key).toBe(ec);
  const stream = Readable.from([PAYLOAD]);
  const call = verifyStreamed(detached, { stream, length: PAYLOAD.length }, ed, { registry });
  await expectCode(call, 'ERR_KEY_MISMATCH');
  expect([stream.readableDidRead, stream.destroyed]).toEqual([false, true]);
});

test('a message that does not cover the stream is refused', async () => {
  const none = new Uint8Array();
  const embedded = await cose.createSign1(none, ec, { registry });
  await expectCode(
    verifyStreamed(embedded, streamOf(), ec, { registry }),
    'ERR_PAYLOAD_NOT_DETACHED',
  );
  const empty = await cose.createSign1(none, ec, { registry, detached: true });
  await expectCode(verifyStreamed(empty, streamOf(), ec, { registry }), 'ERR_SIGNATURE_INVALID');
  const key = await generateKey(cose.A128GCM);
  const { message } = await cose.createEncrypt0(none, key, { registry, detached: true });
  await expectCode(verifyStreamed(message, streamOf(), key, { registry }), 'ERR_MESSAGE_TYPE');
  await expectCode(
    verifyStreamed(detached, streamOf(), ec, { registry, policy: 2 }),
    'ERR_SIGNATURE_POLICY',
  );
});

test('the keys of a MAC count as operations', async () => {
  const message = await createStreamed(streamOf(), { type: 'mac0', key: secret }, { registry });
  const other = await generateKey(cose.HMAC_256_256);
  const options = { registry, limits: { maxOperations: 1 } };
  expect((await verifyStreamed(message, streamOf(), [secret, other], options)).key).toBe(secret);
  await expectCode(
    verifyStreamed(message, streamOf(), [other, secret], options),
    'ERR_LIMIT_OPERATIONS',
  );
});

test('mistakes in a call are refused', async () => {
  const writer = { type: 'sign1', key: ec };
  for (const call of [
    () => createStreamed(streamOf().stream, writer, { registry }),
    () => createStreamed(PAYLOAD, writer, { registry }),
    () => createStreamed(streamOf(PAYLOAD, '70000'), writer, { registry }),
    () => createStreamed({ stream: ['text'], length: 4 }, writer, { registry }),
    () => createStreamed(streamOf(), ec, { registry }),
    () => createStreamed(streamOf(), writer),
    () => createStreamed(streamOf(), writer, { registry, detached: false }),
    () => createStreamed(streamOf(), writer, { registry, externalAAD: PAYLOAD }),
    () => verifyStreamed(detached, streamOf(), ec),
    () => verifyStreamed(detached, streamOf(), ec, { registry, detachedPayload: PAYLOAD }),
    () => cose.verifySign1(detached, ec, { registry, detachedPayload: streamOf() }),
  ]) {
    await expectCode(call(), 'ERR_INVALID_ARGUMENT');
  }
});
