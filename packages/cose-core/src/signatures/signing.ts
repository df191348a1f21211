import { toUtf8 } from '@x/cbor-canonical';
import { isBytes, requireBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { addDefault, draftLayer, sealProtected, type LayerOptions } from '../headers/writing.ts';
import { HEADER_KID } from '../iana/headers.ts';
import { chooseAlgorithm, idOf, type AlgorithmChoice } from '../keys/algorithm-choice.ts';
import { requireFit } from '../keys/checks.ts';
import { CoseKey, requireKey } from '../keys/cose-key.ts';
import { SIGN } from '../keys/operations.ts';
import type { Label, LabelMap } from '../labels.ts';
import type { Authenticated } from '../layers/structure.ts';
import type { Writing } from '../layers/writing.ts';
import { andThen, isPending } from '../plugins/awaitable.ts';
import { bytesFrom, callPlugin } from '../plugins/failures.ts';
import type { Awaitable, SignatureAlgorithm } from '../plugins/types.ts';
import { formProblem } from './form.ts';
import { callSign } from './methods.ts';
import { signatureTrial } from './verifying.ts';

/**
 * A key that is held elsewhere, in a KMS or an HSM.
 *
 * @example
 * const signer = { alg: ES256, kid: 'kms-1', sign: (data) => kms.sign(data) };
 */
export interface ExternalSigner {
  /** Its algorithm, which must be registered. */
  readonly alg: AlgorithmChoice;
  readonly kid?: Uint8Array | string | undefined;
  /** If given, each signature is verified with it before it is sent. */
  readonly publicKey?: CoseKey | undefined;
  /** Signs the whole of `data`, unhashed. ECDSA is r and s side by side: see `ecdsaSignatureFromDer`. */
  sign(data: Uint8Array): Awaitable<Uint8Array>;
}

/** Whatever can sign. */
export type SigningKey = CoseKey | ExternalSigner;

/** A key with its algorithm, ready to sign. */
export interface ReadySigner {
  readonly algorithm: SignatureAlgorithm;
  readonly kid: Uint8Array | undefined;
  sign(data: Authenticated): Awaitable<Uint8Array>;
}

function unusable(code: CoseError['code'], problem: string): CoseError {
  return new CoseError(
    code,
    `the signer's signature ${problem}: decode base64, and convert DER with ecdsaSignatureFromDer`,
  );
}

function readyKey(writing: Writing, key: CoseKey, named: Label | undefined): ReadySigner {
  const algorithm = chooseAlgorithm(writing.registry, 'signature', named, key);
  if (algorithm.sign || algorithm.signChunks) {
    requireFit(key, { algorithm, operation: SIGN }, writing.limits);
  }
  return {
    algorithm,
    kid: key.kid,
    sign(data) {
      const check = (signature: Uint8Array): Awaitable<Uint8Array> => {
        const problem = formProblem(algorithm, signature, key, writing.limits);
        if (!problem) return signature;
        // A plugin that wraps another may have a form of its own, so its verdict is the last word.
        const trial = signatureTrial(algorithm, data, signature);
        return callPlugin(algorithm.name, async () => {
          if (await trial.attempt(key)) return signature;
          throw unusable('ERR_ALG_FAILED', problem);
        });
      };
      const made = bytesFrom(algorithm.name, () => callSign(algorithm, key, data));
      return isPending(made) ? made.then(check) : check(made);
    },
  };
}

function kidBytes(kid: Uint8Array | string): Uint8Array {
  return typeof kid === 'string' ? toUtf8(kid) : requireBytes(kid, "the signer's kid");
}

function readyExternal(
  writing: Writing,
  signer: ExternalSigner,
  named: Label | undefined,
): ReadySigner {
  const publicKey = signer.publicKey && requireKey(signer.publicKey);
  const kid = signer.kid ?? publicKey?.kid;
  const own = idOf(signer.alg);
  const algorithm = chooseAlgorithm(writing.registry, 'signature', named ?? own, publicKey);
  if (own !== undefined && own !== algorithm.id) {
    throw new CoseError('ERR_KEY_MISMATCH', `the signer's alg is ${own}, not ${algorithm.id}`);
  }
  return {
    algorithm,
    kid: kid === undefined ? undefined : kidBytes(kid),
    async sign(given) {
      const data = given.streamed ? await given.streamed.held('the signer') : given;
      const signature = await callPlugin('the signer', () => signer.sign(data.whole()));
      if (!isBytes(signature) || signature.length === 0) {
        throw unusable('ERR_ALG_FAILED', 'is empty or not a Uint8Array');
      }
      if (!publicKey) {
        const problem = formProblem(algorithm, signature, undefined, writing.limits);
        if (problem) throw unusable('ERR_ALG_FAILED', problem);
        return signature;
      }
      const trial = signatureTrial(algorithm, data, signature);
      requireFit(publicKey, trial, writing.limits);
      if (await callPlugin(algorithm.name, () => trial.attempt(publicKey))) return signature;
      const problem = formProblem(algorithm, signature, publicKey, writing.limits);
      if (problem) throw unusable('ERR_SIGNATURE_INVALID', problem);
      throw new CoseError(
        'ERR_SIGNATURE_INVALID',
        "the signer's signature does not verify with its publicKey: is that another key?",
      );
    },
  };
}

/** Settles the algorithm of a key or an external signer, and checks that they fit. */
export function readySigner(
  writing: Writing,
  key: SigningKey,
  named: Label | undefined,
): ReadySigner {
  return !(key instanceof CoseKey) && typeof key?.sign === 'function'
    ? readyExternal(writing, key, named)
    : readyKey(writing, requireKey(key), named);
}

/** Writes the headers of a signing layer, and signs the structure that `over` builds on them. */
export function signLayer(
  writing: Writing,
  key: SigningKey,
  options: LayerOptions,
  over: (protectedBytes: Uint8Array) => Authenticated,
): Awaitable<readonly [Uint8Array, LabelMap, Uint8Array]> {
  const draft = draftLayer(options);
  const signer = readySigner(writing, key, draft.alg);
  addDefault(draft, HEADER_KID, signer.kid);
  const protectedBytes = sealProtected(draft, signer.algorithm.id);
  return andThen(
    signer.sign(over(protectedBytes)),
    (signature) => [protectedBytes, draft.unprotectedHeaders, signature] as const,
  );
}
