// DSA and Diffie-Hellman keys. COSE has no such key types, so their kty is text.
import { bytesToNumberBE } from '@noble/curves/utils.js';
import { CoseError, CoseKey, type KeyType, type Label } from '@x/cose-core';
import { KEY_KTY } from '@x/cose-core/iana';
import { der, isBytes } from '@x/cose-core/toolkit';

/** The label of each number, under its name in FIPS 186. */
export const LABELS = { y: -1, p: -2, q: -3, g: -4, x: -5 } as const;

type Name = keyof typeof LABELS;

/** The numbers of a key. */
export type Numbers = { readonly [name in Name]?: Uint8Array | undefined };

/** RFC 3279 section 2.3.2. */
const ID_DSA = '1.2.840.10040.4.1';
/** PKCS #3. */
const ID_DH = '1.2.840.113549.1.3.1';

/** 16,384 bits. */
const MAX_BYTES = 2048;

function defineKeyType(id: string, domain: readonly Name[]): KeyType {
  const names = [...domain, 'y', 'x'] as const;
  return {
    kind: 'keyType',
    id,
    name: id,
    privateLabels: [LABELS.x],
    thumbprintLabels: [LABELS.y, ...domain.map((name) => LABELS[name])],
    jwk: { kty: id, members: Object.fromEntries(names.map((name) => [name, LABELS[name]])) },
    check(parameters) {
      const numberAt = (name: Name): bigint => {
        const value = parameters.get(LABELS[name]);
        return isBytes(value) && value.length <= MAX_BYTES ? bytesToNumberBE(value) : 0n;
      };
      const p = numberAt('p');
      for (const name of names) {
        if (name === 'x' && !parameters.has(LABELS.x)) continue;
        const value = numberAt(name);
        if (value < 2n || (name !== 'p' && value > p - 2n)) {
          throw new CoseError(
            'ERR_KEY_INVALID',
            `the ${id} key's ${name} is missing or out of range`,
          );
        }
      }
    },
  };
}

/** The key type of `dsa`. Its JWK has `kty: "DSA"`, `p`, `q`, `g`, `y` and, if private, `x`. */
export const DSA: KeyType = /* @__PURE__ */ defineKeyType('DSA', ['p', 'q', 'g']);

/** The key type of `dh-es`. Its JWK has `kty: "DH"`, `p`, `g`, `y` and, if private, `x`. */
export const DH: KeyType = /* @__PURE__ */ defineKeyType('DH', ['p', 'g']);

/** Makes a key of one of the two types, and checks it. */
export function keyFromNumbers(keyType: KeyType, numbers: Numbers): CoseKey {
  const parameters = new Map<Label, Label | Uint8Array>([[KEY_KTY, keyType.id]]);
  for (const name of ['y', 'p', 'q', 'g', 'x'] as const) {
    const value = numbers[name];
    if (value) parameters.set(LABELS[name], value);
  }
  return new CoseKey(parameters, { keyType });
}

function algorithmOf(key: CoseKey): Uint8Array {
  const dsa = key.kty === DSA.id;
  const domain = dsa ? [LABELS.p, LABELS.q, LABELS.g] : [LABELS.p, LABELS.g];
  return der.sequence(
    der.oid(dsa ? ID_DSA : ID_DH),
    der.sequence(...domain.map((label) => der.integer(key.bytes(label)))),
  );
}

/** The public key as a SubjectPublicKeyInfo. */
export function toSpki(key: CoseKey): Uint8Array {
  const value = der.bitString(der.integer(key.bytes(LABELS.y)));
  return der.sequence(algorithmOf(key), value);
}

/** The private key as PKCS #8. */
export function toPkcs8(key: CoseKey): Uint8Array {
  const value = der.octetString(der.integer(key.bytes(LABELS.x)));
  return der.sequence(der.integer(Uint8Array.of(0)), algorithmOf(key), value);
}
