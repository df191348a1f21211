// The key encipherment algorithms of section 4.6.1, on the stock plugins.
import { A128KW, A192KW, A256KW } from '@x/cose-algs-aes';
import { RSAES_OAEP_SHA_1, RSAES_OAEP_SHA_256 } from '@x/cose-algs-rsa';
import {
  CoseError,
  type CoseKey,
  type KeyedAlgorithm,
  type KeyWrapAlgorithm,
  type OutgoingRecipientLayer,
} from '@x/cose-core';
import { KTY_SYMMETRIC } from '@x/cose-core/iana';
import { plaintextFrom, randomBytes } from '@x/cose-core/toolkit';
import type { Call } from '../call.ts';

/** The plugins take a COSE layer. JSMS has none, and these algorithms read nothing from it. */
const NO_LAYER: OutgoingRecipientLayer = {
  target: { id: 'jsms', keyLength: 0 },
  protectedBytes: /* @__PURE__ */ new Uint8Array(0),
  kdfContext: undefined,
  senderKey: undefined,
  compressPoints: false,
  getHeader: () => undefined,
  setHeader: () => undefined,
  randomBytes,
};

const AES = [A128KW, A192KW, A256KW];

/** The variant of `aes` that a shared key's length picks, and that its `alg` may name. */
export function aesFor({ length }: CoseKey): KeyWrapAlgorithm {
  const primitive = AES.find(({ keyLength }) => keyLength === length);
  if (primitive) return primitive;
  throw new CoseError(
    'ERR_KEY_MISMATCH',
    `the key does not fit aes: its length is ${length} bytes, not 16, 24 or 32`,
  );
}

/** The variants that keys call for. Without any, one that will say why the first key is unfit. */
export function aesVariants(keys: readonly CoseKey[]): readonly KeyedAlgorithm[] {
  const variants = AES.filter(({ keyLength }) => keys.some(({ length }) => length === keyLength));
  if (variants.length > 0) return variants;
  return [keys[0]?.kty === KTY_SYMMETRIC ? aesFor(keys[0]) : A128KW];
}

async function unwrapWith(
  primitive: KeyWrapAlgorithm,
  key: CoseKey,
  wrapped: Uint8Array,
): Promise<Uint8Array | undefined> {
  return await plaintextFrom(() => primitive.unwrap(key, wrapped, NO_LAYER));
}

/** RFC 3394 under a key of any of the three lengths. */
export async function wrapAes(key: CoseKey, contentKey: Uint8Array): Promise<Uint8Array> {
  return await aesFor(key).wrap(key, contentKey, NO_LAYER);
}

/** Gives `undefined` where the integrity check fails. */
export function unwrapAes(key: CoseKey, wrapped: Uint8Array): Promise<Uint8Array | undefined> {
  return unwrapWith(aesFor(key), key, wrapped);
}

/** Section 4.6.1: OAEP is always used with SHA-256. */
export const OAEP: KeyWrapAlgorithm = RSAES_OAEP_SHA_256;

/** Encrypts a content key to an RSA key. */
export async function wrapOaep(key: CoseKey, contentKey: Uint8Array): Promise<Uint8Array> {
  return await OAEP.wrap(key, contentKey, NO_LAYER);
}

/** Under `allowWeak` it also takes OAEP over SHA-1, which the example of section 6.4 uses. */
export async function unwrapOaep(
  call: Call,
  key: CoseKey,
  wrapped: Uint8Array,
): Promise<Uint8Array | undefined> {
  const strong = await unwrapWith(OAEP, key, wrapped);
  // Both are always run, so that the time does not tell which padding was good.
  const weak = call.allowWeak ? await unwrapWith(RSAES_OAEP_SHA_1, key, wrapped) : undefined;
  return strong ?? weak;
}
