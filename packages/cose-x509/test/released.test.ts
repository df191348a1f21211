// The defaults that a released program may rely on.
import { expect, test } from '@jest/globals';
import { createX509Resolver, validateChain } from '@x/cose-x509';
import * as x509 from '@peculiar/asn1-x509';
import { extension, issue, issueCa, NOW, outcomeOf, pemOf, usage, Usage } from './issuing.ts';
import * as cose from '@x/cose';

const root = issueCa('Root');
const registry = cose.createRegistry(cose.ES256);

/** The outcome for a bare chain, and for a token that carries it. */
async function outcomes(leaf, trustAnchors = root.der) {
  const options = { trustAnchors, now: NOW };
  const token = await cose.createCwt({ sub: 'alice' }, await cose.importKey(leaf.pair.privateKey), {
    registry,
    protectedHeaders: { x5chain: leaf.der },
  });
  return [
    await outcomeOf(() => validateChain(leaf.der, options)),
    await outcomeOf(() => cose.verifyCwt(token, createX509Resolver(options), { registry })),
  ];
}

test.each([
  ['digitalSignature', 'valid'],
  ['nonRepudiation', 'ERR_X509_KEY_USAGE'],
  ['keyAgreement', 'ERR_X509_KEY_USAGE'],
  ['keyCertSign', 'ERR_X509_KEY_USAGE'],
])('a leaf for %s alone is %s', async (name, outcome) => {
  const leaf = issue('Leaf', root, { extensions: [usage(Usage[name])] });
  expect(await outcomes(leaf)).toEqual([outcome, outcome]);
});

const cut = { der: root.der.subarray(0, -1) };
test.each([
  ['DER', [root.der, cut.der]],
  ['PEM', [pemOf(root), pemOf(cut)]],
  ['one PEM file', pemOf(root) + pemOf(cut)],
])('one malformed trust anchor in %s refuses the call', async (_, anchors) => {
  const refusal = 'ERR_X509_MALFORMED';
  expect(await outcomes(issue('Leaf', root), anchors)).toEqual([refusal, refusal]);
});

test('a chain that names a CRL passes without it', async () => {
  const fullName = [new x509.GeneralName({ uniformResourceIdentifier: 'urn:example:crl' })];
  const distributionPoint = new x509.DistributionPointName({ fullName });
  const points = new x509.CRLDistributionPoints([
    new x509.DistributionPoint({ distributionPoint }),
  ]);
  const leaf = issue('Leaf', root, { extensions: [extension('2.5.29.31', points, false)] });
  expect(await outcomes(leaf)).toEqual(['valid', 'valid']);
});
