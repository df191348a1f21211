import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { ES256 } from '@x/cose-algs-ec';
import { createRegistry } from '@x/cose-core';
import { createBudget } from '@x/cose-core/toolkit';
import { createX509Resolver, getCertificates, validateChain } from '../src/index.ts';
import { ders, extension, issue, issueCa, NOW, Usage, usage } from './issuing.ts';

const root = issueCa('Root');
const ca = issueCa('CA', root);
const [a, b] = ['A', 'B'].map((name) => issue(name, root));
const deep = issue('Deep', ca);
const context = () => ({ ...createBudget(), registry: createRegistry(ES256) });
const x5t = ({ der }) => [-16, createHash('sha256').update(der).digest()];
const buckets = (inProtected = [], unprotected = []) => ({
  protectedHeaders: new Map(inProtected),
  unprotectedHeaders: new Map(unprotected),
});

/** The subject of the leaf that is chosen, or the code and message of the refusal. */
async function leafOf(headers, options) {
  try {
    const resolver = createX509Resolver({ trustAnchors: root.der, now: NOW, ...options });
    const keys = await resolver(headers, context());
    return keys.map((key) => resolver.chainOf(key)[0].subject).join();
  } catch ({ code, message }) {
    return `${code} ${message}`;
  }
}

describe('the text label "x5chain"', () => {
  const text = ['x5chain', a.der];
  const other = [33, b.der];

  test.each([
    ['protected', [text], [], 'CN=A'],
    ['unprotected', [], [text], 'CN=A'],
    ['with an issuer', [], [['x5chain', ders(deep, ca)]], 'CN=Deep'],
    ['beside a protected 33', [text, other], [], 'CN=B'],
    ['beside an unprotected 33', [], [text, other], 'CN=B'],
    ['added to a protected 33', [other], [text], 'CN=B'],
    ['added to a protected bag', [[32, b.der]], [text], 'CN=B'],
    ['protected, with 33 added', [text], [other], 'CN=A'],
    ['protected, and added again', [text], [['x5chain', b.der]], 'CN=A'],
    ['with a value that is no chain', [['x5chain', 'ours']], [other], 'CN=B'],
  ])('%s', async (_, inProtected, unprotected, leaf) => {
    expect(await leafOf(buckets(inProtected, unprotected))).toBe(leaf);
  });

  test('meets requireProtected only where it is protected and decides', async () => {
    const strict = (...lists) => leafOf(buckets(...lists), { requireProtected: true });
    expect(await strict([text], [other])).toBe('CN=A');
    expect(await strict([], [text])).toMatch(/^ERR_X509_MISSING .*requireProtected/);
    expect(await strict([['x5chain', 'ours']], [other])).toMatch(/^ERR_X509_MISSING/);
  });

  test('is held to x5t', async () => {
    expect(await leafOf(buckets([[34, x5t(b)]], [text]))).toMatch(/^ERR_X509_THUMBPRINT/);
  });

  test('is in getCertificates', () => {
    expect(getCertificates(buckets([], [text, [32, b.der]]))).toEqual(ders(a, b));
  });
});

test.each(['33', '32', '34', '35', 'x5bag', 'x5t', 'x5u'])(
  'the text label "%s" is not read, and is named',
  async (label) => {
    const outcome = await leafOf(buckets([], [[label, a.der]]));
    expect(outcome).toMatch(new RegExp(`^ERR_X509_MISSING .*text label "${label}".*integer`));
  },
);

describe('leafCertificate', () => {
  test.each([
    ['no header', buckets(), a.der, /^CN=A$/],
    ['its issuer after it', buckets(), ders(deep, ca), /^CN=Deep$/],
    ['its issuer in the message', buckets([], [[33, ca.der]]), deep.der, /^CN=Deep$/],
    ['no issuer', buckets(), deep.der, /^ERR_X509_UNTRUSTED .*to certificates/],
    ['another root', buckets(), issue('Stranger').der, /^ERR_X509_UNTRUSTED/],
    ['another unprotected leaf', buckets([], [[33, b.der]]), a.der, /^CN=A$/],
    ['the same protected leaf', buckets([[33, a.der]]), a.der, /^CN=A$/],
    ['another protected leaf', buckets([[33, ders(b, a)]]), a.der, /^ERR_X509_UNTRUSTED .*check/],
    ['another protected bag', buckets([[32, b.der]]), a.der, /^ERR_X509_UNTRUSTED .*check/],
    ['its x5t', buckets([[34, x5t(a)]]), a.der, /^CN=A$/],
    ['another x5t', buckets([[34, x5t(b)]], [[32, b.der]]), a.der, /^ERR_X509_THUMBPRINT/],
    ['an x5u', buckets([[35, 'https://ca.example/a']]), a.der, /^CN=A$/],
    ['its issuer before it', buckets(), ders(ca, deep), /^ERR_INVALID_ARGUMENT .*begin with/],
    ['nothing in it', buckets([[33, a.der]]), [], /^ERR_INVALID_ARGUMENT/],
    ['null', buckets([[33, a.der]]), null, /^ERR_INVALID_ARGUMENT/],
  ])('with %s', async (_, headers, leafCertificate, outcome) => {
    expect(await leafOf(headers, { leafCertificate })).toMatch(outcome);
  });

  test('is refused by validateChain, which would ignore it', async () => {
    const call = validateChain(b.der, { trustAnchors: root.der, now: NOW, leafCertificate: a.der });
    await expect(call).rejects.toMatchObject({ code: 'ERR_INVALID_ARGUMENT' });
  });
});

const sent = (extensions) => buckets([[33, issue('C', root, { extensions }).der]]);

test.each([
  [/^ERR_X509_MISSING .*in leafCertificate/, buckets()],
  [/^ERR_X509_KEY_USAGE .*keyUsage to nonRepudiation$/, sent([usage(Usage.nonRepudiation)])],
  [/^ERR_X509_KEY_USAGE .*extendedKeyUsage/, sent([]), { extendedKeyUsage: '1.2.3' }],
  [/^ERR_X509_VALIDITY .*set now/, sent([]), { now: new Date(0) }],
  [/^ERR_X509_CRITICAL.*understoodExtensions/, sent([extension('1.2.3', Uint8Array.of(5, 0))])],
])('a refusal names its option: %s', async (says, headers, options = {}) => {
  expect(await leafOf(headers, options)).toMatch(says);
});
