import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { decodeUnverified, importKey, keyFromSecret, toPublicKey } from '@x/cose';
import { decryptAs, encryptFor } from '../src/several-recipients.ts';

const document = new TextEncoder().encode('minutes of the meeting');
const phone = await importKey(generateKeyPairSync('x25519').privateKey, { kid: 'phone' });
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const archive = await importKey(rsa.privateKey, { kid: 'archive' });
const backup = keyFromSecret(randomBytes(32), { kid: 'backup' });
const message = await encryptFor(document, [toPublicKey(phone), toPublicKey(archive), backup]);

test('each reader gets the algorithm of its key, and the document', async () => {
  expect(decodeUnverified(message).layers.map(({ alg }) => alg)).toEqual([-31, -41, -5]);
  for (const key of [phone, archive, backup])
    expect(await decryptAs(message, key)).toEqual(document);
});

test('nobody else gets it', async () => {
  const stranger = await importKey(generateKeyPairSync('x25519').privateKey, { kid: 'phone' });
  await expect(decryptAs(message, stranger)).rejects.toMatchObject({
    code: 'ERR_DECRYPTION_FAILED',
  });
});
