// On the default entries, a key that only WebCrypto holds goes to WebCrypto.
import type { CoseKey } from '@x/cose-core';
import type { Agreement, SignatureEngine } from './primitives.ts';
import type { Curve } from '../keys/curves.ts';
import { hasPoint } from '../keys/material.ts';
import { webAgreement } from './webcrypto/ecdh.ts';
import { webSigner } from './webcrypto/signature.ts';

/** An engine that also takes a key with a `handle`. */
export function signingWithHandles<Name extends string>(
  engine: SignatureEngine<Name>,
): SignatureEngine<Name> {
  return (curve, hash) => {
    const own = engine(curve, hash);
    const web = webSigner(curve, hash);
    return {
      derivePoint: own.derivePoint,
      sign: (key, chunks) => (key.handle ? web : own).sign(key, chunks),
      verify: (key, chunks, signature) => (key.handle ? web : own).verify(key, chunks, signature),
      startSign: (key) => (key.handle ? undefined : own.startSign?.(key)),
      startVerify: (key, signature) => (key.handle ? undefined : own.startVerify?.(key, signature)),
    };
  };
}

/** An agreement that also takes keys with a `handle`. */
export function agreeingWithHandles(curve: Curve, own: Agreement): Agreement {
  const web = webAgreement(curve);
  const isHidden = (peer: CoseKey) => peer.handle && !hasPoint(peer, curve);
  return {
    derivePoint: own.derivePoint,
    agree: (key, peer) => (key.handle || isHidden(peer) ? web : own).agree(key, peer),
  };
}
