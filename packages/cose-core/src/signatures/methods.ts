// Which of a plugin's methods the core calls.
import { CoseError } from '../errors.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import type { Authenticated } from '../layers/structure.ts';
import { isPending } from '../plugins/awaitable.ts';
import { backgroundOf } from '../plugins/background.ts';
import type { Awaitable, SignatureAlgorithm } from '../plugins/types.ts';

function holdingIfPending<T>(data: Authenticated, result: Awaitable<T>): Awaitable<T> {
  if (isPending(result)) data.hold?.();
  return result;
}

/** Has a plugin sign. */
export function callSign(
  algorithm: SignatureAlgorithm,
  key: CoseKey,
  data: Authenticated,
): Awaitable<Uint8Array> {
  if (data.streamed && (algorithm.sign || algorithm.signChunks))
    return data.streamed.sign(algorithm, key);
  const background = data.hold && backgroundOf(algorithm).signChunks;
  if (background) return holdingIfPending(data, background(key, data.chunks()));
  if (algorithm.signChunks) return algorithm.signChunks(key, data.chunks());
  if (algorithm.sign) return algorithm.sign(key, data.whole());
  throw new CoseError('ERR_UNSUPPORTED', `${algorithm.name} only verifies`);
}

/** Has a plugin verify. Nothing but `true` counts as valid. */
export function callVerify(
  algorithm: SignatureAlgorithm,
  key: CoseKey,
  data: Authenticated,
  signature: Uint8Array,
): Awaitable<unknown> {
  if (data.streamed) return data.streamed.verify(algorithm, key, signature);
  const background = data.hold && backgroundOf(algorithm).verifyChunks;
  if (background) return holdingIfPending(data, background(key, data.chunks(), signature));
  if (algorithm.verifyChunks) return algorithm.verifyChunks(key, data.chunks(), signature);
  return algorithm.verify(key, data.whole(), signature);
}
