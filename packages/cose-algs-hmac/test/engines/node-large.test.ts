import { expect, test } from '@jest/globals';
import { SHA_256 } from '../../src/node.ts';

// The pages are never written, so this takes address space and next to no memory.
test('node:crypto hashes 2 GiB, which it refuses in one piece', async () => {
  const digest = await SHA_256.digest(new Uint8Array(2 ** 31));
  // head -c 2G /dev/zero | sha256sum
  expect(Buffer.from(digest).toString('hex')).toBe(
    'a7c744c13cc101ed66c29f672f92455547889cc586ce6d44fe76ae824958ea51',
  );
}, 120_000);
