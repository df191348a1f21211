import { expect, test } from '@jest/globals';
import * as toolkit from '@x/cose-core/toolkit';
import { pageAt } from './pages.ts';

test('the page lists each value of the toolkit once, and no other', () => {
  const listed = pageAt('docs/toolkit.md')
    .tables.flat()
    .flatMap(([names]) => names.match(/\w+/g));
  expect(listed.toSorted((a, b) => (a < b ? -1 : 1))).toEqual(Object.keys(toolkit).sort());
});
