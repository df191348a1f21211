import { expect, test } from '@jest/globals';
import { createSignedData, verifySignedData } from '@x/jsms';
import { ecPair, expectCode, payload } from './fixtures.ts';

const { key } = ecPair();
const message = await createSignedData(payload, [{ key }]);

test.each(['aad', 'externalAAD', 'ca', 'maxMessageBytes', 'Policy'])('%s is refused', (name) =>
  expectCode(verifySignedData(message, key, { [name]: 2 }), 'ERR_INVALID_ARGUMENT'),
);

test('the options of our other packages stay harmless', async () => {
  const options = { algorithms: ['ES256'], externalAad: payload, registry: {}, port: 80 };
  expect((await verifySignedData(message, key, options)).payload).toEqual(payload);
});

test('an inherited limit counts under allowWeak', () => {
  const options = { allowWeak: true, limits: Object.create({ maxMessageBytes: 8 }) };
  return expectCode(verifySignedData(message, key, options), 'ERR_LIMIT_MESSAGE_SIZE');
});

test('requireDetached refuses an embedded payload', () =>
  expectCode(
    verifySignedData(message, key, { requireDetached: true }),
    'ERR_PAYLOAD_NOT_DETACHED',
  ));
