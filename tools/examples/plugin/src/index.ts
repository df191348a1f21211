// `cose --plugin` registers every plugin that a module exports.
export { BIP340 } from './algorithm.ts';
export { BIP340_KEY } from './key-type.ts';
