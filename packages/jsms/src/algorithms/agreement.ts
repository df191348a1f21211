// The key agreement algorithms of section 4.6.1. Each derives a key for AES-128 key wrap, as in CMS.
import { sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { CoseError, type CoseKey, type KeyedAlgorithm } from '@x/cose-core';
import { EC_D, KTY_EC2 } from '@x/cose-core/iana';
import { concatBytes, der, isBytes, padStart, symmetricKey } from '@x/cose-core/toolkit';
import { platform } from '#platform';
import { unknownAlgorithm } from '../call.ts';
import type { AlgorithmIdentifier, PublicKey } from '../format/objects.ts';
import { compress, coordinatesOf, curveNamed, curveOf, type Curve } from '../keys/curves.ts';
import { DH, keyFromNumbers, LABELS } from '../keys/finite-field.ts';
import { directForm, sameNumber, unfit } from '../keys/public-key.ts';

/** An ephemeral-static agreement on one curve or in one group. */
export interface Agreement extends KeyedAlgorithm {
  /** Makes an ephemeral key, and the secret that it shares with the recipient. */
  send(key: CoseKey): { originatorKey: PublicKey; secret: Uint8Array };
  /** The same secret. Throws where the originator's key is not valid. */
  receive(key: CoseKey, originatorKey: PublicKey): Uint8Array;
  /** The key-encryption key. */
  derive(secret: Uint8Array, userKeyMaterial: Uint8Array | undefined): CoseKey;
}

/** RFC 3565 section 2.3.2. */
const ID_AES128_WRAP = '2.16.840.1.101.3.4.1.5';
const KEK_BYTES = 16;

/** The MODP groups of RFC 3526 from 2,048 bits, whose generator is 2. */
const GROUPS = [14, 15, 16, 17, 18];
const GENERATOR = 2;

/** RFC 2631 section 2.1.2. */
const PARTY_A_INFO_BYTES = 64;

/** A 32-bit integer, big-endian. */
function uint32(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

/** ECC-CMS-SharedInfo, or with a counter the OtherInfo of RFC 2631. */
function sharedInfo(material: Uint8Array | undefined, ...counter: Uint8Array[]): Uint8Array {
  const tagged = (tag: number, bytes: Uint8Array): Uint8Array =>
    der.explicit(tag, der.octetString(bytes));
  return der.sequence(
    der.sequence(der.oid(ID_AES128_WRAP), ...counter),
    ...(material ? [tagged(0, material)] : []),
    tagged(2, uint32(KEK_BYTES * 8)),
  );
}

function invalidOriginator(): CoseError {
  return new CoseError(
    'ERR_RECIPIENT_INVALID',
    'the originatorKey is not a directly stated, valid key of the curve or group',
  );
}

function ecdh(curve: Curve): Agreement {
  const { noble } = curve;
  const agree = (scalar: Uint8Array, point: Uint8Array): Uint8Array =>
    noble.getSharedSecret(padStart(scalar, curve.size), point).subarray(1);
  return {
    id: 'ecdh-es',
    name: 'ecdh-es',
    keys: [{ kty: KTY_EC2, crv: curve.crv }],
    send(key) {
      const { secretKey, publicKey } = noble.keygen();
      return {
        originatorKey: { type: 'ecdh', x: publicKey.subarray(1), y: (publicKey[0] ?? 0) % 2 },
        secret: agree(secretKey, compress(curve, coordinatesOf(key))),
      };
    },
    receive(key, { x, y }) {
      const point = x && typeof y === 'number' ? compress(curve, { x, y }) : undefined;
      if (!point || !noble.utils.isValidPublicKey(point, true)) throw invalidOriginator();
      return agree(key.bytes(EC_D), point);
    },
    // The KDF of ANSI X9.63, as RFC 5753 uses it. One block is enough.
    derive: (secret, material) =>
      symmetricKey(
        sha256(concatBytes([secret, uint32(1), sharedInfo(material)])).subarray(0, KEK_BYTES),
      ),
  };
}

function isInGroup(key: CoseKey, group: number): boolean {
  return (
    sameNumber(key.bytes(LABELS.p), platform.primeOf(group)) &&
    sameNumber(key.bytes(LABELS.g), Uint8Array.of(GENERATOR))
  );
}

function groupOf(key: CoseKey): number {
  const group = GROUPS.find((each) => isInGroup(key, each));
  if (group) return group;
  throw new CoseError('ERR_KEY_MISMATCH', 'the DH key is in none of the MODP groups 14 to 18');
}

function dh(group: number | undefined): Agreement {
  if (!group || !GROUPS.includes(group)) throw unknownAlgorithm('Diffie-Hellman group', group);
  return {
    id: 'dh-es',
    name: 'dh-es',
    keys: [{ kty: DH.id }],
    checkKey(key) {
      if (key.derive(groupOf) === group) return;
      throw new CoseError('ERR_KEY_MISMATCH', `the DH key is not in group ${group}`);
    },
    send(key) {
      const ephemeral = platform.generateDh(group);
      return { originatorKey: directForm(ephemeral), secret: platform.agreeDh(ephemeral, key) };
    },
    receive(key, { y }) {
      if (!isBytes(y)) throw invalidOriginator();
      const [p, g] = [key.bytes(LABELS.p), key.bytes(LABELS.g)];
      try {
        return platform.agreeDh(key, keyFromNumbers(DH, { p, g, y }));
      } catch {
        throw invalidOriginator();
      }
    },
    // RFC 2631 section 2.1.2. One block is enough.
    derive(secret, material) {
      if (material && material.length !== PARTY_A_INFO_BYTES) {
        throw new CoseError(
          'ERR_RECIPIENT_INVALID',
          `the userKeyMaterial of dh-es must be ${PARTY_A_INFO_BYTES} bytes`,
        );
      }
      const info = sharedInfo(material, der.octetString(uint32(1)));
      return symmetricKey(sha1(concatBytes([secret, info])).subarray(0, KEK_BYTES));
    },
  };
}

/** The agreement that an identifier names. */
export function agreementOf({ name, curve, group }: AlgorithmIdentifier): Agreement {
  if (name === 'ecdh-es') return ecdh(curveNamed(curve));
  if (name === 'dh-es') return dh(group);
  throw unknownAlgorithm('key agreement algorithm', name);
}

/** The one agreement that takes a key. */
export function agreementAlgorithmFor(key: CoseKey): AlgorithmIdentifier {
  if (key.kty === KTY_EC2) return { name: 'ecdh-es', curve: curveOf(key).name };
  if (key.kty === DH.id) return { name: 'dh-es', group: key.derive(groupOf) };
  throw unfit(key, 'a JSMS recipient');
}
