// Creating a CWT: RFC 8392 section 7.1.
import {
  CoseKey,
  createEncrypt,
  createEncrypt0,
  createMac,
  createMac0,
  createSign,
  createSign1,
  decodeUnverified,
} from '@x/cose-core';
import type { EncryptOptions, MessageType, Recipient, Signer } from '@x/cose-core';
import { TAG_CWT, TAG_SELF_DESCRIBED } from '@x/cose-core/iana';
import { encodeCbor, quote, registryOf, requireKey, type Bytes } from '@x/cose-core/toolkit';
import { checkHeaderClaims, toClaims, type ClaimsInput } from './claims-input.ts';
import { invalidArgument } from './errors.ts';
import { inferType, isEntries, type CwtKey } from './message-type.ts';
import { checkOptionNames } from './option-names.ts';
import { checkTagging, withCwtTag } from './tagging.ts';

/** Options of `createCwt` and `wrapCwt`. */
export interface CreateCwtOptions extends Omit<EncryptOptions, 'detached'> {
  /** Default: the type that the algorithm and the key, signers or recipients stand for. */
  readonly type?: MessageType | undefined;
  /** Puts tag 61 in front of the message's own tag. */
  readonly cwtTag?: boolean | undefined;
}

type Entry = Signer | Recipient;

function entriesOf(key: CwtKey): readonly Entry[] {
  return isEntries(key) ? key : [{ key }];
}

const isSigner = (entry: Entry): entry is Signer => Boolean(entry?.key);
const isRecipient = (entry: Entry): entry is Recipient =>
  !entry?.key || entry.key instanceof CoseKey;

function asSigner(entry: Entry): Signer {
  return isSigner(entry) ? entry : { key: requireKey(entry?.key) };
}

function asRecipient(entry: Entry): Recipient {
  return isRecipient(entry) ? entry : { key: requireKey(entry.key) };
}

function writeLayer(
  type: MessageType,
  payload: Uint8Array,
  key: CwtKey,
  options: CreateCwtOptions,
) {
  if (type === 'sign') return createSign(payload, entriesOf(key).map(asSigner), options);
  if (type === 'mac') return createMac(payload, entriesOf(key).map(asRecipient), options);
  if (type === 'encrypt') return createEncrypt(payload, entriesOf(key).map(asRecipient), options);
  if (isEntries(key)) throw invalidArgument(`type ${quote(type)} takes no signers or recipients`);
  if (type === 'sign1') return createSign1(payload, key, options);
  if (type === 'mac0') return createMac0(payload, requireKey(key), options);
  if (type === 'encrypt0') return createEncrypt0(payload, requireKey(key), options);
  throw invalidArgument(`type ${quote(type)} is no message type`);
}

function checkOptions(options: CreateCwtOptions): void {
  checkOptionNames(options);
  if ('detached' in options && options.detached) {
    throw invalidArgument('for a detached token, pass encodeClaims(claims) to a message writer');
  }
  checkTagging(options);
}

/**
 * Issues a token: signed, MACed or encrypted, as the key and the algorithm imply or `type` says.
 * It writes the claims as they are given. `createCwtIssuer` also sees to it that a token expires.
 *
 * @example
 * const exp = Math.floor(Date.now() / 1000) + 3600;
 * const token = await createCwt({ iss: 'coap://as.example.com', exp }, key, { registry });
 */
export async function createCwt(
  claims: ClaimsInput,
  key: CwtKey,
  options: CreateCwtOptions,
): Promise<Bytes> {
  const registry = registryOf(options);
  checkOptions(options);
  const type = options.type ?? inferType(registry, key, options);
  const encrypted = type === 'encrypt0' || type === 'encrypt';
  const checked = toClaims(claims, { exposure: encrypted ? 'encrypted' : 'unknown', registry });
  checkHeaderClaims(checked, [options, ...entriesOf(key)], { exposure: 'unknown', registry });
  return withCwtTag(await writeLayer(type, encodeCbor(checked), key, options), options);
}

/**
 * Nests a token in one more layer. The token is not verified.
 *
 * @example
 * const encrypted = await wrapCwt(await createCwt(claims, key, options), sharedKey, options);
 */
export async function wrapCwt(
  token: Uint8Array,
  key: CwtKey,
  options: CreateCwtOptions,
): Promise<Bytes> {
  const registry = registryOf(options);
  checkOptions(options);
  const [tag] = decodeUnverified(token, { limits: options.limits }).tags;
  // Section 7.2, step 6: a reader knows a nested token by the COSE tag that it begins with.
  if (tag === undefined || tag === TAG_CWT || tag === TAG_SELF_DESCRIBED) {
    throw invalidArgument('an inner token must begin with its COSE tag: omit tagged and cwtTag');
  }
  const type = options.type ?? inferType(registry, key, options);
  return withCwtTag(await writeLayer(type, token, key, options), options);
}
