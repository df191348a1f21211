import type { CoseKey } from '../keys/cose-key.ts';
import type { Curve } from '../keys/curves.ts';
import type { Label, LabelMap } from '../labels.ts';
import type { Limits } from '../limits.ts';
import type { RecipientAlgorithm } from './recipient-types.ts';

/** A value, or a promise of it: a method that returns one may be sync or async. */
export type Awaitable<T> = T | PromiseLike<T>;

/** An identifier from the IANA registry, a private-use integer below -65536, or text. */
export type AlgorithmId = number | string;

/**
 * A curve that is not built in, with what it takes to read, check and make its keys. A point is the
 * `x` of an OKP key, or the SEC 1 bytes of an EC2 key. Only `verifyEcdsa` may be async.
 */
export interface PluginCurve extends Curve {
  /** Other names that a JWK may give it. */
  readonly aliases?: readonly string[];
  /** A random private key, of `size` bytes. */
  randomPrivateKey(): Uint8Array;
  /** The uncompressed point of a private key. Throws where `d` is out of range. */
  derivePoint(d: Uint8Array): Uint8Array;
  /** A point, which may be compressed, uncompressed. Throws where it is not on the curve. */
  checkPoint(point: Uint8Array): Uint8Array;
  /**
   * Lets its keys sign certificates and CRLs, whose hash is their issuer's choice. The signature is
   * r and s side by side. Nothing but `true` counts as valid.
   */
  verifyEcdsa?(
    key: CoseKey,
    hash: 'SHA-256' | 'SHA-384' | 'SHA-512',
    data: Uint8Array,
    signature: Uint8Array,
  ): Awaitable<boolean>;
}

/** A kind of key that an algorithm takes. */
export interface KeyShape {
  readonly kty: Label;
  readonly crv?: Label;
  /** Declares the curve `crv`, if that is not built in. A registry with the algorithm knows it. */
  readonly curve?: PluginCurve;
}

/** What every algorithm that uses a key declares. The core checks each key against it first. */
export interface KeyedAlgorithm {
  readonly id: AlgorithmId;
  /** Its name in the registry, for messages. */
  readonly name: string;
  /** The keys it takes, one row for each curve. `generateKey` makes the first by default. */
  readonly keys: readonly KeyShape[];
  /** Bytes in a symmetric key. Any other length is refused, unless `minKeyLength` is set. */
  readonly keyLength?: number;
  /** The shortest symmetric key, where the length may vary. */
  readonly minKeyLength?: number;
  /** Header parameters that it processes, which `crit` may therefore name. */
  readonly understoodLabels?: readonly Label[];
  /**
   * A further check of a key that already fits `keys`. It is synchronous, returns nothing, and
   * throws a `CoseError` to refuse the key.
   */
  checkKey?(key: CoseKey, limits: Limits): void;
  /** Makes a private key. Not needed for symmetric keys, nor for those that WebCrypto can make. */
  generateKey?(shape: KeyShape): Awaitable<CoseKey>;
}

/** A signature or tag in the making, over data that comes in pieces. */
export interface Incremental<Result> {
  /** The piece may be reused once this returns, or once the promise that it returns has settled. */
  update(chunk: Uint8Array): unknown;
  /** Called at most once. */
  finish(): Awaitable<Result>;
}

/** A signature algorithm. `data` is the whole to-be-signed structure. */
export interface SignatureAlgorithm extends KeyedAlgorithm {
  readonly kind: 'signature';
  /**
   * The lengths in bytes that a signature by `key` can have, or by any key within `limits` if none
   * is given; `undefined` where that is not known. It is synchronous. Where lengths are declared,
   * writers refuse a signer's result of another length, and one that is text or DER.
   */
  signatureLengths?(
    key: CoseKey | undefined,
    limits: Limits,
  ): readonly number[] | { readonly min: number; readonly max: number } | undefined;
  /** Left out by an algorithm that only verifies. */
  sign?(key: CoseKey, data: Uint8Array): Awaitable<Uint8Array>;
  /** Nothing but `true` counts as valid. */
  verify(key: CoseKey, data: Uint8Array, signature: Uint8Array): Awaitable<boolean>;
  /** `sign` over data in pieces, which spares a copy of the payload. Preferred where present. */
  signChunks?(key: CoseKey, chunks: readonly Uint8Array[]): Awaitable<Uint8Array>;
  /** `verify` over data in pieces. Preferred where present. */
  verifyChunks?(
    key: CoseKey,
    chunks: readonly Uint8Array[],
    signature: Uint8Array,
  ): Awaitable<boolean>;
  /** `sign` over a stream. It is synchronous, and gives `undefined` where it cannot stream. */
  startSign?(key: CoseKey): Incremental<Uint8Array> | undefined;
  /** `verify` over a stream. It is synchronous, and gives `undefined` where it cannot stream. */
  startVerify?(key: CoseKey, signature: Uint8Array): Incremental<boolean> | undefined;
}

