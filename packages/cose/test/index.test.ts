import { expect, test } from '@jest/globals';
import * as cose from '../src/index.ts';

const ALGORITHMS = ['aes', 'chacha', 'ec', 'hmac', 'pq', 'rsa'].map((name) => `cose-algs-${name}`);

// Of two packages that export one name, `export *` would silently give neither.
test.each(['cose-core', 'cose-key', 'cwt', ...ALGORITHMS])('all of @x/%s is here', async (name) => {
  const exported = Object.entries(await import(`@x/${name}`));
  expect(exported.length).toBeGreaterThan(0);
  const here = new Map(Object.entries(cose));
  expect(exported.filter(([key, value]) => here.get(key) !== value)).toEqual([]);
});

test('the full registry has every plugin that is exported, and no other', () => {
  const { algorithms, keyTypes } = cose.createFullRegistry();
  const plugins = Object.values(cose).filter((value) => 'kind' in value);
  expect(new Set([...algorithms.values(), ...keyTypes.values()])).toEqual(new Set(plugins));
  expect(algorithms.get(-6)).toBe(cose.direct);
  expect([keyTypes.get(5), keyTypes.get(7)]).toEqual([cose.HSS_LMS_KEY, cose.AKP]);
});

test('each full registry is a new one', () => {
  cose.createFullRegistry().register({ ...cose.ES256, id: 'own' });
  expect(cose.createFullRegistry().algorithms.has('own')).toBe(false);
});
