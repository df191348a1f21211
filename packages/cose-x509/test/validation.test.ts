import { describe, expect, test } from '@jest/globals';
import * as x509 from '@peculiar/asn1-x509';
import { describeCertificate, validateChain } from '../src/index.ts';
import {
  basic,
  ders,
  extension,
  issue,
  issueCa,
  nameOf,
  NOW,
  outcomeOf,
  pemOf,
  purposes,
  Usage,
  usage,
} from './issuing.ts';

const root = issueCa('Root');
const ca = issueCa('CA', root);
const leaf = issue('Leaf', ca);
const validate = (chain, options) =>
  validateChain(ders(...chain), { trustAnchors: root.der, now: NOW, ...options });
const outcome = (chain, options) => outcomeOf(() => validate(chain, options));
const PAST = { notAfter: new Date('2030-02-01T00:00:00Z') };

/** The outcome where one of root, CA and leaf is made with other options. */
function outcomeWith(changes, options) {
  const top = issueCa('Root', undefined, changes.root);
  const middle = issueCa('CA', top, changes.ca);
  return outcome([issue('Leaf', middle, changes.leaf), middle], {
    trustAnchors: top.der,
    ...options,
  });
}

test('the result has the key of the leaf, and the chain up to the anchor', async () => {
  const { key, chain } = await validate([leaf, root, ca]);
  expect(Buffer.from(key.bytes(-2)).toString('base64url')).toBe(
    leaf.pair.publicKey.export({ format: 'jwk' }).x,
  );
  expect(chain.map(({ subject }) => subject)).toEqual(['CN=Leaf', 'CN=CA', 'CN=Root']);
  expect(chain[0]).toStrictEqual({
    der: leaf.der,
    subject: 'CN=Leaf',
    issuer: 'CN=CA',
    serialNumber: 'ab01',
    notBefore: new Date('2030-01-01T00:00:00Z'),
    notAfter: new Date('2030-12-31T23:59:59Z'),
  });
});

describe('trust', () => {
  test('a root in the chain is not trusted for being there', async () => {
    const trustAnchors = issueCa('Other').der;
    expect(await outcome([leaf, ca, root], { trustAnchors })).toBe('ERR_X509_UNTRUSTED');
    expect(await outcome([root], { trustAnchors })).toBe('ERR_X509_UNTRUSTED');
    expect(await outcome([leaf], { trustAnchors, certificates: ders(leaf, ca, root) })).toBe(
      'ERR_X509_UNTRUSTED',
    );
  });

  test("an anchor's name without its key is not enough", async () => {
    expect(await outcome([leaf, ca, root], { trustAnchors: issueCa('Root').der })).toBe(
      'ERR_X509_SIGNATURE',
    );
    expect(await outcome([issue('Leaf', issueCa('CA', root)), ca])).toBe('ERR_X509_SIGNATURE');
  });

  test('a missing intermediate may come from certificates', async () => {
    expect(await outcome([leaf])).toBe('ERR_X509_UNTRUSTED');
    expect(await outcome([leaf], { certificates: ca.der })).toBe('valid');
  });

  test('an intermediate or a pinned leaf can be the anchor', async () => {
    expect((await validate([leaf, ca, root], { trustAnchors: ca.der })).chain).toHaveLength(2);
    const pinned = { trustAnchors: leaf.der };
    expect((await validate([leaf], pinned)).chain).toHaveLength(1);
    expect(await outcome([leaf], { ...pinned, now: new Date('2031-06-01') })).toBe(
      'ERR_X509_VALIDITY',
    );
    expect(await outcome([issue('Leaf', ca)], pinned)).toBe('ERR_X509_UNTRUSTED');
    expect(await outcome([issue('Below', leaf), leaf], pinned)).toBe('ERR_X509_NOT_CA');
  });

  test('anchors may be PEM with several blocks, as text or bytes', async () => {
    const pem = `Bundle\n${pemOf(issueCa('Other'))}\n${pemOf(root)}`;
    for (const trustAnchors of [
      pem,
      [pem],
      Buffer.from(pem),
      Buffer.from(`\ufeff${pem}`, 'utf16le'),
    ]) {
      expect(await outcome([leaf, ca], { trustAnchors })).toBe('valid');
    }
    for (const trustAnchors of [pem.slice(0, -40), 'root.pem']) {
      expect(await outcome([leaf, ca], { trustAnchors })).toBe('ERR_X509_MALFORMED');
    }
  });

  test.each([
    { trustAnchors: [] },
    { trustAnchors: undefined },
    { trustAnchors: [7] },
    { now: new Date(NaN) },
    { now: 1_900_000_000 },
    { keyUsage: 'sign' },
    { extendedKeyUsage: 'codeSigning' },
    { understoodExtensions: '1.2.3' },
  ])('the option %j is refused', async (options) => {
    expect(await outcome([leaf, ca], options)).toBe('ERR_INVALID_ARGUMENT');
  });

  test('an empty chain is refused', async () => {
    expect(await outcome([])).toBe('ERR_X509_MISSING');
  });
});

