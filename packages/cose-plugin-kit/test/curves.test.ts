import { expect, test } from '@jest/globals';
import { ESB256 } from '@x/cose-algs-brainpool';
import { checkPlugin, pluginChecks } from '../src/index.ts';

const [shape] = ESB256.keys;
const { curve } = shape;
const declaring = (changes) => ({
  ...ESB256,
  generateKey: undefined,
  keys: [{ ...shape, curve: { ...curve, ...changes } }],
});
const d = curve.randomPrivateKey();
const point = curve.derivePoint(d);
const lenient = (method) => (input) => {
  try {
    return curve[method](input);
  } catch {
    return point;
  }
};

test('an algorithm without generateKey is checked with keys from its curve', async () => {
  await expect(checkPlugin(declaring({}))).resolves.toBeUndefined();
});

test.each([
  ['another crv than its row', { crv: 258 }, /those of its row/],
  ['the identifier of P-256', { oid: '1.2.840.10045.3.1.7' }, /built-in curve/],
  ['the name of P-256', { aliases: ['P-256'] }, /built-in curve/],
  ['aliases as text', { aliases: 'BP-256' }, /aliases must be/],
  ['no oid', { oid: undefined }, /oid must be/],
  ['an async check', { checkPoint: async () => point }, /checkPoint must be a function that/],
  ['its size in bits', { size: 256 }, /must have 256 bytes/],
  ['one private key', { randomPrivateKey: () => d }, /two keys have one point/],
  ['a check that lets all pass', { checkPoint: (given) => given }, /changed y was accepted/],
  [
    'no check of compressed points',
    {
      checkPoint: (given) =>
        given.length > 33 ? curve.checkPoint(given) : lenient('checkPoint')(given),
    },
    /every compressed point was accepted/,
  ],
  ['no check of d', { derivePoint: lenient('derivePoint') }, /d of zero was accepted/],
  ['a verifier that lets all pass', { verifyEcdsa: () => true }, /did not return false/],
])('a curve with %s fails', async (_, changes, problem) => {
  const failures = [];
  for (const { name, run } of pluginChecks(declaring(changes))) {
    if (/brainpool|shape/.test(name)) await run().catch((error) => failures.push(error.message));
  }
  expect(failures.join('\n')).toMatch(problem);
});
