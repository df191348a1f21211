// Takes an untagged message apart, so that a check can change one field of it.
import type { Label } from '@x/cose-core';
import { createBudget, decodeCbor, encodeCbor } from '@x/cose-core/toolkit';
import { isArray, isBytes, isLabelMap } from '@x/cose-core/toolkit';
import { demand } from './expectations.ts';

type Field = ReturnType<typeof decodeCbor>;

/** The fields of a message or of a recipient: RFC 9052 section 2. */
export type Layer = readonly Field[];
export const PROTECTED = 0;
export const UNPROTECTED = 1;
export const CONTENT = 2;
export const AUTHENTICATOR = 3;
export const RECIPIENTS = 4;

export function toLayer(value: Field): Layer {
  demand(isArray(value), 'a layer is no array');
  return value;
}

export function decodeLayer(message: Uint8Array): Layer {
  return toLayer(decodeCbor(message, createBudget()));
}

export function bytesAt(layer: Layer, at: number): Uint8Array {
  const field = layer[at];
  demand(isBytes(field), `field ${at} is no byte string`);
  return field;
}

/** The layer with one header set in one of its buckets. */
export function withHeader(layer: Layer, at: number, label: Label, value: Field): Layer {
  const bucket = at === PROTECTED ? decodeCbor(bytesAt(layer, at), createBudget()) : layer[at];
  demand(isLabelMap(bucket), 'a bucket is no map');
  const changed = new Map(bucket).set(label, value);
  return layer.with(at, at === PROTECTED ? encodeCbor(changed) : changed);
}
