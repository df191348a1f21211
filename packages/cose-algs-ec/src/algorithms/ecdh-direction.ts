// Static-static ECDH gives both parties one secret, so a message from Alice to Bob is also a valid
// one from Bob to Alice. A mark in the KDF context says whom it was written for. To other readers
// the mark is a random value, and whoever changes or removes it changes the key.
import { CoseError, CoseKey, type OutgoingRecipientLayer, type RecipientLayer } from '@x/cose-core';
import { EC_D, HEADER_PARTY_U_NONCE } from '@x/cose-core/iana';
import { concatBytes, equalBytes, isBytes, padStart, utf8 } from '@x/cose-core/toolkit';
import { isEc2, type Curve } from '../keys/curves.ts';
import { parametersOf } from '../keys/generation.ts';
import { hasPoint, statedPoint } from '../keys/material.ts';
import type { Agreement, EcdhEngine } from '../engines/primitives.ts';
import { hkdf } from './hkdf.ts';

/** Holds the mark where the PartyU nonce is the caller's. Private use: RFC 9052 section 11.1. */
const HEADER_MARK = -90053;

/** A mark is random bytes and then a tag. A foreign nonce passes for one with a chance of 2^-64. */
const RANDOM_LENGTH = 24;
const TAG_LENGTH = 8;

/** No KDF context starts with this, so a tag says nothing about a key. */
const PURPOSE = 'ECDH-SS recipient';

/** Two keys on one curve, and the secret that they share. */
export interface Pair {
  readonly engine: Pick<EcdhEngine, 'hmac'>;
  readonly curve: Curve;
  readonly agreement: Agreement;
  readonly own: CoseKey;
  readonly peer: CoseKey;
  readonly secret: Uint8Array;
}

/**
 * What a key agrees on with the private key 1: on a NIST curve, its x. Unlike a key's parameters,
 * that is the same for every form of it, even for a `CryptoKey` that shows no point.
 */
async function identityOf(key: CoseKey, { curve, agreement }: Pair): Promise<Uint8Array> {
  const stated = hasPoint(key, curve);
  if (stated && isEc2(curve)) return statedPoint(key, curve).subarray(1, 1 + curve.size);
  const one = new CoseKey(parametersOf(curve).set(EC_D, padStart(Uint8Array.of(1), curve.size)));
  return await (stated || key.type === 'public'
    ? agreement.agree(one, key)
    : agreement.agree(key, one));
}

const memoOf = (): { identity?: Uint8Array } => ({});

/** The tag of a message that is written for the peer. Only the two parties can compute it. */
async function tagForPeer(pair: Pair, mark: Uint8Array): Promise<Uint8Array> {
  const memo = pair.peer.derive(memoOf);
  memo.identity ??= await identityOf(pair.peer, pair);
  const info = concatBytes([utf8(PURPOSE), memo.identity]);
  const salt = mark.subarray(0, RANDOM_LENGTH);
  return await hkdf(pair.engine, 'SHA-256', pair.secret, salt, info, TAG_LENGTH);
}

async function drawMark(layer: OutgoingRecipientLayer, pair: Pair): Promise<Uint8Array> {
  const mark = new Uint8Array(layer.randomBytes(RANDOM_LENGTH + TAG_LENGTH));
  mark.set(await tagForPeer(pair, mark), RANDOM_LENGTH);
  return mark;
}

function nonceOf(layer: RecipientLayer): unknown {
  return layer.kdfContext?.partyU?.nonce ?? layer.getHeader(HEADER_PARTY_U_NONCE);
}

/** Marks a recipient as written for the peer. Gives the layer to derive the key from. */
export async function markDirection(
  layer: OutgoingRecipientLayer,
  pair: Pair,
): Promise<RecipientLayer> {
  if (nonceOf(layer) === undefined) {
    layer.setHeader(HEADER_PARTY_U_NONCE, await drawMark(layer, pair));
    return layer;
  }
  const protectedBytes = layer.setProtectedHeader?.(HEADER_MARK, await drawMark(layer, pair));
  return protectedBytes ? { ...layer, protectedBytes } : layer;
}

/** Refuses a recipient that was written for its supposed sender, unless that is the reader too. */
export async function refuseEcho(layer: RecipientLayer, pair: Pair): Promise<void> {
  for (const mark of [nonceOf(layer), layer.getHeader(HEADER_MARK)]) {
    if (!isBytes(mark) || mark.length !== RANDOM_LENGTH + TAG_LENGTH) continue;
    if (!equalBytes(mark.subarray(RANDOM_LENGTH), await tagForPeer(pair, mark))) continue;
    if (equalBytes(await identityOf(pair.own, pair), await identityOf(pair.peer, pair))) return;
    throw new CoseError(
      'ERR_RECIPIENT_INVALID',
      'the message is an echo: your key wrote it for the supposed sender, and only theirs opens it',
    );
  }
}
