import { expect, test } from '@jest/globals';
import { candidateKeys, namesSoleKey } from '@x/cose-core/toolkit';
import { SECRET, secretKey, text, times } from '../fixtures.ts';

const named = (kid) => secretKey(SECRET, { kid });

test('the key with the kid comes before those with none', () => {
  const keys = [secretKey(), named('a'), named('b'), secretKey()];
  const order = [...candidateKeys(keys, text('a'))].map((key) => keys.indexOf(key));
  expect(order).toEqual([1, 0, 3]);
});

test('a list is searched once for a kid, also for one that is added later', () => {
  const list = times(50, (i) => named(`k${i}`));
  const read = new Set();
  const keys = new Proxy(list, {
    get(target, property) {
      if (target[property]?.kid) read.add(property);
      return target[property];
    },
  });
  const keysRead = (kid) => {
    read.clear();
    const [first] = candidateKeys(keys, text(kid));
    expect(first.kid).toEqual(text(kid));
    return read.size;
  };
  expect([keysRead('k20'), keysRead('k30')]).toEqual([50, 1]);
  list.push(named('late'));
  expect([keysRead('late'), keysRead('late')]).toEqual([51, 1]);
});

test('a kid names the sole key, and none of several', () => {
  const key = named('a');
  const sources = [key, [key], [key, named('b')], named('b'), secretKey(), () => key];
  expect(sources.map((keys) => namesSoleKey(keys, text('a')))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
