import { describe, expect, jest, test } from '@jest/globals';
import * as x509 from '@peculiar/asn1-x509';
import * as cose from '@x/cose';
import { der } from '@x/cose-core/toolkit';
import { createX509Resolver, validateChain } from '@x/cose-x509';
import {
  crlPemOf,
  ders,
  extension,
  issue,
  issueCa,
  issueCrl,
  NOW,
  outcomeOf,
  serial,
  usage,
  Usage,
} from './issuing.ts';

const REVOKED = 'ERR_X509_REVOKED';
const UNKNOWN = 'ERR_X509_REVOCATION_UNKNOWN';
const MALFORMED = 'ERR_X509_MALFORMED';

const pointName = (uniformResourceIdentifier) =>
  new x509.DistributionPointName({
    fullName: [new x509.GeneralName({ uniformResourceIdentifier })],
  });
const points = new x509.CRLDistributionPoints([
  new x509.DistributionPoint({ distributionPoint: pointName('urn:crl:a') }),
]);
const root = issueCa('Root');
const ca = issueCa('CA', root, serial(2));
const leaf = issue('Leaf', ca, {
  ...serial(0, 0xff),
  extensions: [extension('2.5.29.31', points)],
});
const LEAF = [0, 0xff];
const rootCrl = issueCrl(root);
const clear = issueCrl(ca, [[[7]]]);
const revoking = issueCrl(ca, [[LEAF]]);

const reason = (code) => extension('2.5.29.21', Uint8Array.of(10, 1, code), false);
const scope = (fields) => ({
  extensions: [extension('2.5.29.28', new x509.IssuingDistributionPoint(fields))],
});
const scopeOf = (...bytes) => ({
  extensions: [extension('2.5.29.28', Uint8Array.of(0x30, bytes.length, ...bytes))],
});
const unknown = (critical) => extension('1.2.3.4', Uint8Array.of(5, 0), critical);
const DELTA = { extensions: [extension('2.5.29.27', Uint8Array.of(2, 1, 1))] };
const LATER = { thisUpdate: '2030-05-20' };
const STALE = { nextUpdate: '2030-05-31T23:59:59Z' };

const validate = (crls, chain = [leaf, ca], options = {}) =>
  validateChain(ders(...chain), { trustAnchors: root.der, now: NOW, crls, ...options });
const outcome = (...args) => outcomeOf(() => validate(...args));
const crl = (entries, options) => issueCrl(ca, entries, options);

/** A CRL of no issuer, whose thisUpdate and nextUpdate are these GeneralizedTimes. */
function dated(...texts) {
  const algorithm = der.sequence(der.oid('1.2.840.10045.4.3.2'));
  const times = texts.map((text) => Uint8Array.of(0x18, text.length, ...Buffer.from(text)));
  const fields = der.sequence(algorithm, der.sequence(), ...times);
  return der.sequence(fields, algorithm, der.bitString(new Uint8Array(256)));
}

