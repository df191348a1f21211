import { generateKeyPairSync, randomBytes, type KeyPairKeyObjectResult } from 'node:crypto';
import * as cose from '@x/cose';
import { importDsaOrDhKey } from '@x/jsms';
import { keyNameOf, SENDER_KEY } from '../vectors/algorithm-recipes.ts';
import { toBase64Url } from '../vectors/bytes.ts';
import { keyOf, keyRegistry, type Frozen } from '../vectors/frozen.ts';
import { KEY_FORMS } from '../vectors/key-forms.ts';
import { writeRecipe } from '../vectors/recipe.ts';
import { RECIPES } from '../vectors/recipes.ts';

declare module 'node:crypto' {
  // Node has this form, and its type declarations for version 20 leave it out.
  function generateKeyPairSync(type: 'dh', options: { group: string }): KeyPairKeyObjectResult;
}

const DSA_SIZES = { modulusLength: 2048, divisorLength: 256 };

function finiteFieldKey({ privateKey }: KeyPairKeyObjectResult) {
  return importDsaOrDhKey(privateKey.export({ type: 'pkcs8', format: 'der' }));
}

async function makeKey(name: string): Promise<cose.CoseKey> {
  if (name === 'DSA') return finiteFieldKey(generateKeyPairSync('dsa', DSA_SIZES));
  if (name === 'DH') return finiteFieldKey(generateKeyPairSync('dh', { group: 'modp14' }));
  const length = /^secret-(\d+)$/.exec(name)?.[1];
  if (length) return cose.keyFromSecret(randomBytes(Number(length)));

  const wanted = name === SENDER_KEY ? 'P-256' : name;
  for (const algorithm of keyRegistry.algorithms.values()) {
    if (algorithm.kind === 'hash') continue;
    const shape = algorithm.keys.find((each) => keyNameOf(algorithm, each) === wanted);
    if (!shape) continue;
    const key = await cose.generateKey(algorithm, { crv: shape.crv });
    // A key that is known by its curve, or as RSA, serves several algorithms.
    return shape.crv !== undefined || name === 'RSA'
      ? cose.withParameters(key, { alg: null })
      : key;
  }
  throw new Error(`no algorithm makes the key ${name}`);
}

/** Adds what is missing, and changes nothing that is there. Gives the names of the additions. */
export async function addMissing(frozen: Frozen): Promise<string[]> {
  const added: string[] = [];
  async function add<T>(table: Record<string, T>, name: string, make: () => T | Promise<T>) {
    if (Object.hasOwn(table, name)) return;
    try {
      table[name] = await make();
    } catch (cause) {
      throw new Error(`cannot freeze ${name}`, { cause });
    }
    added.push(name);
  }

  for (const name of RECIPES.flatMap(({ keys, senderKey }) => keys.concat(senderKey ?? []))) {
    await add(frozen.keys, name, async () =>
      toBase64Url(cose.encodeKey(await makeKey(name), { includePrivate: true })),
    );
  }
  for (const recipe of RECIPES) {
    await add(frozen.messages, recipe.name, () => writeRecipe(recipe, frozen, keyRegistry));
  }
  for (const [formName, form] of Object.entries(KEY_FORMS)) {
    for (const key of form.keys) {
      await add(frozen.exports, `${key} as ${formName}`, () =>
        form.write(keyOf(frozen, key), form),
      );
    }
  }
  return added;
}
