import type { CoseKey, Registry } from '@x/cose';
import { fromBase64Url, toBase64Url } from './bytes.ts';
import { keyOf, type Frozen, type FrozenMessage, type Reading } from './frozen.ts';

/** What a message is made from. */
export interface Ingredients {
  readonly payload: Uint8Array;
  readonly registry: Registry;
  readonly key: (name: string) => CoseKey;
}

/** How to write one case. The generator freezes it once, and the suite writes it on each runtime. */
export interface Recipe extends Reading {
  /** Stable: a new name is a new case. */
  readonly name: string;
  readonly write: (ingredients: Ingredients) => Promise<Uint8Array>;
}

export async function writeRecipe(
  recipe: Recipe,
  frozen: Frozen,
  registry: Registry,
): Promise<FrozenMessage> {
  const { name: _name, write, ...reading } = recipe;
  const payload = fromBase64Url(frozen.payload);
  const message = await write({ payload, registry, key: (name) => keyOf(frozen, name) });
  return { ...reading, message: toBase64Url(message) };
}
