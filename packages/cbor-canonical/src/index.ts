export { toHex } from './bytes.ts';
export {
  decode,
  decodeFirst,
  decodeWithin,
  type DecodeOptions,
  type DecodedPrefix,
} from './decode.ts';
export { diagnose } from './diagnose.ts';
export { encode, type EncodeOptions } from './encode.ts';
export { CborError, type CborErrorCode } from './error.ts';
export { fromUtf8, toUtf8 } from './utf8.ts';
export { CborFloat, CborSimple, CborTag, type Bytes, type CborValue } from './values.ts';