/** A MAC algorithm. The core checks a tag's length and compares it in constant time. */
export interface MacAlgorithm extends KeyedAlgorithm {
  readonly kind: 'mac';
  /** Bytes in a generated or derived key. */
  readonly keyLength: number;
  readonly tagLength: number;
  /** The tag, of `tagLength` bytes. */
  mac(key: CoseKey, data: Uint8Array): Awaitable<Uint8Array>;
  /** `mac` over data in pieces, which spares a copy of the payload. Preferred where present. */
  macChunks?(key: CoseKey, chunks: readonly Uint8Array[]): Awaitable<Uint8Array>;
  /** `mac` over a stream. It is synchronous, and gives `undefined` where it cannot stream. */
  startMac?(key: CoseKey): Incremental<Uint8Array> | undefined;
  /** Replaces the core's comparison, for a platform whose keys may verify but not create a tag. */
  verify?(key: CoseKey, data: Uint8Array, tag: Uint8Array): Awaitable<boolean>;
}

/** A cipher for content. The ciphertext ends in its tag; the core checks both lengths. */
export interface EncryptionAlgorithm extends KeyedAlgorithm {
  readonly kind: 'encryption';
  readonly keyLength: number;
  readonly nonceLength: number;
  /** With 0 it authenticates nothing, and results say so. */
  readonly tagLength: number;
  /**
   * `false` for a cipher that ignores `aad`. Its `alg` is then sent unprotected, and protected
   * headers and external AAD are refused.
   */
  readonly takesAad?: boolean;
  /** For a cipher that pads: it adds from one byte to a whole block, up to a multiple of this. */
  readonly blockLength?: number;
  encrypt(
    key: CoseKey,
    nonce: Uint8Array,
    plaintext: Uint8Array,
    aad: Uint8Array,
  ): Awaitable<Uint8Array>;
  /** Throws, or returns `undefined`, where the ciphertext is not authentic. */
  decrypt(
    key: CoseKey,
    nonce: Uint8Array,
    ciphertext: Uint8Array,
    aad: Uint8Array,
  ): Awaitable<Uint8Array | undefined>;
}

/** A hash in progress. */
export interface Hasher {
  update(chunk: Uint8Array): unknown;
  digest(): Awaitable<Uint8Array>;
}

/** A hash algorithm, for hash envelopes and certificate thumbprints. */
export interface HashAlgorithm {
  readonly kind: 'hash';
  readonly id: AlgorithmId;
  readonly name: string;
  readonly digestLength: number;
  digest(data: Uint8Array): Awaitable<Uint8Array>;
  /** Lets a stream be hashed without holding it in memory. */
  createHasher?(): Hasher;
}

/** A key type beyond OKP, EC2, RSA and Symmetric. */
export interface KeyType {
  readonly kind: 'keyType';
  /** The value of `kty`. */
  readonly id: number | string;
  readonly name: string;
  /** The parameters that are secret. A key with one of them is a private key. */
  readonly privateLabels: readonly Label[];
  /** The parameters that a thumbprint covers, beside `kty`. Their byte strings tell signers apart. */
  readonly thumbprintLabels: readonly Label[];
  /** Its JWK form, if it has one: the `kty`, and the label of each base64url member. */
  readonly jwk?: { readonly kty: string; readonly members: Readonly<Record<string, Label>> };
  /** Throws a `CoseError` where the parameters make no key of this type. It is synchronous. */
  check(parameters: LabelMap): void;
  /**
   * The key pair that a seed stands for, in new arrays, or `undefined` for an algorithm that it does
   * not know. AKP has it because PKCS #8 leaves out the public key. It is synchronous.
   */
  expandSeed?(
    alg: Label,
    seed: Uint8Array,
  ): { readonly publicKey: Uint8Array; readonly secretKey: Uint8Array } | undefined;
}

/** A plugin that is an algorithm. */
export type Algorithm =
  SignatureAlgorithm | MacAlgorithm | EncryptionAlgorithm | RecipientAlgorithm | HashAlgorithm;

/** What a registry takes. */
export type Plugin = Algorithm | KeyType;
