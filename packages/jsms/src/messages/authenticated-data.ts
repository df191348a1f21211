// AuthenticatedData: section 4.4.
import { CoseError, CoseKey } from '@x/cose-core';
import {
  callPlugin,
  equalBytes,
  MAC_CREATE,
  MAC_VERIFY,
  requireBytes,
  resolveContent,
  tryEach,
  unshared,
  type Bytes,
} from '@x/cose-core/toolkit';
import { defaultMac, macNamed, type MacName } from '../algorithms/macs.ts';
import { startCall } from '../call.ts';
import { decodeMessage } from '../format/decoding.ts';
import { checkKey, hintOf, withKeys, type KeySource } from '../keys/choice.ts';
import { encodeMessage, wrongType, type ReadOptions, type WriteOptions } from './content.ts';
import {
  identifierOf,
  openContent,
  openWrapped,
  sealKey,
  type ContentTrial,
  type Opened,
  type Recipient,
  type VerifiedForRecipient,
} from './wrapped-keys.ts';

/** Options of `createAuthenticatedData`. */
export interface AuthenticateOptions extends WriteOptions {
  /** Default: the one that the MAC key's `alg` names, else `'hs256'`. */
  readonly alg?: MacName | undefined;
}

/**
 * MACs a payload. A single key is the MAC key itself, and its `kid` becomes the `keyId`. For an
 * array of recipients, a random MAC key is wrapped for each.
 *
 * @example
 * const message = await createAuthenticatedData(payload, sharedKey, { form: 'compact' });
 */
export async function createAuthenticatedData(
  payload: Uint8Array,
  to: CoseKey | readonly Recipient[],
  options: AuthenticateOptions = {},
): Promise<Bytes> {
  const call = startCall(options);
  requireBytes(payload, 'the payload');
  const algorithm = macNamed(
    call,
    options.alg ?? defaultMac(to instanceof CoseKey ? to : undefined),
  );
  const { key, ...keying } =
    to instanceof CoseKey
      ? { key: to, keyId: identifierOf(to) }
      : await sealKey(call, to, algorithm.keyLength);
  checkKey(call, key, { algorithm, operation: MAC_CREATE });
  return encodeMessage(call, options, 'authenticated', payload, {
    algorithm: algorithm.name,
    mac: await callPlugin(algorithm.name, () => algorithm.mac(key, payload)),
    ...keying,
  });
}

/**
 * Verifies an AuthenticatedData, with the MAC key itself or with a recipient's key.
 *
 * @example
 * const { payload, senderAuthenticated } = await verifyAuthenticatedData(message, sharedKey);
 */
export async function verifyAuthenticatedData(
  message: Uint8Array | string,
  keys: KeySource,
  options: ReadOptions = {},
): Promise<VerifiedForRecipient<'authenticated'>> {
  const call = startCall(options);
  const body = decodeMessage(message, call);
  if (body.type !== 'authenticated') throw wrongType(body);
  const algorithm = macNamed(call, body.algorithm.name);
  const payload = resolveContent(body.unverifiedContent, options);
  const trial: ContentTrial = {
    algorithm,
    refusal: ['ERR_MAC_INVALID', 'the MAC does not verify: wrong key, or a changed message'],
    size: payload.length,
    open: async (key) =>
      equalBytes(await algorithm.mac(key, payload), body.mac) ? payload : undefined,
  };

  const hint = hintOf(algorithm.name, undefined, body.keyId);
  const byKeyId = (): Promise<Opened> =>
    withKeys(call, keys, hint, {
      algorithm,
      operation: MAC_VERIFY,
      attempt: async (key) =>
        (await openContent(call, trial, key)) && {
          payload: unshared(payload),
          key,
          recipient: undefined,
          senderAuthenticated: true,
        },
      refusal: () => new CoseError(...trial.refusal),
    });
  const byWrappedKey = (): Promise<Opened> => openWrapped(call, keys, body.keys, trial);
  const ways = [...(body.keyId ? [byKeyId] : []), ...(body.keys.length ? [byWrappedKey] : [])];
  return { type: body.type, alg: algorithm.name, ...(await tryEach(ways, (way) => way())) };
}
