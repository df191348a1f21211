/** Building blocks for tools and formats on top of tokens. Programs do not need them. */
export { isMilliseconds, toSeconds } from './durations.ts';
