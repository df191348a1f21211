import { expect, jest, test } from '@jest/globals';
import { concat, hex, registryWith, SIGN1, text } from '../fixtures.ts';

test.each([
  [2 ** 32 - 1, '5a ffffffff'],
  [2 ** 32, '5b 00000001 00000000'],
])('a payload of %i bytes is signed under the head %s', async (length, head) => {
  // Nothing reads the bytes of a detached payload but the plugin, so the length alone will do.
  const payload = Object.defineProperty(new Uint8Array(0), 'length', { value: length });
  const signChunks = jest.fn(() => new Uint8Array(64));
  const registry = registryWith({ ...SIGN1.plugin, signChunks });
  await SIGN1.write({ registry, detached: true }, SIGN1.writeKey(), payload);
  const [[, [start]]] = signChunks.mock.calls;
  expect(start).toEqual(concat(hex('846a'), text('Signature1'), hex(`43a10126 40 ${head}`)));
});