test.each([
  ['a CRL without it', 'valid', [clear]],
  ['a CRL with it', REVOKED, [revoking]],
  ['the negative serial number of the same bytes', 'valid', [crl([[[0xff]]])]],
  ['no CRL', UNKNOWN, []],
  ['a stale CRL', UNKNOWN, [crl([], STALE)]],
  ['a CRL in its first and last second', 'valid', [crl([], { thisUpdate: NOW, nextUpdate: NOW })]],
  ['a stale CRL beside a current one', 'valid', [crl([], STALE), clear]],
  ['a stale CRL with it, beside a current one', REVOKED, [clear, crl([[LEAF]], STALE)]],
  ['a future CRL', UNKNOWN, [crl([], { thisUpdate: '2030-06-01T00:00:01Z' })]],
  ['no nextUpdate', UNKNOWN, [crl([], { nextUpdate: undefined })]],
  ['an older CRL before one that revokes', REVOKED, [clear, crl([[LEAF]], LATER)]],
  ['an older CRL after one that revokes', REVOKED, [crl([[LEAF]], LATER), clear]],
  ['a later CRL that forgets it', REVOKED, [revoking, crl([], LATER)]],
  ['a hold', REVOKED, [crl([[LEAF, reason(6)]]), clear]],
  ['a hold that is lifted', 'valid', [crl([[LEAF, reason(6)]]), crl([], LATER)]],
  ['a hold after a revocation', REVOKED, [crl([[LEAF], [LEAF, reason(6)]]), crl([], LATER)]],
  ['removeFromCRL', UNKNOWN, [crl([[LEAF, reason(8)]])]],
  ["another key's CRL", UNKNOWN, [issueCrl(issueCa('CA', root))]],
  ["another key's CRL with it", 'valid', [issueCrl(issueCa('CA', root), [[LEAF]]), clear]],
  ["the root's key under the CA's name", UNKNOWN, [issueCrl({ ...root, subject: ca.subject })]],
  ['an unknown extension', 'valid', [crl([], { extensions: [unknown(false)] })]],
  ['an unknown critical extension', UNKNOWN, [crl([], { extensions: [unknown(true)] })]],
  ['the same in another entry', UNKNOWN, [crl([[[7], unknown(true)]])]],
  ['a delta CRL beside its base', UNKNOWN, [clear, crl([[LEAF]], { ...DELTA, ...LATER })]],
  ['a delta CRL before a complete one', 'valid', [crl([], DELTA), crl([], LATER)]],
  ['an indirect CRL', UNKNOWN, [crl([], scopeOf(0x84, 1, 0xff))]],
  [
    'its distribution point',
    'valid',
    [crl([], scope({ distributionPoint: pointName('urn:crl:a') }))],
  ],
  [
    'another distribution point',
    UNKNOWN,
    [crl([], scope({ distributionPoint: pointName('urn:crl:b') }))],
  ],
  ['a CRL of leaves', 'valid', [crl([], scopeOf(0x81, 1, 0xff))]],
  ['a CRL of CAs', UNKNOWN, [crl([], scopeOf(0x82, 1, 0xff))]],
  ['a CRL of some reasons', UNKNOWN, [crl([], scopeOf(0x83, 2, 5, 0x60))]],
  [
    'CRLs of all reasons',
    'valid',
    [crl([], scopeOf(0x83, 2, 5, 0x60)), crl([], scopeOf(0x83, 3, 7, 0x1f, 0x80))],
  ],
  ['a scope out of order', MALFORMED, [crl([], scopeOf(0x82, 1, 0xff, 0x81, 1, 0))]],
  ['a CRL in whole seconds', 'valid', [clear, dated('20500101000000Z', '20510101000000Z')]],
  ['a fraction in thisUpdate', MALFORMED, [clear, dated('20500101000000.5Z', '20510101000000Z')]],
  [
    'a fraction in nextUpdate',
    MALFORMED,
    [clear, dated('20500101000000Z', '20510101000000.0001Z')],
  ],
  ['a CRL that is cut short', MALFORMED, [clear, revoking.subarray(0, -1)]],
  ['a byte after the CRL', MALFORMED, [Uint8Array.of(...clear, 0)]],
  ['a certificate', MALFORMED, [ca.der]],
  ['an empty text', MALFORMED, ['']],
  ['a member that is undefined', 'ERR_INVALID_ARGUMENT', [clear, undefined]],
])('a leaf with %s: %s', async (_, expected, crls) => {
  expect(await outcome([rootCrl, ...crls])).toBe(expected);
});

test('an entry whose serial number is padded still counts', async () => {
  expect(await outcome([rootCrl, crl([[[0, ...LEAF]]])])).toBe(REVOKED);
});

test('a CA that has changed its key may sign its CRL with the key above', async () => {
  const renewed = issueCa('Root', root, serial(9));
  const chain = [issue('Leaf', renewed, serial(10)), renewed];
  expect(await outcome(rootCrl, chain)).toBe('valid');
  expect(await outcome(issueCrl(root, [[[10]]]), chain)).toBe(REVOKED);
  // No key speaks for its own certificate.
  expect(await outcome(issueCrl(renewed), chain)).toBe(UNKNOWN);
});

