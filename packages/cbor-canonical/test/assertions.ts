import { expect } from '@jest/globals';
import { CborError } from '../src/index.ts';

export const bytes = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
export const hex = (data) => Buffer.from(data).toString('hex');
export const uint32 = (value) => value.toString(16).padStart(8, '0');

/** Asserts that `action` throws a CborError with this code, and returns the error. */
export function expectRefusal(action, code, offset?) {
  let error;
  try {
    action();
  } catch (caught) {
    error = caught;
  }
  expect(error).toBeInstanceOf(CborError);
  expect(error.code).toBe(code);
  if (offset !== undefined) expect(error.offset).toBe(offset);
  return error;
}
