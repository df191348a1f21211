import * as browser from '../src/index.ts';
import * as noble from '../src/noble.ts';
import * as node from '../src/node.ts';
import * as webcrypto from '../src/webcrypto.ts';

export const engines = { node, browser, noble, webcrypto };

/** Each entry that offers an algorithm, with its plugin. */
export function offering(name) {
  return Object.entries(engines).flatMap(([entry, all]) =>
    name in all ? [[entry, all[name]]] : [],
  );
}

export const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));
export const filled = (length) => new Uint8Array(Buffer.alloc(length, 'seventeen letters'));
export const lastBitFlipped = (bytes) => bytes.with(-1, bytes.at(-1) ^ 1);

/** Sizes at which the head of a CBOR byte string grows. */
export const SIZES = [0, 23, 24, 255, 256, 65_535, 65_536];

/** The shared secret of the examples in RFC 9052 appendix C, and their payload. */
export const OUR_SECRET = hex('849b57219dae48de646d07dbb533566e976686457c1491be3a76dcea6c427188');
export const CONTENT = new Uint8Array(Buffer.from('This is the content.'));