test('every certificate below the anchor needs its CRL', async () => {
  expect(await outcome([clear])).toBe(UNKNOWN);
  expect(await outcome([])).toBe(UNKNOWN);
  await expect(validate([issueCrl(root, [[[2], reason(2)]]), clear])).rejects.toMatchObject({
    code: REVOKED,
    message: 'certificate "CN=CA" is revoked (cACompromise)',
  });
  expect(await outcome(clear, [leaf], { trustAnchors: ca.der })).toBe('valid');
});

test('only undefined means that no CRLs are given', async () => {
  expect(await outcome(undefined, [ca], {})).toBe('valid');
  for (const crls of [null, false, true, {}, Promise.resolve(rootCrl)]) {
    expect(await outcome(crls, [ca])).toBe('ERR_INVALID_ARGUMENT');
  }
  await expect(validate(undefined, [ca], { crl: rootCrl })).rejects.toThrow('use crls');
});

test('PEM is read as text and as bytes', async () => {
  const pem = crlPemOf(rootCrl) + crlPemOf(revoking);
  for (const crls of [pem, Buffer.from(pem), Buffer.from(`\ufeff${pem}`, 'utf16le')]) {
    expect(await outcome(crls)).toBe(REVOKED);
  }
  expect(await outcome(crlPemOf(rootCrl) + crlPemOf(clear) + pem.slice(0, 99))).toBe(MALFORMED);
});

test.each([
  ['has lost a dash', crlPemOf(revoking).slice(1)],
  ['has lost its BEGIN line', crlPemOf(revoking).replace(/^.*\r\n/, '')],
  ['has the old label', crlPemOf(revoking).replaceAll('X509 ', '')],
  ["has a word processor's dashes", crlPemOf(revoking).replaceAll('-----', '\u2014\u2013')],
  ['is DER', revoking],
])('among PEM, a CRL that %s is not passed over', async (_, damaged) => {
  const others = Buffer.from(`Issuer: Root\n${crlPemOf(rootCrl)}${crlPemOf(clear)}`);
  expect(await outcome(others)).toBe('valid');
  expect(await outcome(Buffer.concat([others, Buffer.from(damaged)]))).toBe(MALFORMED);
});

test.each([
  [Usage.keyCertSign, UNKNOWN],
  [Usage.keyCertSign | Usage.cRLSign, 'valid'],
])('a CA with the key usage %i: %s', async (flags, expected) => {
  const limited = issueCa('CA', root, { pair: ca.pair, extensions: [usage(flags)] });
  expect(await outcome([rootCrl, clear], [leaf, limited])).toBe(expected);
});

test('no second path gets round a revoked certificate', async () => {
  const again = issueCa('CA', root, { pair: ca.pair, ...serial(3) });
  const crls = [issueCrl(root, [[[2]]]), clear];
  expect(await outcome(crls, [leaf, again])).toBe('valid');
  expect(await outcome(crls, [leaf, again, ca])).toBe(REVOKED);
  expect(await outcome(crls, [leaf, ca, again])).toBe(REVOKED);
  expect(await outcome([rootCrl, revoking], [leaf, ca, again])).toBe(REVOKED);
});

test('a path that cannot be checked leaves room for one that can', async () => {
  const other = issueCa('Other');
  const cross = issueCa('CA', other, { pair: ca.pair });
  const options = { trustAnchors: ders(other, root) };
  const { chain } = await validate([rootCrl, clear], [leaf, cross, ca], options);
  expect(chain.at(-1).subject).toBe('CN=Root');
});

