// The checks that signature, MAC and encryption plugins share, on real messages.
import { createRegistry, openMessage } from '@x/cose-core';
import type { Algorithm, CoseErrorCode, CoseKey, MessageType, WriteOptions } from '@x/cose-core';
import { HEADER_CONTENT_TYPE } from '@x/cose-core/iana';
import { encodeCbor } from '@x/cose-core/toolkit';
import { demandBytes, demandRefusal, once, type Checks } from './expectations.ts';
import { counterpart, type Keys } from './keys.ts';
import { bytesAt, CONTENT, decodeLayer, PROTECTED, withHeader, type Layer } from './layers.ts';
import { damages, flip, flips, sample } from './samples.ts';
import { demandInputsKept } from './watching.ts';

/** The message type that exercises a kind of plugin. */
export interface Carrier {
  readonly type: MessageType;
  readonly refusal: CoseErrorCode;
  readonly create: (
    payload: Uint8Array,
    key: CoseKey,
    options: Omit<WriteOptions, 'detached'>,
  ) => Promise<Uint8Array>;
}

/** A message under the plugin, and the checks on it. */
export interface Exchange {
  readonly checks: Checks;
  /** The message with `sample()` as its payload. It is known to open. */
  readonly written: () => Promise<Layer>;
  readonly refuses: (what: string, message: Layer) => Promise<void>;
}

const AAD_LENGTH = 21;

export function exchange(plugin: Algorithm, keys: Keys, carrier: Carrier): Exchange {
  const { type, refusal, create } = carrier;

  async function read(message: Layer, key?: CoseKey, aad = sample(AAD_LENGTH), reader = plugin) {
    const options = { registry: createRegistry(reader), type, externalAad: aad };
    return openMessage(encodeCbor(message), counterpart(key ?? (await keys())[0]), options);
  }

  async function roundTrip(length?: number, using = plugin): Promise<Layer> {
    const [key] = await keys();
    const options = { registry: createRegistry(using), externalAad: sample(AAD_LENGTH) };
    const message = decodeLayer(await create(sample(length), key, { ...options, tagged: false }));
    const { payload } = await read(message, key, undefined, using);
    demandBytes(payload, sample(length), 'the payload that was read');
    return message;
  }

  const written = once(roundTrip);
  const refuses: Exchange['refuses'] = (what, message) =>
    demandRefusal(what, () => read(message), refusal);

  const checks: Checks = {
    'reads the message that it wrote': written,
    async 'handles an empty payload'() {
      const message = await roundTrip(0);
      const last = message.length - 1;
      await refuses('a forged empty message', message.with(last, flip(bytesAt(message, last))));
    },
    async 'refuses changed content'() {
      const message = await written();
      const change = type === 'encrypt0' ? damages : flips;
      for (const [how, content] of change(bytesAt(message, CONTENT))) {
        await refuses(`content with ${how}`, message.with(CONTENT, content));
      }
    },
    async 'refuses changed headers and external AAD'() {
      const message = await written();
      await refuses(
        'a new protected header',
        withHeader(message, PROTECTED, HEADER_CONTENT_TYPE, 0),
      );
      const aad = flip(sample(AAD_LENGTH));
      await demandRefusal('other external AAD', () => read(message, undefined, aad), refusal);
    },
    async 'refuses the wrong key'() {
      const [message, [, other]] = [await written(), await keys()];
      await demandRefusal('the wrong key', () => read(message, other), refusal);
    },
    'leaves its inputs unchanged': () =>
      demandInputsKept(plugin, (watched) => roundTrip(undefined, watched)),
  };
  return { checks, written, refuses };
}
