// What key_ops must allow for each use of a key, as the sections of RFC 9053 list it.
import * as iana from '../iana/keys.ts';
import type { Label } from '../labels.ts';
import type { CoseKey } from './cose-key.ts';

/** Something that is done with a key. */
export interface KeyOperation {
  readonly name: string;
  /** Whether a public key cannot do it. */
  readonly needsPrivate?: boolean;
  permits(keyOps: readonly Label[], key: CoseKey): boolean;
}

/** Whatever `key_ops` allows: for asking whether a key suits an algorithm at all. */
export const ANY_OPERATION: KeyOperation = { name: 'use', permits: () => true };

/** Making a signature. */
export const SIGN: KeyOperation = {
  name: 'sign',
  needsPrivate: true,
  permits: (ops) => ops.includes(iana.OP_SIGN),
};

/** Verifying a signature. */
export const VERIFY: KeyOperation = {
  name: 'verify',
  permits: (ops) => ops.includes(iana.OP_VERIFY),
};

/** Making a tag. */
export const MAC_CREATE: KeyOperation = {
  name: 'MAC create',
  permits: (ops) => ops.includes(iana.OP_MAC_CREATE),
};

/** Verifying a tag. */
export const MAC_VERIFY: KeyOperation = {
  name: 'MAC verify',
  permits: (ops) => ops.includes(iana.OP_MAC_VERIFY),
};

/** Encrypting content or wrapping a key. */
export const ENCRYPT: KeyOperation = {
  name: 'encrypt',
  permits: (ops) => ops.includes(iana.OP_ENCRYPT) || ops.includes(iana.OP_WRAP_KEY),
};

/** Decrypting content or unwrapping a key. */
export const DECRYPT: KeyOperation = {
  name: 'decrypt',
  needsPrivate: true,
  permits: (ops) => ops.includes(iana.OP_DECRYPT) || ops.includes(iana.OP_UNWRAP_KEY),
};

/** Deriving from a shared secret, or from one's own private key. */
export const DERIVE: KeyOperation = {
  name: 'derive key',
  needsPrivate: true,
  permits: (ops) => ops.includes(iana.OP_DERIVE_KEY) || ops.includes(iana.OP_DERIVE_BITS),
};

/** Being the other party of a key agreement. A public key's key_ops is empty (section 6.3.1). */
export const AGREE_WITH: KeyOperation = {
  name: 'key agreement (on a public key it must be empty)',
  permits: (ops, key) => (key.type === 'public' ? ops.length === 0 : DERIVE.permits(ops, key)),
};
