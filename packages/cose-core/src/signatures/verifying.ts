import { CoseError } from '../errors.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { VERIFY } from '../keys/operations.ts';
import type { KeyTrial } from '../keys/try-keys.ts';
import type { Authenticated } from '../layers/structure.ts';
import type { SignatureAlgorithm } from '../plugins/types.ts';

/** The check of one signature, which gives the key that verifies it. */
export function signatureTrial(
  algorithm: SignatureAlgorithm,
  data: Authenticated,
  signature: Uint8Array,
): KeyTrial<CoseKey> {
  return {
    algorithm,
    operation: VERIFY,
    async attempt(key) {
      const verdict: unknown = await (algorithm.verifyChunks
        ? algorithm.verifyChunks(key, data.chunks(), signature)
        : algorithm.verify(key, data.whole(), signature));
      return verdict === true ? key : undefined;
    },
    refusal: () =>
      new CoseError(
        'ERR_SIGNATURE_INVALID',
        'the signature is invalid: wrong key or externalAad, or a changed message',
      ),
  };
}
