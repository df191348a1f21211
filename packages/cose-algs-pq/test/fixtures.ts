import { readFileSync } from 'node:fs';

export const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));

export const vectors = (name) =>
  JSON.parse(readFileSync(new URL(`../../../vectors/${name}.json`, import.meta.url), 'utf8'));

export const flipped = (bytes, at) => bytes.with(at, bytes.at(at) ^ 1);

export function codeOf(action) {
  try {
    action();
    return 'accepted';
  } catch (error) {
    return error.code;
  }
}