test.each([
  ['2029-12-31T23:59:59.999Z', 'ERR_X509_VALIDITY'],
  ['2030-01-01T00:00:00.000Z', 'valid'],
  ['2030-12-31T23:59:59.999Z', 'valid'],
  ['2031-01-01T00:00:00.000Z', 'ERR_X509_VALIDITY'],
])('at %s the outcome is %s', async (time, expected) => {
  expect(await outcome([leaf, ca], { now: new Date(time) })).toBe(expected);
});

describe.each(['root', 'ca', 'leaf'])('the %s', (place) => {
  const having = (extensions, options) => outcomeWith({ [place]: { extensions } }, options);
  const NULL = Uint8Array.of(5, 0);

  test('must not have expired', async () => {
    expect(await outcomeWith({ [place]: PAST })).toBe('ERR_X509_VALIDITY');
  });

  test('must have the key usage for its place', async () => {
    const needed = place === 'leaf' ? Usage.digitalSignature : Usage.keyCertSign;
    expect(await having([usage(needed)])).toBe('valid');
    expect(await having([usage(0x7f - needed)])).toBe('ERR_X509_KEY_USAGE');
    expect(await having([extension('2.5.29.15', Uint8Array.of(3, 1, 0))])).toBe(
      'ERR_X509_KEY_USAGE',
    );
  });

  test('may have an unknown extension unless it is critical', async () => {
    expect(await having([extension('1.2.3', NULL, false)])).toBe('valid');
    expect(await having([extension('1.2.3', NULL)])).toBe('ERR_X509_CRITICAL_EXTENSION');
    expect(await having([extension('1.2.3', NULL)], { understoodExtensions: ['1.2.3'] })).toBe(
      'valid',
    );
  });

  test.each(['2.5.29.33', '2.5.29.36', '2.5.29.54'])(
    'may not have policy constraint %s',
    async (id) => {
      expect(await having([extension(id, NULL, false)])).toBe('ERR_X509_CRITICAL_EXTENSION');
    },
  );

  test('may not repeat an extension', async () => {
    expect(await having([usage(0x7f), usage(0x7f)])).toBe('ERR_X509_MALFORMED');
  });
});

test('a leaf cannot act as an issuer', async () => {
  for (const extensions of [[], [basic(false)], [usage(Usage.keyCertSign)]]) {
    const middle = issue('Middle', root, { extensions });
    expect(await outcome([issue('Leaf', middle), middle])).toBe('ERR_X509_NOT_CA');
  }
});

test('a path length counts the CAs below, but for self-issued ones', async () => {
  expect(await outcomeWith({ root: { pathLength: 1 }, ca: { pathLength: 0 } })).toBe('valid');
  expect(await outcomeWith({ root: { pathLength: 0 }, ca: { pathLength: 5 } })).toBe(
    'ERR_X509_PATH_LENGTH',
  );
  expect(await outcomeWith({ ca: { pathLength: -1 } })).toBe('ERR_X509_MALFORMED');
  const last = issueCa('Last', root, { pathLength: 0 });
  const [renewed, extra] = [issueCa('Last', last), issueCa('Extra', last)];
  expect(await outcome([issue('Leaf', renewed), renewed, last])).toBe('valid');
  expect(await outcome([issue('Leaf', extra), extra, last])).toBe('ERR_X509_PATH_LENGTH');
});

test('a required extended key usage must be in the leaf and allowed by each CA', async () => {
  const listing = (...ids) => ({ extensions: [purposes(...ids)] });
  const extendedKeyUsage = ['1.2.3', '1.2.4'];
  for (const [changes, expected] of [
    [{ leaf: listing('1.2.4') }, 'valid'],
    [{ leaf: listing('1.2.4'), ca: listing('2.5.29.37.0') }, 'valid'],
    [{}, 'ERR_X509_KEY_USAGE'],
    [{ leaf: listing('1.2.5', '2.5.29.37.0') }, 'ERR_X509_KEY_USAGE'],
    [{ leaf: listing('1.2.4'), ca: listing('1.2.3') }, 'ERR_X509_KEY_USAGE'],
  ]) {
    expect(await outcomeWith(changes, { extendedKeyUsage })).toBe(expected);
  }
  expect(await outcomeWith({ leaf: listing('1.2.5') })).toBe('valid');
});

