/** Building blocks for tools and formats on top of tokens. Programs do not need them. */
export { isMilliseconds, toSeconds } from './durations.ts';
export { ISSUER_RULES } from './issuer.ts';
export { CALL_RULES, checkSettings, DURATION, FUNCTION } from './settings.ts';
export type { Rule, Rules } from './settings.ts';
export { tokenBytes, type TokenInput } from './token-input.ts';
export { checkTimes } from './validation.ts';
export { VERIFIER_RULES } from './verifier.ts';
