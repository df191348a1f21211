import { createHash, createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, jest, test } from '@jest/globals';
import { createSignedData, verifySignedData } from '../../src/index.ts';
import {
  ecPair,
  edit,
  expectCode,
  expectPayload,
  pairOf,
  parse,
  payload,
  raw,
} from '../fixtures.ts';

const chain = parse(readFileSync(new URL('chain.json', import.meta.url)));
const signer = pairOf({ privateKey: createPrivateKey({ key: chain.leafKey, format: 'jwk' }) });
const certificates = [raw(chain.leaf)];
const trust = { trustAnchors: raw(chain.root), now: new Date('2030-01-01') };
const byId = [{ key: signer.key, reference: 'id' }];
const made = await createSignedData(payload, byId, { certificates });

test("an id is the SHA-1 of the certificate's SubjectPublicKeyInfo", () => {
  const spki = new X509Certificate(certificates[0]).publicKey.export({
    format: 'der',
    type: 'spki',
  });
  expect(parse(made).signatures[0].key).toEqual({
    id: createHash('sha1').update(spki).digest('base64url'),
  });
});

test('a chain to an anchor vouches for the key, and the result shows it', async () => {
  const result = await verifySignedData(made, [], { trust });
  expect(result.payload).toStrictEqual(payload);
  expect(result.chain.map(({ subject }) => subject)).toEqual(['CN=Test signer', 'CN=Test root']);
});

test('a chain proves nothing without its anchor, or out of its time', async () => {
  await expectCode(verifySignedData(made, []), 'ERR_KEY_NOT_FOUND');
  const other = { ...trust, trustAnchors: raw(chain.otherRoot) };
  await expectCode(verifySignedData(made, [], { trust: other }), 'ERR_X509_UNTRUSTED');
  const early = { ...trust, now: new Date('2000-01-01') };
  await expectCode(verifySignedData(made, [], { trust: early }), 'ERR_X509_VALIDITY');
});

test("someone else's chain does not vouch for a signer", async () => {
  const mallory = ecPair();
  const forged = await createSignedData(payload, [{ key: mallory.key }], { certificates });
  await expectCode(verifySignedData(forged, [], { trust }), 'ERR_KEY_NOT_FOUND');
  const renamed = edit(forged, (json) => (json.signatures[0].key = parse(made).signatures[0].key));
  await expectCode(verifySignedData(renamed, [], { trust }), 'ERR_SIGNATURE_INVALID');
  expect((await verifySignedData(forged, mallory.pub, { trust })).chain).toBeUndefined();
});

test("an id must be that of the certificate's key", async () => {
  const changed = edit(made, (json) => (json.signatures[0].key.id = 'AAAA'));
  await expectCode(verifySignedData(changed, [], { trust }), 'ERR_KEY_NOT_FOUND');
  const other = [{ key: ecPair().key, reference: 'id' }];
  await expectCode(createSignedData(payload, other, { certificates }), 'ERR_KEY_MISMATCH');
});

test("an id finds the caller's own key, but never stands without certificates", async () => {
  await expectPayload(verifySignedData(made, [ecPair().pub, signer.pub]));
  const bare = edit(made, (json) => delete json.certificates);
  await expectCode(verifySignedData(bare, signer.pub), 'ERR_X509_MISSING');
  await expectCode(createSignedData(payload, byId), 'ERR_X509_MISSING');
});

test("a certificatesURI is fetched once, by the caller's function alone", async () => {
  const certificatesURI = 'https://example.com/chain.json';
  const remote = await createSignedData(payload, [...byId, ...byId], { certificatesURI });
  await expectCode(verifySignedData(remote, [], { trust }), 'ERR_X509_MISSING');
  const fetchCertificates = jest.fn(() => JSON.stringify([chain.leaf]));
  await expectPayload(verifySignedData(remote, [], { trust, fetchCertificates, policy: 'all' }));
  const other = edit(remote, (json) => (json.certificatesURI = 'ftp://example.com/chain.json'));
  await expectCode(verifySignedData(other, [], { trust, fetchCertificates }), 'ERR_X509_MISSING');
  expect(fetchCertificates.mock.calls).toEqual([[certificatesURI]]);
});

test('the chain and the signature share one budget of operations', async () => {
  const within = (maxOperations) =>
    verifySignedData(made, [], { trust, limits: { maxOperations } });
  await expectPayload(within(2));
  await expectCode(within(1), 'ERR_LIMIT_OPERATIONS');
});

test('with trust.crls only the chain counts, and crls beside trust is refused', async () => {
  const verifying = verifySignedData(made, signer.key, { trust: { ...trust, crls: [] } });
  await expectCode(verifying, 'ERR_X509_REVOCATION_UNKNOWN');
  await expectCode(verifySignedData(made, [], { trust, crls: [] }), 'ERR_INVALID_ARGUMENT');
});
