import { CoseKey } from '@x/cose-core';
import { KEY_KTY, KTY_SYMMETRIC } from '@x/cose-core/iana';
import * as browser from '../src/index.ts';
import * as noble from '../src/noble.ts';
import * as node from '../src/node.ts';
import * as webcrypto from '../src/webcrypto.ts';

export const engines = { node, browser, noble, webcrypto };
export const everyEngine = Object.entries(engines);

export const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));
export const pattern = (length) => Uint8Array.from({ length }, (_, i) => i * 7 + (i >> 8));

/** A key whose bytes only WebCrypto has. */
export async function heldKey(bytes, algorithm, usages) {
  const handle = await crypto.subtle.importKey('raw', bytes, algorithm, false, usages);
  return new CoseKey(new Map([[KEY_KTY, KTY_SYMMETRIC]]), { handle });
}
