// The author's known answers: the only checks that show a plugin to be the algorithm that it names.
import { createRegistry, openMessage, type Plugin } from '@x/cose-core';
import { memberNames } from '@x/cose-core/toolkit';
import { demand, demandBytes, demandRefusal, type Checks } from './expectations.ts';
import { demandKeyRefused } from './kinds/key-type.ts';
import { verifyBare } from './kinds/signature.ts';
import type { MessageVector, PluginVector } from './types.ts';
import { watch, type Call } from './watching.ts';

async function checkMessage(plugin: Plugin, vector: MessageVector): Promise<void> {
  const { message, key, payload, plugins = [], options = {} } = vector;
  const calls: Call[] = [];
  const registry = createRegistry(watch(plugin, calls), plugins);
  const reading = { registry };
  for (const name of memberNames(options).filter((each) => each !== 'registry')) {
    Reflect.set(reading, name, Reflect.get(options, name));
  }
  const opened = await openMessage(message, key, reading);
  demandBytes(opened.payload, payload, 'the payload');
  const hasMethods = plugin.kind !== 'recipient' || plugin.method !== 'direct';
  demand(calls.length > 0 || !hasMethods, 'the message opened without the plugin');
}

async function checkVector(plugin: Plugin, vector: PluginVector): Promise<void> {
  if ('message' in vector) {
    await checkMessage(plugin, vector);
  } else if (plugin.kind === 'signature' && 'signature' in vector) {
    const verify = (): Promise<void> => verifyBare(plugin, vector);
    await (vector.valid === false
      ? demandRefusal('the signature', verify, 'ERR_SIGNATURE_INVALID', 'ERR_KEY_INVALID')
      : verify());
  } else if (plugin.kind === 'mac' && 'tag' in vector) {
    demandBytes(await plugin.mac(vector.key, vector.data), vector.tag, 'the tag');
  } else if (plugin.kind === 'encryption' && 'ciphertext' in vector) {
    const { key, nonce, plaintext, aad, ciphertext } = vector;
    demandBytes(await plugin.encrypt(key, nonce, plaintext, aad), ciphertext, 'the ciphertext');
    demandBytes(await plugin.decrypt(key, nonce, ciphertext, aad), plaintext, 'the plaintext');
  } else if (plugin.kind === 'hash' && 'digest' in vector) {
    demandBytes(await plugin.digest(vector.data), vector.digest, 'the digest');
  } else if (plugin.kind === 'keyType' && 'parameters' in vector) {
    if (vector.valid === false) await demandKeyRefused(plugin, 'the key', vector.parameters);
    else plugin.check(vector.parameters);
  } else {
    throw new Error(`this is no vector for a plugin of kind ${plugin.kind}`);
  }
}

export function vectorChecks(plugin: Plugin, vectors: readonly PluginVector[]): Checks {
  return Object.fromEntries(
    vectors.map((vector, i) => [`matches vector ${i}`, () => checkVector(plugin, vector)]),
  );
}
