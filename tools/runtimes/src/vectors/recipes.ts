import { createFullRegistry } from '@x/cose';
import { withBrainpool } from '@x/cose-algs-brainpool';
import { algorithmRecipes, BRAINPOOL_RECIPES, NONCE_RECIPES } from './algorithm-recipes.ts';
import { FIRMWARE_RECIPES } from './firmware.ts';
import { HISTORIC_RECIPES } from './historic-recipes.ts';
import { RECEIPT_RECIPES } from './receipts.ts';
import type { Recipe } from './recipe.ts';
import { STATUS_LIST_RECIPES } from './status-lists.ts';
import { STRUCTURE_RECIPES } from './structure-recipes.ts';

/** Every message that must be frozen. */
export const RECIPES: readonly Recipe[] = [
  ...algorithmRecipes(withBrainpool(createFullRegistry())),
  ...STRUCTURE_RECIPES,
  ...HISTORIC_RECIPES,
  ...NONCE_RECIPES,
  ...BRAINPOOL_RECIPES,
  ...STATUS_LIST_RECIPES,
  ...RECEIPT_RECIPES,
  ...FIRMWARE_RECIPES,
];
