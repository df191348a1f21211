// Writes messages from RFC 9052's text with node:crypto and the codec, sharing nothing with the
// core. Whatever its headers say, a message from here has a correct signature, tag or ciphertext.
import { createCipheriv, createHmac, hkdfSync, sign } from 'node:crypto';
import { CborTag, decode, encode } from '@x/cbor-canonical';
import { ALICE, EMPTY, IV, PAYLOAD, SECRET, concat } from './fixtures.ts';

export const TAGS = { sign1: 18, sign: 98, mac0: 17, mac: 97, encrypt0: 16, encrypt: 96 };
const ALGS = { sign1: -7, sign: -7, mac0: 5, mac: 5, encrypt0: 1, encrypt: 1 };

/** A map from keys and values in turn. */
export function map(...items) {
  return new Map(items.flatMap((item, i) => (i % 2 ? [] : [[item, items[i + 1]]])));
}

/** A field that goes into the message byte for byte. */
export class Raw {
  constructor(readonly bytes) {}
}

export function assemble(fields, tags) {
  const items = fields.map((field) => (field instanceof Raw ? field.bytes : encode(field)));
  const heads = tags.map((tag) => encode(new CborTag(tag, 0)).subarray(0, -1));
  return concat(...heads, [0x80 + fields.length], ...items);
}

/** The array of a message, without its tags. */
export function fieldsOf(message) {
  let item = decode(message);
  while (item instanceof CborTag) item = item.value;
  return item;
}

export const bucket = (headers) => (headers.size > 0 ? encode(headers) : EMPTY);

export function es256(structure, pair = ALICE) {
  const key = { key: pair.native, dsaEncoding: 'ieee-p1363' };
  return new Uint8Array(sign('sha256', encode(structure), key));
}

export function signer(pair, o = {}) {
  const { own = map(1, -7), unprotected = map(), body = EMPTY, aad = EMPTY, payload = PAYLOAD } = o;
  return [bucket(own), unprotected, es256(['Signature', body, bucket(own), aad, payload], pair)];
}

export function wrap(kek, key) {
  const cipher = createCipheriv('id-aes128-wrap', kek, Buffer.alloc(8, 0xa6));
  return concat(cipher.update(key), cipher.final());
}

export const wrapped = (kek, key = SECRET, ...headers) => [
  EMPTY,
  map(1, -3, ...headers),
  wrap(kek, key),
];

/** RFC 9053 section 5, with SHA-256. */
export function kdf(secret, alg, length, protectedBytes, o = {}) {
  const nobody = [null, null, null];
  const { salt = EMPTY, u = nobody, v = nobody, other = [], hidden = [] } = o;
  const context = encode([alg, u, v, [length * 8, protectedBytes, ...other], ...hidden]);
  return new Uint8Array(hkdfSync('sha256', secret, salt, context, length));
}

/**
 * The fields of a message, and its content whether or not that is detached. `alg` and `kid` go to
 * the layer where the type has them; `headers` and `unprotected` go to the body.
 */
export function parts(type, o = {}) {
  const { payload = PAYLOAD, aad = EMPTY, secret = SECRET, pair = ALICE, nonce = IV } = o;
  const { alg = ALGS[type], algIn = 'protected', kid } = o;
  const body = { protected: new Map(o.headers), unprotected: new Map(o.unprotected) };
  const inner = { protected: map(), unprotected: map() };
  (type === 'sign' ? inner : body)[algIn]?.set(1, alg);
  if (kid !== undefined) (/[01]$/.test(type) ? body : inner).unprotected.set(4, kid);
  if (type.startsWith('encrypt') && o.iv !== null) body.unprotected.set(5, o.iv ?? nonce);

  const sent = o.protectedBytes ?? bucket(body.protected);
  const covered = o.coveredBytes ?? sent;
  let content = payload;
  const rest = [];
  if (type === 'sign1') {
    rest.push(es256([o.context ?? 'Signature1', covered, aad, payload], pair));
  } else if (type === 'sign') {
    const { protected: own, unprotected } = inner;
    rest.push(o.layers ?? [signer(pair, { own, unprotected, body: covered, aad, payload })]);
  } else if (type.startsWith('mac')) {
    const structure = encode([o.context ?? type.toUpperCase(), covered, aad, payload]);
    rest.push(new Uint8Array(createHmac('sha256', secret).update(structure).digest()));
  } else {
    const cipher = createCipheriv('aes-128-gcm', secret, nonce);
    cipher.setAAD(encode([o.context ?? `E${type.slice(1)}`, covered, aad]));
    content = concat(cipher.update(payload), cipher.final(), cipher.getAuthTag());
  }
  if (type === 'mac' || type === 'encrypt') {
    rest.push(o.layers ?? [[EMPTY, inner.unprotected.set(1, -6), EMPTY]]);
  }
  return { fields: [sent, body.unprotected, o.detached ? null : content, ...rest], content };
}

/** A message. `edit` changes its fields after they are authenticated. */
export function build(type, o = {}) {
  const { fields } = parts(type, o);
  return assemble(o.edit?.(fields) ?? fields, o.tags ?? [TAGS[type]]);
}
