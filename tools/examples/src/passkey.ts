// A passkey's public key out of its registration, and the check of a later sign-in (WebAuthn).
import { createHash } from 'node:crypto';
import { decodeFirst } from '@x/cbor-canonical';
import { createRegistry, decodeKey, ecdsaSignatureFromDer, verifySignature } from '@x/cose';
import { EdDSA, ES256, RS256, type CoseKey } from '@x/cose';

const registry = createRegistry(ES256, EdDSA, RS256);

// Authenticator data: rpIdHash (32), flags (1), counter (4), then on registration the AAGUID (16),
// the length of the credential ID (2), that ID, the COSE_Key and perhaps extensions.
const FLAGS_AT = 32;
const ID_LENGTH_AT = 53;
const ID_AT = 55;
const USER_PRESENT = 0x01;
const HAS_CREDENTIAL = 0x40;

const sha256 = (data: Uint8Array | string): Buffer => createHash('sha256').update(data).digest();

/** The credential in a registration's authenticator data. Store the key with `encodeKey`. */
export function readCredential(authenticatorData: Uint8Array): { id: Uint8Array; key: CoseKey } {
  const data = Buffer.from(authenticatorData);
  if (data.length < ID_AT || !(data.readUInt8(FLAGS_AT) & HAS_CREDENTIAL)) {
    throw new Error('the authenticator data holds no credential');
  }
  const keyAt = ID_AT + data.readUInt16BE(ID_LENGTH_AT);
  // Nothing states the key's length: only decoding it shows where it ends.
  const { length } = decodeFirst(data.subarray(keyAt));
  return {
    id: new Uint8Array(data.subarray(ID_AT, keyAt)),
    key: decodeKey(data.subarray(keyAt, keyAt + length)),
  };
}

/** What `navigator.credentials.get` returned. */
export interface Assertion {
  readonly authenticatorData: Uint8Array;
  readonly clientDataJSON: Uint8Array;
  readonly signature: Uint8Array;
}

/** Rejects unless the passkey has answered this challenge (base64url) on this site. */
export async function verifyAssertion(
  { authenticatorData, clientDataJSON, signature }: Assertion,
  key: CoseKey,
  expected: { challenge: string; origin: string; rpId: string },
): Promise<void> {
  const signed = Buffer.concat([authenticatorData, sha256(clientDataJSON)]);
  // Passkeys write ECDSA in DER. Their EdDSA and RSA signatures are already as COSE has them.
  const raw = key.alg === ES256.id ? ecdsaSignatureFromDer(signature, key) : signature;
  await verifySignature(signed, raw, key, { registry });

  const parse: (text: string) => Record<string, unknown> | null = JSON.parse;
  const client = parse(new TextDecoder().decode(clientDataJSON));
  if (
    client?.type !== 'webauthn.get' ||
    client.challenge !== expected.challenge ||
    client.origin !== expected.origin ||
    !sha256(expected.rpId).equals(signed.subarray(0, FLAGS_AT))
  ) {
    throw new Error('the assertion is for another challenge or site');
  }
  if (!(signed.readUInt8(FLAGS_AT) & USER_PRESENT)) throw new Error('the user was not present');
}
