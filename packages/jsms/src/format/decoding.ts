// The three message types: sections 4.2 to 4.5.
import { CoseError, type Limits } from '@x/cose-core';
import {
  countLayers,
  createBudget,
  limitsOf,
  quote,
  type Budget,
  type Bytes,
  type JsonValue,
} from '@x/cose-core/toolkit';
import { checkOptionNames } from '../option-names.ts';
import { malformed } from './errors.ts';
import { Members, toBytes } from './members.ts';
import { MESSAGE, SIGNATURE, WRAPPED_KEY, type Names } from './names.ts';
import {
  readAlgorithm,
  readSignature,
  readWrappedKey,
  type AlgorithmIdentifier,
  type Signature,
  type WrappedKey,
} from './objects.ts';
import { readMessageJson } from './text.ts';

/** The one version of the format. */
export const VERSION = 1;

interface Unverified<Type extends string> {
  readonly type: Type;
  /** Whether it uses the compact names. */
  readonly compact: boolean;
  /** The content or the ciphertext, unless that is detached. */
  readonly unverifiedContent: Bytes | undefined;
}

/** A SignedData that no key has verified. */
export interface UnverifiedSignedData extends Unverified<'signed'> {
  readonly digestAlgorithm: AlgorithmIdentifier;
  readonly signatures: readonly Signature[];
  readonly certificates: readonly Uint8Array[] | undefined;
  readonly certificatesURI: string | undefined;
}

/** An AuthenticatedData that no key has verified. */
export interface UnverifiedAuthenticatedData extends Unverified<'authenticated'> {
  readonly algorithm: AlgorithmIdentifier;
  readonly mac: Uint8Array;
  readonly keys: readonly WrappedKey[];
  readonly keyId: Uint8Array | undefined;
}

/** An EncryptedData that no key has decrypted. */
export interface UnverifiedEncryptedData extends Unverified<'encrypted'> {
  readonly algorithm: AlgorithmIdentifier;
  readonly mac: Uint8Array | undefined;
  readonly keys: readonly WrappedKey[];
}

/** What a message says of itself. None of it is proven. */
export type UnverifiedMessage =
  UnverifiedSignedData | UnverifiedAuthenticatedData | UnverifiedEncryptedData;

/** The three kinds of message. */
export type MessageType = UnverifiedMessage['type'];

/** Options of `decodeUnverified`. */
export interface DecodeOptions {
  /** The core's limits. `maxDepth` and `maxItems` apply to the JSON. */
  readonly limits?: Partial<Limits> | undefined;
}

/** Reads a certificate chain: section 4.3. */
export function readCertificates(value: JsonValue | undefined): Bytes[] {
  if (!Array.isArray(value)) throw malformed('the certificates are not an array');
  return value.map((certificate) => toBytes(certificate, 'a certificate'));
}

/** Decodes a message of any type. */
export function decodeMessage(message: Uint8Array | string, budget: Budget): UnverifiedMessage {
  const json = readMessageJson(message, budget);
  const compact = json instanceof Map && !json.has('version') && json.has('v');
  const members = new Members(json, 'the message', MESSAGE, compact);
  if (members.number('version') !== VERSION) throw malformed(`"version" is not ${VERSION}`);
  const type = members.type();
  const common = { compact, unverifiedContent: members.optionalBytes('content') };

  function layers<T>(name: string, names: Names, read: (layer: Members) => T): T[] {
    const list = members.list(name);
    countLayers(budget, list.length);
    return list.map((each) => read(new Members(each, `an entry of "${name}"`, names, compact)));
  }

  switch (type) {
    case 'signed':
      return {
        type,
        ...common,
        digestAlgorithm: readAlgorithm(members, 'digestAlgorithm'),
        signatures: layers('signatures', SIGNATURE, readSignature),
        certificates: members.has('certificates')
          ? readCertificates(members.get('certificates'))
          : undefined,
        certificatesURI: members.optionalText('certificatesURI'),
      };
    case 'authenticated':
      // Section 4.4.
      if (!members.has('keys') && !members.has('keyId')) {
        throw malformed('it has neither "keys" nor "keyId"');
      }
      return {
        type,
        ...common,
        algorithm: readAlgorithm(members, 'algorithm'),
        mac: members.bytes('mac'),
        keys: members.has('keys') ? layers('keys', WRAPPED_KEY, readWrappedKey) : [],
        keyId: members.optionalBytes('keyId'),
      };
    case 'encrypted':
      return {
        type,
        ...common,
        algorithm: readAlgorithm(members, 'algorithm'),
        mac: members.optionalBytes('mac'),
        keys: layers('keys', WRAPPED_KEY, readWrappedKey),
      };
    default:
      throw new CoseError('ERR_MESSAGE_TYPE', `${quote(type)} is not a JSMS message type`);
  }
}

/**
 * Shows a message's structure without a key. Nothing in the result can be trusted.
 *
 * @example
 * const { type } = decodeUnverified(message);
 */
export function decodeUnverified(
  message: Uint8Array | string,
  options: DecodeOptions = {},
): UnverifiedMessage {
  checkOptionNames(options);
  return decodeMessage(message, createBudget(limitsOf(options)));
}
