import { expect, test } from '@jest/globals';
import { CoseError } from '@x/cose';
import { accepts, refuses } from '../src/check.ts';

const throwing = (error) => () => () => Promise.reject(error);
const outcome = (prepare) => refuses('', 'ERR_LIMIT_DEPTH', prepare).run();
const tooDeep = new CoseError('ERR_LIMIT_DEPTH', 'deep');

test('a refusal passes only with its own code', async () => {
  await expect(outcome(throwing(tooDeep))).resolves.toMatch(/^ERR_LIMIT_DEPTH in/);
  await expect(outcome(throwing(new CoseError('ERR_LIMIT_ITEMS', '')))).rejects.toThrow(
    'got ERR_LIMIT_ITEMS',
  );
  await expect(outcome(throwing(new RangeError('stack')))).rejects.toThrow('stack');
  await expect(outcome(() => () => 1)).rejects.toThrow('accepted');
});

test('an error while the input is built is no refusal', async () => {
  await expect(outcome(() => Promise.reject(tooDeep))).rejects.toBe(tooDeep);
});

test('an input below the limits must be accepted', async () => {
  await expect(accepts('', throwing(tooDeep)).run()).rejects.toBe(tooDeep);
});
