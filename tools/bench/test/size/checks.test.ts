import { expect, test } from '@jest/globals';
import { checkBudget } from '../../src/size/budgets.ts';
import { checkIsolation } from '../../src/size/isolation.ts';

test.each([
  [100, []],
  [101, []],
  [120, []],
  [121, ['121 B is over the ceiling of 120 B']],
])('with a target of 100 and a ceiling of 120, %i bytes gives %j', (size, faults) => {
  expect(checkBudget({ name: 'bundle', target: 100, ceiling: 120 }, size).faults).toEqual(faults);
});

const algorithm = (name) => ({ entry: 'ec/webcrypto', exported: name, name, curves: [1] });

test.each([
  ['f("ESP256","P-256")', 'own.js', []],
  ['f("ESP256","ES384")', 'own.js', ['pulls in ES384']],
  ['var ESP256=f(),ES3842=f()', 'own.js', ['pulls in ES384']],
  ['var ESP256=f(),p384=g()', 'own.js', ['pulls in P-384']],
  ['f("ESP256","AES-GCM")', 'own.js', ['pulls in AES-GCM']],
  ['f("ESP256")', '@noble/hashes/sha2.js', ['pulls in @noble/hashes/sha2.js']],
  ['f()', 'own.js', ['its own name is not recognised in the bundle']],
])('the bundle %s from %s gives %j', (code, module, faults) => {
  const subject = { ...algorithm('ESP256'), code, modules: new Map([[module, 1]]) };
  expect(checkIsolation(subject, ['ESP256', 'ES384'].map(algorithm))).toEqual(faults);
});
