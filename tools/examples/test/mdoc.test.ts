import { expect, test } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { decodeUnverified, importKey } from '@x/cose';
import { issue, issueCa, NOW } from '@x/test-fixtures/certificates';
import { signRequest, verifyRequest } from '../src/mdoc.ts';

const root = issueCa('Root');
const intermediate = issueCa('Readers', root);
const reader = issue('Gate 4', intermediate);
const trust = { trustAnchors: root.der, now: NOW };
const session = { transcript: [null, null, 'one'], itemsRequest: encode(['age_over_18']) };

const key = await importKey(reader.pair.privateKey);
const message = await signRequest(session, key, [reader.der, intermediate.der]);

test('a request is untagged and detached, and names its signer under the root', async () => {
  expect(decodeUnverified(message)).toMatchObject({ tags: [], unverifiedContent: null });
  expect(await verifyRequest(message, session, trust)).toBe('CN=Gate 4');
});

test('a single certificate is sent as bytes', async () => {
  const single = await signRequest(session, key, [reader.der]);
  expect(decodeUnverified(single).unprotectedHeaders.get(33)).toEqual(reader.der);
  const anchored = { ...trust, trustAnchors: intermediate.der };
  expect(await verifyRequest(single, session, anchored)).toBe('CN=Gate 4');
});

test('a request is refused in another session, or under another root', async () => {
  const replayed = verifyRequest(message, { ...session, transcript: [null, null, 'two'] }, trust);
  await expect(replayed).rejects.toMatchObject({ code: 'ERR_SIGNATURE_INVALID' });
  const foreign = verifyRequest(message, session, { ...trust, trustAnchors: issueCa('Other').der });
  await expect(foreign).rejects.toMatchObject({ code: 'ERR_X509_UNTRUSTED' });
});
