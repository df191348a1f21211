// Wrappers, and the search for messages in a document.
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createDeflate, createGzip } from 'node:zlib';
import { describeDocument, unwrapInput } from '@x/cose-inspect';
import { accepts, MIB, refuses, type Check } from './check.ts';
import { arrayOf, byteString, join, options, repeat, times } from './inputs.ts';

const LOOKALIKES = 100_000;
/** A Sign1 with ES256, and the same with no algorithm and with a bucket that is no CBOR. */
const [MESSAGE, NO_ALGORITHM, BROKEN_BUCKET] = ['8443a10126a04040', '8440a04040', '8442a101a04040'];

async function bomb(compressor: NodeJS.ReadWriteStream): Promise<() => unknown> {
  const zeros = new Uint8Array(MIB);
  const input = await buffer(Readable.from(times(1024, () => zeros)).pipe(compressor));
  return () => unwrapInput(input);
}

const describing = (document: Uint8Array) => () =>
  describeDocument(document, { ...options, full: true });

function nested(content: Uint8Array, levels: number): Uint8Array {
  return levels === 0 ? content : nested(byteString(join('81', content)), levels - 1);
}

export const documentLimits: Check[] = [
  refuses('document: 1 GiB in zlib', 'ERR_LIMIT_MESSAGE_SIZE', () => bomb(createDeflate())),
  refuses('document: 1 GiB in gzip', 'ERR_LIMIT_MESSAGE_SIZE', () => bomb(createGzip())),
  accepts('document: 1,000 messages', () => describing(arrayOf(MESSAGE, 1000))),
  refuses('document: 100,000 messages', 'ERR_LIMIT_LAYERS', () =>
    describing(arrayOf(MESSAGE, LOOKALIKES)),
  ),
  accepts('document: 100,000 lookalike arrays', () =>
    describing(arrayOf(NO_ALGORITHM, LOOKALIKES)),
  ),
  accepts('document: 100,000 arrays with broken buckets', () =>
    describing(arrayOf(BROKEN_BUCKET, LOOKALIKES)),
  ),
  accepts('document: 100,000 byte strings that begin like CBOR', () =>
    describing(arrayOf('428201', LOOKALIKES)),
  ),
  refuses('document: 100,000 byte strings, each nested 8 deep', 'ERR_LIMIT_ITEMS', () =>
    describing(arrayOf(nested(join('00'), 8), LOOKALIKES)),
  ),
  accepts('document: 1 MiB in byte strings nested 1,000 deep', () =>
    describing(join('81', nested(byteString(repeat('ff', MIB)), 1000))),
  ),
];
