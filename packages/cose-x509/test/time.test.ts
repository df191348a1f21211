import { expect, test } from '@jest/globals';
import { describeCertificate } from '../src/index.ts';
import { issue, outcomeOf } from './issuing.ts';

const { der } = issue('a', undefined, { notAfter: new Date('2060-12-31T23:59:59Z') });

test.each([
  ['300101000000Z', '280229000000Z', 'valid'],
  ['300101000000Z', '300230000000Z', 'ERR_X509_MALFORMED'],
  ['300101000000Z', '301301000000Z', 'ERR_X509_MALFORMED'],
  ['300101000000Z', '300101250000Z', 'ERR_X509_MALFORMED'],
  ['20601231235959Z', '99991231235959Z', 'valid'],
  ['20601231235959Z', '21000229000000Z', 'ERR_X509_MALFORMED'],
])('in place of %s, the time %s is %s', async (old, time, outcome) => {
  const changed = Buffer.from(der);
  changed.write(time, changed.indexOf(old));
  expect(await outcomeOf(() => describeCertificate(changed))).toBe(outcome);
});
