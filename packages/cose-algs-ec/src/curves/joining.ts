// One plugin from two for the same algorithm on different curves. A key goes to the second if that
// lists its curve, and else to the first. The result has no method that the first lacks.
import type {
  CoseKey,
  KeyDerivationAlgorithm,
  KeyedAlgorithm,
  KeyWrapAlgorithm,
  RecipientAlgorithmBase,
  SignatureAlgorithm,
} from '@x/cose-core';
import { EC_CRV, HEADER_STATIC_KEY } from '@x/cose-core/iana';
import {
  backgroundOf,
  isArray,
  isLabelMap,
  withBackground,
  withIncremental,
} from '@x/cose-core/toolkit';

function pick<Plugin extends KeyedAlgorithm>(first: Plugin, second: Plugin, crv: unknown): Plugin {
  return second.keys.some((shape) => shape.crv === crv) ? second : first;
}

/** The result of a method that the first plugin was seen to have, and that the second always has. */
function present<T>(result: T | undefined): T {
  if (result === undefined) throw new TypeError('a method of the plugin gave no result');
  return result;
}

function joinKeyed<Plugin extends KeyedAlgorithm>(first: Plugin, second: Plugin): Plugin {
  const generateKey: KeyedAlgorithm['generateKey'] = (shape) =>
    present(pick(first, second, shape.crv).generateKey?.(shape));
  return {
    ...first,
    keys: [...first.keys, ...second.keys],
    ...(first.generateKey && { generateKey }),
  };
}

function joinMethods(first: SignatureAlgorithm, second: SignatureAlgorithm): SignatureAlgorithm {
  const joined = joinKeyed(first, second);
  const pluginFor = (key: CoseKey) => pick(first, second, key.crv);
  return {
    ...joined,
    signatureLengths(key, limits) {
      // A copy of this plugin for another algorithm or other curves has lengths of its own.
      if (this.id !== joined.id || this.keys !== joined.keys) return undefined;
      if (key) return pluginFor(key).signatureLengths?.(key, limits);
      const [some, more] = [first, second].map((each) => each.signatureLengths?.(key, limits));
      return isArray(some) && isArray(more) ? [...new Set([...some, ...more])] : undefined;
    },
    verify: (key, data, signature) => pluginFor(key).verify(key, data, signature),
    ...(first.sign && { sign: (key, data) => present(pluginFor(key).sign?.(key, data)) }),
    ...(first.signChunks && {
      signChunks: (key, chunks) => present(pluginFor(key).signChunks?.(key, chunks)),
    }),
    ...(first.verifyChunks && {
      verifyChunks: (key, chunks, signature) =>
        pluginFor(key).verifyChunks?.(key, chunks, signature) ?? false,
    }),
  };
}

export function joinSignatures(
  first: SignatureAlgorithm,
  second: SignatureAlgorithm,
): SignatureAlgorithm {
  const inBackground = (plugin: SignatureAlgorithm): SignatureAlgorithm => {
    const { signChunks, verifyChunks } = backgroundOf(plugin);
    return { ...plugin, ...(signChunks && { signChunks }), ...(verifyChunks && { verifyChunks }) };
  };
  const pluginFor = (key: CoseKey) => pick(first, second, key.crv);
  return withBackground(
    withIncremental(joinMethods(first, second), {
      startSign: (key) => pluginFor(key).startSign?.(key),
      startVerify: (key, signature) => pluginFor(key).startVerify?.(key, signature),
    }),
    joinMethods(inBackground(first), inBackground(second)),
  );
}

function joinRecipients<Plugin extends RecipientAlgorithmBase>(
  first: Plugin,
  second: Plugin,
): Plugin {
  const chooseSenderKeys: RecipientAlgorithmBase['chooseSenderKeys'] = (layer, trusted) => {
    // Where the sender is named by a kid, both choose alike.
    const sender = layer.getHeader(HEADER_STATIC_KEY);
    const plugin = isLabelMap(sender) ? pick(first, second, sender.get(EC_CRV)) : first;
    return plugin.chooseSenderKeys?.(layer, trusted) ?? [];
  };
  return { ...joinKeyed(first, second), ...(first.chooseSenderKeys && { chooseSenderKeys }) };
}

export function joinDerivations(
  first: KeyDerivationAlgorithm,
  second: KeyDerivationAlgorithm,
): KeyDerivationAlgorithm {
  return {
    ...joinRecipients(first, second),
    send: (key, layer) => pick(first, second, key.crv).send(key, layer),
    receive: (key, layer) => pick(first, second, key.crv).receive(key, layer),
  };
}

export function joinWraps(first: KeyWrapAlgorithm, second: KeyWrapAlgorithm): KeyWrapAlgorithm {
  return {
    ...joinRecipients(first, second),
    wrap: (key, contentKey, layer) => pick(first, second, key.crv).wrap(key, contentKey, layer),
    unwrap: (key, wrapped, layer) => pick(first, second, key.crv).unwrap(key, wrapped, layer),
  };
}
