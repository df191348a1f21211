// Signing or MACing a detached payload that comes as a stream.
import type { Bytes } from '@x/cbor-canonical';
import { EMPTY } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import type { StreamedStructures } from '../layers/structure.ts';
import { startWriting, type WriteOptions, type Writing } from '../layers/writing.ts';
import { withChanges } from '../members.ts';
import { writeMac } from '../messages/mac.ts';
import { writeMac0 } from '../messages/mac0.ts';
import { writeSign, type Signer } from '../messages/sign.ts';
import { writeSign1 } from '../messages/sign1.ts';
import { checkOptionNames } from '../options/names.ts';
import type { Recipient } from '../recipients/sealing.ts';
import type { SigningKey } from '../signatures/signing.ts';
import { Jobs, streamedStructure, type Job } from './jobs.ts';
import type { Pass } from './pass.ts';
import { withPayload, type StreamedPayload } from './payload.ts';

/** The type of a new message, with what its usual writer takes as the key. */
export type StreamedWriter =
  | { readonly type: 'sign1'; readonly key: SigningKey }
  | { readonly type: 'sign'; readonly signers: readonly Signer[] }
  | { readonly type: 'mac0'; readonly key: CoseKey }
  | { readonly type: 'mac'; readonly recipients: readonly Recipient[] };

function structuresOf(pass: Pass): StreamedStructures {
  const afterPass = <Result>(job: Job<Result>): Promise<Result> => pass.run().then(job);
  return (context, fields) => {
    const jobs = new Jobs(pass, context, fields);
    return streamedStructure({
      sign: (algorithm, key) => afterPass(jobs.sign(algorithm, key)),
      mac: (algorithm, key) => afterPass(jobs.mac(algorithm, key)),
      held: (name) => afterPass(jobs.held(name)),
      // A signature of an unexpected form cannot be tried out, since the stream has gone by.
      verify: () => false,
      verifyTag: () => false,
    });
  };
}

function write(writing: Writing, writer: StreamedWriter): Promise<Bytes> {
  switch (writer?.type) {
    case 'sign1':
      return writeSign1(writing, EMPTY, writer.key);
    case 'sign':
      return writeSign(writing, EMPTY, writer.signers);
    case 'mac0':
      return writeMac0(writing, EMPTY, writer.key);
    case 'mac':
      return writeMac(writing, EMPTY, writer.recipients);
    default:
      throw new CoseError(
        'ERR_INVALID_ARGUMENT',
        'the writer must be { type: "sign1" or "mac0", key }, { type: "sign", signers } or { type: "mac", recipients }',
      );
  }
}

/**
 * Signs or MACs a payload of any size, in one pass over a stream. The message is the one that the
 * usual writer makes with `detached`.
 *
 * @example
 * const message = await createStreamed({ stream, length }, { type: 'sign1', key }, { registry });
 */
export async function createStreamed(
  payload: StreamedPayload,
  writer: StreamedWriter,
  options: WriteOptions,
): Promise<Bytes> {
  return await withPayload(payload, async (passWithin) => {
    checkOptionNames(options);
    checkOptionNames(writer, 'the writer');
    const writing = startWriting(withChanges(options ?? {}, { detached: true }));
    if (options.detached === false) {
      throw new CoseError('ERR_INVALID_ARGUMENT', 'a streamed payload is always detached');
    }
    const pass = passWithin(writing.limits);
    try {
      return await write({ ...writing, streamed: structuresOf(pass) }, writer);
    } catch (error) {
      // A failure of the stream reaches here as that of a plugin.
      throw pass.failure ?? error;
    }
  });
}
