// The primitives that an engine supplies.
import type { ECDSA } from '@noble/curves/abstract/weierstrass.js';
import type { Awaitable, CoseKey, Incremental, KeyTarget } from '@x/cose-core';
import type { Cipher } from '@x/cose-core/toolkit';
import type { Curve, EcdhName } from '../keys/curves.ts';
import type { PointMaker } from '../keys/generation.ts';
import type { HashName, KdfHash } from '../parameters.ts';

/** An engine's primitives for one curve and hash. */
export interface Signer extends PointMaker {
  sign(key: CoseKey, chunks: readonly Uint8Array[]): Awaitable<Uint8Array>;
  /** The signature has the right length. */
  verify(key: CoseKey, chunks: readonly Uint8Array[], signature: Uint8Array): Awaitable<boolean>;
  /** The same two over a stream, where the engine can do that. */
  startSign?(key: CoseKey): Incremental<Uint8Array> | undefined;
  startVerify?(key: CoseKey, signature: Uint8Array): Incremental<boolean> | undefined;
}

/** All that the signature algorithms need of an engine. */
export type SignatureEngine<Name extends string> = (
  curve: Curve<Name>,
  hash: HashName | undefined,
) => Signer;

/** An engine's primitives for one curve. */
export interface Agreement extends PointMaker {
  /** The shared secret of two keys on this curve. Refuses a peer that is not on it. */
  agree(own: CoseKey, peer: CoseKey): Awaitable<Uint8Array>;
}

/** AES key wrap (RFC 3394), for lengths that it allows. */
export type KeyWrap = Cipher<[]>;

/** All that the ECDH algorithms need of an engine. */
export interface EcdhEngine<Name extends string = EcdhName> {
  readonly curves: readonly Curve<Name>[];
  readonly agreement: (curve: Curve<Name>) => Agreement;
  readonly hmac: (hash: KdfHash, key: Uint8Array, data: Uint8Array) => Awaitable<Uint8Array>;
  /** Set by an engine that makes its own ephemeral keys. Its plugins have no `generateKey`. */
  readonly ephemeralKey?: (curve: Curve) => Promise<CoseKey>;
}

/** All that a plugin's curve needs of an engine. `scheme` is that curve in noble. */
export interface CurveEngine {
  readonly signer: (curve: Curve, scheme: ECDSA, hash: HashName) => Signer;
  readonly agreement: (curve: Curve, scheme: ECDSA) => Agreement;
  readonly hmac: EcdhEngine['hmac'];
  readonly keyWrap: (target: KeyTarget) => KeyWrap;
}
