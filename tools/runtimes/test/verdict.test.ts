import { expect, test } from '@jest/globals';
import { problemsOf } from '../src/verdict.ts';

const passed = { name: 'a' };
const unsupported = { name: 'a', failure: { code: 'ERR_UNSUPPORTED', text: 'lacking' } };
const refused = { name: 'a', failure: { code: 'ERR_KEY_INVALID', text: 'refused' } };

test.each([
  ['a pass', [passed], [], []],
  ['a known gap', [unsupported], [/a/], []],
  ['a new gap', [unsupported], [], ['a: lacking']],
  ['another failure within a gap', [refused], [/a/], ['a: refused']],
  ['a gap that has closed', [passed], [/a/], ['a: passes, and is listed as a gap']],
  ['a gap that names nothing', [passed], [/b/], ['the gap /b/ matches no check']],
  ['an empty run', [], [], ['no check ran']],
])('%s is judged', (_, outcomes, patterns, problems) => {
  const gaps = patterns.map((checks) => ({ checks, code: 'ERR_UNSUPPORTED' }));
  expect(problemsOf(outcomes, gaps)).toEqual(problems);
});