describe('a function', () => {
  test('is asked from the anchor down', async () => {
    const asked = [];
    await validate(async ({ subject }, { issuer, urls }) => {
      asked.push([subject, issuer.subject, urls]);
      return [rootCrl, clear];
    });
    expect(asked).toEqual([
      ['CN=CA', 'CN=Root', []],
      ['CN=Leaf', 'CN=CA', ['urn:crl:a']],
    ]);
  });

  test('sees nothing that is forged, or under a revoked CA', async () => {
    const crls = jest.fn(() => issueCrl(root, [[[2]]]));
    expect(await outcome(crls, [issue('Leaf', issueCa('CA')), ca])).toBe('ERR_X509_SIGNATURE');
    expect(await outcome(crls)).toBe(REVOKED);
    expect(crls.mock.calls.map(([{ subject }]) => subject)).toEqual(['CN=CA']);
  });

  test.each([undefined, null, [], true, '<html>', new Uint8Array(0)])(
    'that gives %p',
    async (result) => {
      expect(await outcome(() => result)).toBe(UNKNOWN);
    },
  );

  test('that throws is the cause', async () => {
    const cause = new Error('down');
    await expect(validate(() => Promise.reject(cause))).rejects.toMatchObject({
      code: UNKNOWN,
      cause,
    });
  });

  test('counts as an operation', async () => {
    const limits = { maxOperations: 3 };
    expect(await outcome(() => [rootCrl, clear], [leaf, ca], { limits })).toBe(
      'ERR_LIMIT_OPERATIONS',
    );
  });
});

describe('what is kept', () => {
  test.each([0, 3])('a change to a buffer at offset %i is noticed', async (offset) => {
    const buffer = new Uint8Array(offset + rootCrl.length).subarray(offset);
    buffer.set(rootCrl);
    for (const at of [0, 20, 45, 60, buffer.length - 9, buffer.length - 1]) {
      expect(await outcome(buffer, [ca])).toBe('valid');
      buffer[at] ^= 1;
      expect([UNKNOWN, MALFORMED]).toContain(await outcome(buffer, [ca]));
      buffer[at] ^= 1;
    }
  });

  test('the time is judged on every call', async () => {
    expect(await outcome([rootCrl, clear])).toBe('valid');
    expect(await outcome([rootCrl, clear], [leaf, ca], { now: new Date('2030-08-01') })).toBe(
      UNKNOWN,
    );
  });

  test('a resolver keeps a copy of its data, and asks its function each time', async () => {
    const registry = cose.createRegistry(cose.ES256);
    const message = await cose.createSign1(
      new Uint8Array(1),
      await cose.importKey(leaf.pair.privateKey),
      {
        registry,
        protectedHeaders: { x5chain: ders(leaf, ca) },
      },
    );
    const crls = [rootCrl, clear.slice()];
    const resolvers = [crls, () => crls].map((each) =>
      createX509Resolver({ trustAnchors: root.der, now: NOW, crls: each }),
    );
    const outcomes = () =>
      Promise.all(
        resolvers.map((keys) => outcomeOf(() => cose.verifySign1(message, keys, { registry }))),
      );
    expect(await outcomes()).toEqual(['valid', 'valid']);
    crls.pop().fill(0);
    crls.push(revoking);
    expect(await outcomes()).toEqual(['valid', REVOKED]);
  });
});

describe('among the signatures of a COSE_Sign, one that could not be checked', () => {
  const registry = cose.createRegistry(cose.ES256);
  const signers = {
    unchecked: [leaf, ca],
    untrusted: [issue('Stranger', issueCa('Other'))],
    revoked: [issue('Revoked', root, serial(9))],
    good: [issue('Good', root, serial(10))],
  };
  const crls = issueCrl(root, [[[9]]]);
  const keys = createX509Resolver({ trustAnchors: root.der, now: NOW, crls });

  test.each([
    ['any', 'untrusted revoked unchecked', UNKNOWN],
    ['any', 'unchecked revoked', UNKNOWN],
    ['any', 'revoked untrusted', REVOKED],
    ['any', 'unchecked good', 'valid'],
    [2, 'good revoked unchecked', UNKNOWN],
    [2, 'good revoked', 'ERR_SIGNATURE_POLICY'],
    ['all', 'good unchecked', UNKNOWN],
  ])('under the policy %s, of %s: %s', async (policy, names, expected) => {
    const signing = names.split(' ').map(async (name) => ({
      key: await cose.importKey(signers[name][0].pair.privateKey),
      protectedHeaders: { x5chain: ders(...signers[name]) },
    }));
    const message = await cose.createSign(new Uint8Array(1), await Promise.all(signing), {
      registry,
    });
    const verify = () => cose.verifySign(message, keys, { registry, policy });
    expect(await outcomeOf(verify)).toBe(expected);
  });
});
