import { CoseError } from '../errors.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { VERIFY } from '../keys/operations.ts';
import type { KeyTrial } from '../keys/try-keys.ts';
import type { Authenticated } from '../layers/structure.ts';
import { andThen, isPending } from '../plugins/awaitable.ts';
import type { SignatureAlgorithm } from '../plugins/types.ts';
import { readingProblem } from './form.ts';
import { callVerify } from './methods.ts';

/** The check of one signature, which gives the key that verifies it. */
export function signatureTrial(
  algorithm: SignatureAlgorithm,
  data: Authenticated,
  signature: Uint8Array,
): KeyTrial<CoseKey> {
  let own = signature;
  return {
    algorithm,
    operation: VERIFY,
    attempt(key) {
      const verdict = callVerify(algorithm, key, data, own);
      // The next key will be tried in a later turn, when the caller may have reused its buffer.
      if (isPending(verdict)) own = new Uint8Array(own);
      return andThen(verdict, (settled) => (settled === true ? key : undefined));
    },
    refusal(key, limits) {
      const problem = readingProblem(algorithm, own, key, limits);
      const cause = problem ? `it ${problem}` : 'wrong key or externalAad, or a changed message';
      return new CoseError('ERR_SIGNATURE_INVALID', `the signature is invalid: ${cause}`);
    },
  };
}
