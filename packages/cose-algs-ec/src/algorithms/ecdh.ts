// ECDH as COSE algorithms: RFC 9053 sections 6.3.1 and 6.4.1.
import {
  CoseError,
  type CoseKey,
  type KeyDerivationAlgorithm,
  type KeyShape,
  type KeyTarget,
  type KeyWrapAlgorithm,
  type OutgoingRecipientLayer,
  type RecipientAlgorithmBase,
  type RecipientLayer,
} from '@x/cose-core';
import {
  HEADER_EPHEMERAL_KEY,
  HEADER_SALT,
  HEADER_STATIC_KEY,
  HEADER_STATIC_KEY_ID,
} from '@x/cose-core/iana';
import {
  encodeKdfContext,
  ensureFreshKey,
  equalBytes,
  getSalt,
  KDF_CONTEXT_LABELS,
  randomBytes,
  requireKey,
  symmetricKey,
} from '@x/cose-core/toolkit';
import { byCurve, shapesOf, type Curve } from '../keys/curves.ts';
import { drawKey, drawPair } from '../keys/generation.ts';
import { invalidKey } from '../keys/material.ts';
import { markDirection, refuseEcho, type Pair } from './ecdh-direction.ts';
import type { Agreement, EcdhEngine, KeyWrap } from '../engines/primitives.ts';
import { hkdf } from './hkdf.ts';
import {
  ephemeralSender,
  nameStaticSender,
  pointHeader,
  publicHeader,
  staticSenders,
} from './ecdh-sender-headers.ts';
import type { EcdhParameters, EcdhWrapParameters } from '../parameters.ts';

/** What the direct and the wrapping form share: each side's way to a key for `target`. */
interface Derivation {
  readonly base: RecipientAlgorithmBase;
  readonly send: (
    key: CoseKey,
    layer: OutgoingRecipientLayer,
    target: KeyTarget,
  ) => Promise<Uint8Array>;
  readonly receive: (key: CoseKey, layer: RecipientLayer, target: KeyTarget) => Promise<Uint8Array>;
}

function derivation<Name extends string>(
  { id, name, sender, hash }: EcdhParameters,
  engine: EcdhEngine<Name>,
): Derivation {
  const agreementFor = byCurve(engine.curves, engine.agreement);
  const curveOf = (key: CoseKey): Curve => {
    const [curve] = agreementFor(key);
    return curve;
  };
  const isStatic = sender === 'static';
  const senderLabels = isStatic
    ? [HEADER_STATIC_KEY, HEADER_STATIC_KEY_ID]
    : [HEADER_EPHEMERAL_KEY];
  const base: RecipientAlgorithmBase = {
    kind: 'recipient',
    id,
    name,
    keys: shapesOf(engine.curves),
    understoodLabels: [...senderLabels, HEADER_SALT, ...KDF_CONTEXT_LABELS],
    authenticatesSender: isStatic,
    ...(isStatic && {
      chooseSenderKeys: (layer: RecipientLayer, trusted: readonly CoseKey[]) =>
        staticSenders(layer, trusted, base, curveOf),
    }),
    ...(!engine.ephemeralKey && {
      generateKey: (shape: KeyShape) => drawKey(...agreementFor(shape), randomBytes),
    }),
  };

  async function agree(own: CoseKey, peer: CoseKey): Promise<Pair> {
    const [curve, agreement] = agreementFor(own);
    const peerCurve = curveOf(peer);
    if (peerCurve !== curve) {
      throw new CoseError(
        'ERR_KEY_MISMATCH',
        `${name} needs both keys on the same curve (crv), not on ${curve.name} and ${peerCurve.name}`,
      );
    }
    const secret = await agreement.agree(own, peer);
    // RFC 7748 section 6: a peer of low order gives zeros, whatever the private key is.
    if (equalBytes(secret, new Uint8Array(secret.length))) throw invalidKey(curve);
    return { engine, curve, agreement, own, peer, secret };
  }

  async function ephemeralKey(curve: Curve, agreement: Agreement, layer: OutgoingRecipientLayer) {
    const { compressPoints } = layer;
    if (engine.ephemeralKey) {
      const own = await engine.ephemeralKey(curve);
      return { own, header: await publicHeader(own, curve, agreement, compressPoints) };
    }
    // The key that gave the point is used as it is, since the engine has already imported it.
    const { key, point } = await drawPair(curve, agreement, (length) => layer.randomBytes(length));
    return { own: key, header: pointHeader(curve, point, compressPoints) };
  }

  function derive({ secret }: Pair, layer: RecipientLayer, target: KeyTarget): Promise<Uint8Array> {
    const info = encodeKdfContext(layer, target);
    return hkdf(engine, hash, secret, getSalt(layer), info, target.keyLength);
  }

  return {
    base,
    async send(key, layer, target) {
      if (isStatic) {
        const own = requireKey(layer.senderKey);
        await nameStaticSender(layer, own, ...agreementFor(own));
        const pair = await agree(own, key);
        const marked = await markDirection(layer, pair);
        // This adds a salt only beside an empty nonce of the caller's.
        ensureFreshKey(layer, 'salt');
        return derive(pair, marked, target);
      }
      const [curve, agreement] = agreementFor(key);
      const { own, header } = await ephemeralKey(curve, agreement, layer);
      layer.setHeader(HEADER_EPHEMERAL_KEY, header);
      return derive(await agree(own, key), layer, target);
    },
    async receive(key, layer, target) {
      const peer = isStatic ? requireKey(layer.senderKey) : ephemeralSender(layer, base);
      const pair = await agree(key, peer);
      if (isStatic) await refuseEcho(layer, pair);
      return derive(pair, layer, target);
    },
  };
}

/** The plugin that derives the key of the layer above. */
export function ecdhAlgorithm<Name extends string>(
  parameters: EcdhParameters,
  engine: EcdhEngine<Name>,
): KeyDerivationAlgorithm {
  const { base, send, receive } = derivation(parameters, engine);
  return {
    ...base,
    method: 'directKeyAgreement',
    send: (key, layer) => send(key, layer, layer.target),
    receive: (key, layer) => receive(key, layer, layer.target),
  };
}

const WRAP_BLOCK = 8;

/** RFC 3394 section 2: a key is two or more whole blocks. */
function isWrappable(length: number): boolean {
  return length >= 2 * WRAP_BLOCK && length % WRAP_BLOCK === 0;
}

/** The plugin that derives a key and wraps the key of the layer above with it. */
export function ecdhWrapAlgorithm<Name extends string>(
  parameters: EcdhWrapParameters,
  engine: EcdhEngine<Name>,
  aes: KeyWrap,
): KeyWrapAlgorithm {
  const { base, send, receive } = derivation(parameters, engine);
  return {
    ...base,
    method: 'keyAgreementWithKeyWrap',
    async wrap(key, contentKey, layer) {
      if (!isWrappable(contentKey.length)) {
        throw new CoseError(
          'ERR_KEY_MISMATCH',
          `${parameters.name} wraps keys of 16 bytes or more in steps of 8, not one of ${contentKey.length} bytes: use a content key of such a length`,
        );
      }
      const kek = symmetricKey(await send(key, layer, parameters.keyWrap));
      return aes.seal(kek, contentKey);
    },
    async unwrap(key, wrapped, layer) {
      const kek = symmetricKey(await receive(key, layer, parameters.keyWrap));
      return isWrappable(wrapped.length - WRAP_BLOCK) ? aes.open(kek, wrapped) : undefined;
    },
  };
}
