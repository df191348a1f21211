import * as cose from '@x/cose';
import * as draft01 from '@x/cose-draft01';
import * as jsms from '@x/jsms';
import { fromBase64Url, toBase64Url } from './bytes.ts';
import { keyRegistry as registry } from './frozen.ts';
import { required } from './sample.ts';

/** A way to write a key as text, and the frozen keys that are written so. */
export interface KeyForm {
  readonly keys: readonly string[];
  readonly includePrivate: boolean;
  write(key: cose.CoseKey, options: cose.ExportKeyOptions): string | Promise<string>;
  /** Left out where the form does not hold the key. */
  read?(text: string): cose.CoseKey | Promise<cose.CoseKey>;
}

const parseJwk: (text: string) => cose.Jwk = JSON.parse;
const parseJwks: (text: string) => cose.JwkSet = JSON.parse;
const importBytes = (text: string) => cose.importKey(fromBase64Url(text), { registry });
const firstOf = async (set: cose.KeySetInput) =>
  required((await cose.importKeySet(set)).keys[0], 'the key of the set');

const PAIRS = ['P-256', 'P-521', 'Ed25519', 'X448', 'RSA', 'ML-DSA-44', 'brainpoolP256r1'];

const WITH_AND_WITHOUT_SECRETS: Record<string, Omit<KeyForm, 'includePrivate'>> = {
  COSE_Key: {
    keys: ['P-256', 'Ed25519', 'brainpoolP256r1'],
    write: (key, options) => toBase64Url(cose.encodeKey(key, options)),
    read: importBytes,
  },
  COSE_KeySet: {
    keys: ['P-256'],
    write: (key, options) => toBase64Url(cose.encodeKeySet([key], options)),
    read: (text) => firstOf(fromBase64Url(text)),
  },
  JWK: {
    keys: [...PAIRS, 'secret-32'],
    write: (key, options) => JSON.stringify(cose.keyToJwk(key, options)),
    read: (text) => cose.importKey(parseJwk(text), { registry }),
  },
  JWKS: {
    keys: ['P-256'],
    write: (key, options) => JSON.stringify(cose.keySetToJwks([key], options)),
    read: (text) => firstOf(parseJwks(text)),
  },
  DER: {
    keys: PAIRS.filter((name) => name !== 'ML-DSA-44'),
    write: (key, options) => toBase64Url(cose.keyToDer(key, options)),
    read: importBytes,
  },
  PEM: {
    keys: ['P-256', 'Ed25519', 'brainpoolP256r1'],
    write: cose.keyToPem,
    read: (text) => cose.importKey(text, { registry }),
  },
  'draft01 key': {
    keys: ['P-256', 'secret-32'],
    write: (key, options) => toBase64Url(draft01.encodeKey(key, options)),
    read: (text) => draft01.decodeKey(fromBase64Url(text)),
  },
};

/** Every form in which the library writes a key. */
export const KEY_FORMS: Readonly<Record<string, KeyForm>> = {
  ...Object.fromEntries(
    Object.entries(WITH_AND_WITHOUT_SECRETS).flatMap(([name, form]): [string, KeyForm][] => {
      const pairs = form.keys.filter((key) => PAIRS.includes(key));
      return [
        [`private ${name}`, { ...form, includePrivate: true }],
        [`public ${name}`, { ...form, keys: pairs, includePrivate: false }],
      ];
    }),
  ),
  'JSMS public key': {
    keys: ['P-256', 'RSA'],
    includePrivate: false,
    write: (key) => toBase64Url(jsms.encodePublicKey(key)),
    read: (text) => jsms.decodePublicKey(fromBase64Url(text)),
  },
  thumbprint: {
    keys: [...PAIRS, 'secret-32'],
    includePrivate: false,
    write: cose.keyThumbprintUri,
  },
};
