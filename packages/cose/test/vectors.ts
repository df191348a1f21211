import { readFileSync } from 'node:fs';
import { decodeKey } from '../src/index.ts';

export const bytes = (text) => new Uint8Array(Buffer.from(text, 'hex'));
export const hex = (value) => Buffer.from(value).toString('hex');
export const keyOf = (text) => decodeKey(bytes(text));

function revive(_, value) {
  if (value?.hex !== undefined) return bytes(value.hex);
  if (value?.key !== undefined) return keyOf(value.key);
  return value?.seconds === undefined ? value : new Date(value.seconds * 1000);
}

/** A file of vectors/, with the bytes, keys and dates of its options and claims revived. */
export function load(name) {
  const file = new URL(`../../../vectors/${name}.json`, import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8'), revive);
}

/** A message with one bit changed at the end of a part of it, which is a view of it. */
export function tampered(message, part) {
  const copy = message.slice();
  copy[part.byteOffset + part.length - 1] ^= 1;
  return copy;
}
