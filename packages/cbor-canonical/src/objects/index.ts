export { decodeObject } from './decode-object.ts';
export { encodeObject } from './encode-object.ts';
