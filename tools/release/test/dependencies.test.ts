// A program may install these packages from their tarballs alone, so none may need another of ours.
import { expect, test } from '@jest/globals';
import { publishedPackages } from '../src/workspace.ts';

const [CODEC, CORE] = ['@x/cbor-canonical', '@x/cose-core'];
const ALGORITHMS = ['aes', 'chacha', 'ec', 'hmac', 'pq', 'rsa'];

test.each([
  [CODEC, []],
  [CORE, [CODEC]],
  ['@x/cose-key', [CODEC, CORE]],
  ['@x/cwt', [CODEC, CORE]],
  ...ALGORITHMS.map((name) => [`@x/cose-algs-${name}`, [CORE]]),
])('of our packages, %s needs only %j', (name, released) => {
  const packages = publishedPackages().map(({ manifest }) => manifest);
  const { dependencies, peerDependencies, optionalDependencies } = packages.find(
    (each) => each.name === name,
  );
  const needed = { ...dependencies, ...peerDependencies, ...optionalDependencies };
  const gained = packages.filter((each) => each.name in needed && !released.includes(each.name));
  expect(gained.map((each) => each.name)).toEqual([]);
});
