// A BIP-340 public key is an x coordinate alone, which EC2 cannot hold.
import { schnorr } from '@noble/curves/secp256k1.js';
import { bytesToNumberBE } from '@noble/curves/utils.js';
import { CoseError, type KeyType } from '@x/cose-core';
import { equalBytes, isBytes } from '@x/cose-core/toolkit';

export const PUB = -1;
export const PRIV = -2;

/** Whether noble finds nothing to throw about, and the test holds. */
function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

function isPoint(pub: Uint8Array): boolean {
  return (
    pub.length === schnorr.lengths.publicKey &&
    holds(() => !schnorr.utils.lift_x(bytesToNumberBE(pub)).is0())
  );
}

/** The key type of `BIP340`. Register it to import such keys. */
export const BIP340_KEY: KeyType = {
  kind: 'keyType',
  id: 'BIP340',
  name: 'BIP-340 key',
  privateLabels: [PRIV],
  thumbprintLabels: [PUB],
  jwk: { kty: 'BIP340', members: { pub: PUB, priv: PRIV } },
  check(parameters) {
    const pub = parameters.get(PUB);
    if (!isBytes(pub) || !isPoint(pub)) {
      throw new CoseError('ERR_KEY_INVALID', "the key's pub is no 32-byte x on secp256k1");
    }
    if (!parameters.has(PRIV)) return;
    const priv = parameters.get(PRIV);
    if (!isBytes(priv) || !holds(() => equalBytes(schnorr.getPublicKey(priv), pub))) {
      throw new CoseError('ERR_KEY_INVALID', "the key's priv does not belong to its pub");
    }
  },
};
