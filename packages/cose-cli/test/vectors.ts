import { readFileSync } from 'node:fs';

export const vectorFile = (name) =>
  JSON.parse(readFileSync(new URL(`../../../vectors/${name}.json`, import.meta.url), 'utf8'));

export const vector = (rfc, name) => vectorFile(rfc).vectors.find((each) => each.name === name);

export const bytesOf = (hex) => new Uint8Array(Buffer.from(hex, 'hex'));
export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
