import { expect, test } from '@jest/globals';
import { drawChart } from '../../src/speed/chart.ts';
import { formatResults } from '../../src/speed/report.ts';
import { compare } from '../../src/speed/rounds.ts';

test('sides alternate, the warm-up is left out, and the ratio is the median of the rounds', async () => {
  let order = '';
  const side = (name, rates) => () => {
    order += name;
    return rates.shift();
  };
  const result = await compare(side('a', [1, 10, 40, 90]), side('b', [999, 10, 5, 30]), {
    rounds: 3,
    milliseconds: 1,
  });
  expect(order).toBe('ababbaab');
  expect(result).toEqual({ ours: 40, theirs: 10, ratio: 3, low: 2, high: 5.5 });
});

test('a ratio just short of its target is shown as short, and as missed', () => {
  const row = {
    work: 'a < b',
    against: 'floor',
    target: 0.9,
    ours: 1,
    theirs: 1,
    ratio: 0.899,
    low: 0,
    high: 1,
  };
  expect(formatResults([row], [], false)).toMatch(/0\.89 .* 0\.9 +missed$/);
  expect(formatResults([{ ...row, ratio: 0.9 }], [], false)).toMatch(/met$/);
  expect(drawChart([{ ...row, against: 'jose' }])).toMatch(/>a &lt; b<[^]*>0\.89</);
});