describe('name constraints', () => {
  const subtrees = (base) =>
    new x509.GeneralSubtrees([new x509.GeneralSubtree({ base: new x509.GeneralName(base) })]);
  const constraint = (kind, base) => ({
    extensions: [
      extension('2.5.29.30', new x509.NameConstraints({ [kind]: subtrees(base) }), false),
    ],
  });
  const named = (name) => ({
    extensions: [
      extension('2.5.29.17', new x509.SubjectAlternativeName([new x509.GeneralName(name)])),
    ],
  });
  const [OUTSIDE, UNCHECKED] = ['ERR_X509_UNTRUSTED', 'ERR_X509_CRITICAL_EXTENSION'];

  test.each([
    ['dNSName', 'example.com', 'example.com', 'valid', OUTSIDE],
    ['dNSName', 'example.com', 'A.Example.COM', 'valid', OUTSIDE],
    ['dNSName', 'example.com', 'badexample.com', OUTSIDE, 'valid'],
    ['dNSName', '.example.com', 'example.com', OUTSIDE, 'valid'],
    ['dNSName', 'a.example.com', '*.example.com', OUTSIDE, OUTSIDE],
    ['dNSName', '', 'example.com', 'valid', OUTSIDE],
    ['dNSName', 'example.com', 'example.com.', UNCHECKED, UNCHECKED],
    ['rfc822Name', 'example.com', 'a@EXAMPLE.com', 'valid', OUTSIDE],
    ['rfc822Name', 'example.com', 'a@b.example.com', OUTSIDE, 'valid'],
    ['rfc822Name', '.example.com', 'a@b.example.com', 'valid', OUTSIDE],
    ['rfc822Name', 'a@example.com', 'ba@example.com', OUTSIDE, 'valid'],
    ['rfc822Name', 'example.com', 'example.com', UNCHECKED, UNCHECKED],
    ['uniformResourceIdentifier', 'example.com', 'https://example.com', UNCHECKED, UNCHECKED],
    ['iPAddress', '192.0.2.0/24', '192.0.2.1', UNCHECKED, UNCHECKED],
  ])('%s %j against %j', async (form, base, name, ifPermitted, ifExcluded) => {
    const under = (kind) =>
      outcomeWith({ root: constraint(kind, { [form]: base }), leaf: named({ [form]: name }) });
    expect([await under('permittedSubtrees'), await under('excludedSubtrees')]).toEqual([
      ifPermitted,
      ifExcluded,
    ]);
  });

  test('both lists apply, and none is lost for being out of order', async () => {
    const [permitA, excludeB] = ['a0053003820161', 'a1053003820162'];
    const under = (lists, dNSName) =>
      outcomeWith({
        ca: {
          extensions: [
            extension('2.5.29.30', Uint8Array.of(0x30, 14, ...Buffer.from(lists, 'hex'))),
          ],
        },
        leaf: named({ dNSName }),
      });
    expect(await under(permitA + excludeB, 'a')).toBe('valid');
    expect(await under(permitA + excludeB, 'c')).toBe(OUTSIDE);
    expect(await under(excludeB + permitA, 'c')).toBe('ERR_X509_MALFORMED');
  });

  test('an excluded name does not pass in a foreign string type', async () => {
    const middle = issueCa(
      'CA',
      root,
      constraint('excludedSubtrees', { directoryName: nameOf('a') }),
    );
    const visibleString = Uint8Array.of(0x1a, 1, 0x61).buffer;
    const fields = { subject: nameOf([['2.5.4.3', visibleString]], 'anyValue') };
    expect(await outcome([issue('a', middle), middle])).toBe(OUTSIDE);
    expect(await outcome([issue('a', middle, { fields }), middle])).toBe(UNCHECKED);
  });

  test('a subject must lie under a permitted directory name', async () => {
    const directoryName = nameOf([['2.5.4.10', 'ACME']], 'printableString');
    const middle = issueCa('CA', root, constraint('permittedSubtrees', { directoryName }));
    const of = (organisation) =>
      issue(
        [
          ['2.5.4.10', organisation],
          ['2.5.4.3', 'Leaf'],
        ],
        middle,
      );
    expect(await outcome([of('Acme'), middle])).toBe('valid');
    expect(await outcome([of('Acme 2'), middle])).toBe(OUTSIDE);
    expect(await outcome([issue('CA', middle), middle])).toBe(OUTSIDE);
  });

  test('a mailbox in the subject is constrained, and a name of another form is not', async () => {
    const middle = issueCa(
      'CA',
      root,
      constraint('permittedSubtrees', { rfc822Name: 'example.com' }),
    );
    expect(
      await outcome([issue([['1.2.840.113549.1.9.1', 'a@example.org']], middle), middle]),
    ).toBe(OUTSIDE);
    expect(await outcome([issue('Leaf', middle, named({ dNSName: 'example.org' })), middle])).toBe(
      'valid',
    );
  });
});

