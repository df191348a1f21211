// AlgorithmIdentifier, PublicKey, Signature and WrappedKey: sections 4.3.1 and 4.6.
import { malformed } from './errors.ts';
import type { Members } from './members.ts';
import { ALGORITHM, PUBLIC_KEY } from './names.ts';

/** An algorithm's name, with the parameters that section 4.6.1 gives it. */
export interface AlgorithmIdentifier {
  readonly name: string;
  /** Of `ecdsa` and `ecdh-es`. */
  readonly curve?: string;
  /** Of `dsa`. */
  readonly p?: Uint8Array;
  readonly q?: Uint8Array;
  readonly g?: Uint8Array;
  /** The IKE number of the group of `dh-es`. */
  readonly group?: number;
  /** The nonce of `aes128-gcm`. */
  readonly iv?: Uint8Array;
  /** The nonce of `aes128-ccm`. */
  readonly n?: Uint8Array;
  /** Bytes in the tag of `aes128-ccm`. */
  readonly m?: number;
}

/** A public key as a message states it: directly if it has a `type`, else by `uri` or by `id`. */
export interface PublicKey {
  readonly type?: string | undefined;
  readonly id?: Uint8Array | undefined;
  readonly uri?: string | undefined;
  readonly n?: Uint8Array;
  readonly e?: Uint8Array;
  readonly x?: Uint8Array;
  /** The parity of a curve point's y, or the public value of a DSA or DH key. */
  readonly y?: number | Uint8Array;
}

/** One signature of a SignedData. */
export interface Signature {
  readonly signatureAlgorithm: AlgorithmIdentifier;
  readonly key: PublicKey;
  readonly signature: Uint8Array;
}

/** The content key, for one recipient. */
export interface WrappedKey {
  /** `encryption`, `transport`, `agreement`, or one that the draft does not define. */
  readonly type: string;
  readonly algorithm: AlgorithmIdentifier;
  readonly encryptedKey: Uint8Array;
  readonly KEKIdentifier?: Uint8Array;
  readonly recipientKey?: PublicKey;
  readonly originatorKey?: PublicKey;
  readonly userKeyMaterial?: Uint8Array | undefined;
}

const PARAMETERS: Readonly<Record<string, (from: Members) => Partial<AlgorithmIdentifier>>> = {
  dsa: (from) => ({ p: from.integer('p'), q: from.integer('q'), g: from.integer('g') }),
  ecdsa: (from) => ({ curve: from.text('curve') }),
  'ecdh-es': (from) => ({ curve: from.text('curve') }),
  'dh-es': (from) => ({ group: from.number('group') }),
  'aes128-gcm': (from) => ({ iv: from.bytes('iv') }),
  'aes128-ccm': (from) => ({ n: from.bytes('n'), m: from.number('m') }),
};

/** Reads the AlgorithmIdentifier at a member. */
export function readAlgorithm(parent: Members, member: string): AlgorithmIdentifier {
  const token = parent.get(member);
  if (typeof token === 'string') {
    if (Object.hasOwn(PARAMETERS, token)) throw malformed(`${token} lacks its parameters`);
    return { name: token };
  }
  const members = parent.object(member, ALGORITHM);
  const name = members.text('name');
  return { name, ...(Object.hasOwn(PARAMETERS, name) && PARAMETERS[name]?.(members)) };
}

/** Reads a PublicKey. */
export function readPublicKey(members: Members): PublicKey {
  const key = {
    type: members.optionalText('type'),
    id: members.optionalBytes('id'),
    uri: members.optionalText('uri'),
  };
  switch (key.type) {
    case 'rsa':
      return { ...key, n: members.integer('n'), e: members.integer('e') };
    case 'ecdsa':
    case 'ecdh':
    case 'ecdh-es': {
      const y = members.number('y');
      // Section 4.6.2.2.
      if (y !== 0 && y !== 1) throw malformed('the "y" of a curve point is neither 0 nor 1');
      return { ...key, x: members.bytes('x'), y };
    }
    case 'dsa':
    case 'dh':
    case 'dh-es':
      return { ...key, y: members.integer('y') };
    default:
      if ((key.type ?? key.id ?? key.uri) !== undefined) return key;
      throw malformed('a public key has no "type", "uri" or "id"');
  }
}

/** Reads a Signature. */
export function readSignature(members: Members): Signature {
  return {
    signatureAlgorithm: readAlgorithm(members, 'signatureAlgorithm'),
    key: readPublicKey(members.object('key', PUBLIC_KEY)),
    signature: members.bytes('signature'),
  };
}

/** Reads a WrappedKey. Section 4.6.3: members that its type does not use are ignored. */
export function readWrappedKey(members: Members): WrappedKey {
  const publicKey = (name: string): PublicKey => readPublicKey(members.object(name, PUBLIC_KEY));
  const common = {
    type: members.type(),
    algorithm: readAlgorithm(members, 'algorithm'),
    encryptedKey: members.bytes('encryptedKey'),
  };
  switch (common.type) {
    case 'encryption':
      return { ...common, KEKIdentifier: members.bytes('KEKIdentifier') };
    case 'transport':
      return { ...common, recipientKey: publicKey('recipientKey') };
    case 'agreement':
      return {
        ...common,
        recipientKey: publicKey('recipientKey'),
        originatorKey: publicKey('originatorKey'),
        userKeyMaterial: members.optionalBytes('userKeyMaterial'),
      };
    default:
      return common;
  }
}
