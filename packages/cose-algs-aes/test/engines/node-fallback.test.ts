import * as nodeCrypto from 'node:crypto';
import { expect, jest, test } from '@jest/globals';
import { symmetricKey } from '@x/cose-core/toolkit';
import { nobleKeyWrap } from '../../src/engines/noble/key-wrap.ts';
import { A128GCM, AES_CCM_64_64_128 } from '../../src/noble.ts';

const bytes = (length) => new Uint8Array(length).fill(5);
const key = symmetricKey(bytes(16));
const sound = nobleKeyWrap();
const unknownCipher = () => {
  throw new Error('Unknown cipher');
};

test('the node entry works on a node:crypto without GCM, CCM and key wrap', async () => {
  const createCipheriv = jest.fn(unknownCipher);
  jest.unstable_mockModule('node:crypto', () => ({ ...nodeCrypto, createCipheriv }));
  const node = await import('../../src/node.ts');
  for (const [name, noble] of Object.entries({ A128GCM, AES_CCM_64_64_128 })) {
    const inputs = [key, bytes(node[name].nonceLength), bytes(20), bytes(3)];
    expect(await node[name].encrypt(...inputs)).toStrictEqual(noble.encrypt(...inputs));
  }
  expect(await node.A128KW.wrap(key, bytes(16))).toStrictEqual(sound.seal(key, bytes(16)));
  expect(createCipheriv).toHaveBeenCalledTimes(3);
});