describe('path building', () => {
  test('a valid path is found beside forged and expired ones', async () => {
    const expired = issueCa('CA', root, { pair: ca.pair, ...PAST });
    const forged = issueCa('CA', issueCa('Root'), { pair: ca.pair });
    const { chain } = await validate([leaf, forged, expired, issueCa('CA', root), ca]);
    expect(chain[1].der).toStrictEqual(ca.der);
    expect(await outcome([leaf, expired, forged])).toBe('ERR_X509_VALIDITY');
  });

  test('CAs that certify each other end the search', async () => {
    const other = issueCa('Other', ca);
    const back = issueCa('CA', other, { pair: ca.pair });
    expect(await outcome([leaf, back, other])).toBe('ERR_X509_UNTRUSTED');
    expect(await outcome([issue('Leaf', issueCa('Other')), back, other, ca])).toBe(
      'ERR_X509_SIGNATURE',
    );
  });

  test('each signature counts as an operation', async () => {
    expect(await outcome([leaf, ca], { limits: { maxOperations: 2 } })).toBe('valid');
    expect(await outcome([leaf, ca], { limits: { maxOperations: 1 } })).toBe(
      'ERR_LIMIT_OPERATIONS',
    );
    const mesh = Array.from({ length: 12 }, () => issueCa('Root', root, { pair: root.pair }));
    expect(await outcome([issue('Leaf', issueCa('Root')), ...mesh])).toBe('ERR_LIMIT_OPERATIONS');
  });

  test('too many certificates are refused before they are read', async () => {
    const many = Array.from({ length: 1025 }, () => ({ der: Uint8Array.of(0x30, 0x80) }));
    expect(await outcome(many)).toBe('ERR_LIMIT_LAYERS');
  });

  test('names match whatever their string type, case and spacing', async () => {
    const fields = { issuer: nameOf(' ca ', 'printableString') };
    expect(await outcome([issue('Leaf', ca, { fields }), ca])).toBe('valid');
  });
});

describe('encoding', () => {
  test('the two signature algorithms must be equal', async () => {
    const outerAlgorithm = new x509.AlgorithmIdentifier({ algorithm: '1.2.840.10045.4.3.3' });
    expect(await outcomeWith({ leaf: { outerAlgorithm } })).toBe('ERR_X509_MALFORMED');
  });

  test('trailing bytes, a fourth part and extensions in version 1 are refused', async () => {
    const longer = Buffer.from([...ca.der, 5, 0]);
    expect(await outcome([leaf, { der: longer }])).toBe('ERR_X509_MALFORMED');
    longer.writeUInt16BE(longer.length - 4, 2);
    expect(await outcome([leaf, { der: longer }])).toBe('ERR_X509_MALFORMED');
    expect(await outcomeWith({ ca: { fields: { version: 0 } } })).toBe('ERR_X509_MALFORMED');
  });

  test('a critical flag or an extension is not lost for being out of place', () => {
    const hex = Buffer.from(
      issue('Leaf', root, { extensions: [extension('1.2.3', Uint8Array.of(5, 0))] }).der,
    ).toString('hex');
    const written = 'a30f300d300b06022a030101ff04020500';
    expect(hex).toContain(written);
    for (const moved of [
      'a30f300d300b06022a03040205000101ff',
      '0500a30d300b300906022a030101ff0400',
    ]) {
      expect(() => describeCertificate(Buffer.from(hex.replace(written, moved), 'hex'))).toThrow(
        expect.objectContaining({ code: 'ERR_X509_MALFORMED' }),
      );
    }
  });

  test('a change to any byte of a certificate is refused with a library error', async () => {
    const { der } = issue('Leaf', root, { extensions: [basic(false), usage(1)] });
    for (const [at, byte] of der.entries()) {
      expect([at, await outcome([{ der: der.with(at, byte ^ (1 << (at % 8))) }])]).toEqual([
        at,
        expect.stringMatching(/^ERR_X509_/),
      ]);
    }
  });

  test('a name is described without raw control characters or false separators', () => {
    const { der } = issue([
      ['2.5.4.10', 'Ä,CN=Admin'],
      ['2.5.4.3', '\u001b[2J\u202e'],
    ]);
    expect(describeCertificate(der).subject).toBe(String.raw`CN=\1b[2J\e2\80\ae,O=Ä\,CN=Admin`);
  });
});
