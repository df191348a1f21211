import { generateKeyPairSync, sign } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import * as cose from '@x/cose';
import { createX509Resolver, importTrustAnchors, validateChain } from '@x/cose-x509';
import { issue, issueCa, issueCrl, NOW, serial } from '@x/test-fixtures/certificates';
import { ENGINES, expectRefusal, PAYLOAD } from './fixtures.ts';

const on = (namedCurve) => ({ pair: generateKeyPairSync('ec', { namedCurve }) });
const root = issueCa('Root', undefined, on('brainpoolP512r1'));
const ca = issueCa('CA', root, on('brainpoolP384r1'));
const leaf = issue('Leaf', ca, { ...on('brainpoolP256r1'), ...serial(9) });
const chain = [leaf.der, ca.der];
const trust = { trustAnchors: importTrustAnchors(root.der).anchors, now: NOW };

describe.each(ENGINES)('%s', (_, { withBrainpool }) => {
  const registry = withBrainpool(cose.createRegistry(cose.ES256));
  const validate = (certificates, more) =>
    validateChain(certificates, { ...trust, registry, ...more });

  test('the resolver follows a chain over the three curves', async () => {
    const key = await cose.importKey(leaf.pair.privateKey, { registry });
    const unprotectedHeaders = new Map([[33, chain]]);
    const message = await cose.createSign1(PAYLOAD, key, { registry, alg: -7, unprotectedHeaders });
    const resolver = createX509Resolver(trust);
    const verified = await cose.verifySign1(message, resolver, { registry });
    expect(resolver.chainOf(verified.key)).toHaveLength(3);
    const without = () =>
      cose.verifySign1(message, resolver, { registry: cose.createFullRegistry() });
    await expectRefusal(without, 'ERR_X509_SIGNATURE', /brainpoolP512r1.*@x\/cose-algs-brainpool/);
  });

  test('a certificate by another key, under another hash or by a twisted key is refused', async () => {
    const forged = issue('Leaf', { ...ca, ...on('brainpoolP384r1') });
    const mislabelled = issue('Leaf', ca, {
      signer: (signed) => sign('sha384', signed, ca.pair.privateKey),
    });
    for (const { der } of [forged, mislabelled]) {
      await expectRefusal(() => validate([der, ca.der]), 'ERR_X509_SIGNATURE', /does not verify/);
    }
    const twisted = issueCa('Root', undefined, on('brainpoolP256t1'));
    const under = () => validate(issue('Leaf', twisted).der, { trustAnchors: twisted.der });
    await expectRefusal(under, 'ERR_X509_SIGNATURE', /registered curve/);
  });

  test('CRLs by brainpool keys clear and revoke, and a forged one does neither', async () => {
    const under = (crl) => validate(chain, { crls: [issueCrl(root), crl] });
    expect((await under(issueCrl(ca))).key.crv).toBe(256);
    await expectRefusal(() => under(issueCrl(ca, [[[9]]])), 'ERR_X509_REVOKED');
    const forged = issueCrl({ ...ca, ...on('brainpoolP384r1') });
    await expectRefusal(() => under(forged), 'ERR_X509_REVOCATION_UNKNOWN');
  });
});

test('without the plugin, a leaf is refused with the name of its curve and of the package', async () => {
  for (const registry of [undefined, 'a setting of the program']) {
    const pinned = () => validateChain(leaf.der, { trustAnchors: leaf.der, now: NOW, registry });
    await expectRefusal(pinned, 'ERR_KEY_UNSUPPORTED', /brainpoolP256r1.*cose-algs-brainpool/);
  }
});
