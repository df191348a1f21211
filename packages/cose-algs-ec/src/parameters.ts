// The key agreement algorithms: RFC 9053 sections 6.3.1 and 6.4.1.
import type { KeyTarget } from '@x/cose-core';
import type { KdfHash } from './engines/primitives.ts';

/** An ECDH algorithm, apart from its engine. */
export interface EcdhSpec {
  readonly id: number;
  readonly name: string;
  readonly sender: 'ephemeral' | 'static';
  readonly hash: KdfHash;
}

/** One that derives a key for AES key wrap. */
export interface EcdhWrapSpec extends EcdhSpec {
  readonly keyWrap: KeyTarget;
}

const A128KW: KeyTarget = { id: -3, keyLength: 16 };
const A192KW: KeyTarget = { id: -4, keyLength: 24 };
const A256KW: KeyTarget = { id: -5, keyLength: 32 };

export const ECDH_ES_HKDF_256: EcdhSpec = {
  id: -25,
  name: 'ECDH-ES + HKDF-256',
  sender: 'ephemeral',
  hash: 'SHA-256',
};
export const ECDH_ES_HKDF_512: EcdhSpec = {
  id: -26,
  name: 'ECDH-ES + HKDF-512',
  sender: 'ephemeral',
  hash: 'SHA-512',
};
export const ECDH_SS_HKDF_256: EcdhSpec = {
  id: -27,
  name: 'ECDH-SS + HKDF-256',
  sender: 'static',
  hash: 'SHA-256',
};
export const ECDH_SS_HKDF_512: EcdhSpec = {
  id: -28,
  name: 'ECDH-SS + HKDF-512',
  sender: 'static',
  hash: 'SHA-512',
};
export const ECDH_ES_A128KW: EcdhWrapSpec = {
  id: -29,
  name: 'ECDH-ES + A128KW',
  sender: 'ephemeral',
  hash: 'SHA-256',
  keyWrap: A128KW,
};
export const ECDH_ES_A192KW: EcdhWrapSpec = {
  id: -30,
  name: 'ECDH-ES + A192KW',
  sender: 'ephemeral',
  hash: 'SHA-256',
  keyWrap: A192KW,
};
export const ECDH_ES_A256KW: EcdhWrapSpec = {
  id: -31,
  name: 'ECDH-ES + A256KW',
  sender: 'ephemeral',
  hash: 'SHA-256',
  keyWrap: A256KW,
};
export const ECDH_SS_A128KW: EcdhWrapSpec = {
  id: -32,
  name: 'ECDH-SS + A128KW',
  sender: 'static',
  hash: 'SHA-256',
  keyWrap: A128KW,
};
export const ECDH_SS_A192KW: EcdhWrapSpec = {
  id: -33,
  name: 'ECDH-SS + A192KW',
  sender: 'static',
  hash: 'SHA-256',
  keyWrap: A192KW,
};
export const ECDH_SS_A256KW: EcdhWrapSpec = {
  id: -34,
  name: 'ECDH-SS + A256KW',
  sender: 'static',
  hash: 'SHA-256',
  keyWrap: A256KW,
};
