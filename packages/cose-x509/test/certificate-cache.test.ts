import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { createRegistry, createSign1, ES256, importKey, verifySign1 } from '@x/cose';
import { sha256, verifierFor } from '../src/platform/web.ts';
import { ders, issue, issueCa, issueCrl, NOW, outcomeOf, serial } from './issuing.ts';

let checks;
jest.unstable_mockModule('../src/platform/node.ts', () => ({
  sha256,
  verifierFor:
    (spki) =>
    (...inputs) => {
      checks++;
      return verifierFor(spki)(...inputs);
    },
}));
const { createX509Resolver, validateChain } = await import('../src/index.ts');
const { CertificateCache } = await import('../src/certificate-cache.ts');
const { parseCertificate } = await import('../src/certificate.ts');

const registry = createRegistry(ES256);
const root = issueCa('Root');
const ca = issueCa('CA', root, serial(2));
const notAfter = new Date(NOW.getTime() + 60_000);
const leaf = issue('Leaf', ca, { ...serial(3), notAfter });
const key = await importKey(leaf.pair.privateKey.export({ type: 'pkcs8', format: 'pem' }));
const write = (...chain) =>
  createSign1(Uint8Array.of(1), key, { registry, unprotectedHeaders: { x5chain: ders(...chain) } });
const message = await write(leaf, ca);

const resolverWith = (options) => createX509Resolver({ trustAnchors: root.der, ...options });
const outcome = (resolver, bytes = message, options = {}) =>
  outcomeOf(() => verifySign1(bytes, resolver, { registry, ...options }));

beforeEach(() => {
  checks = 0;
  jest.spyOn(Date, 'now').mockReturnValue(NOW.getTime());
});
afterEach(() => void jest.restoreAllMocks());

/** A resolver that has just accepted the message. */
async function warm(options) {
  const resolver = resolverWith(options);
  expect(await outcome(resolver)).toBe('valid');
  checks = 0;
  return resolver;
}

test("a chain's signatures are checked once by each resolver", async () => {
  expect(await outcome(await warm(), message.slice())).toBe('valid');
  expect(checks).toBe(0);
  await outcome(resolverWith());
  expect(checks).toBe(2);
});

test("a CRL's signature is checked once, also for a copy of its bytes", async () => {
  const crls = [issueCrl(root), issueCrl(ca)];
  const validate = (given) =>
    validateChain(ders(leaf, ca), { trustAnchors: root.der, crls: given });
  await validate(crls);
  expect(checks).toBe(4);
  await validate(() => crls.map((crl) => crl.slice()));
  expect(checks).toBe(6);
});

test('a cached chain is refused once it expires', async () => {
  const resolver = await warm();
  Date.now.mockReturnValue(notAfter.getTime() + 1000);
  expect(await outcome(resolver)).toBe('ERR_X509_VALIDITY');
});

test.each([
  ['leaf', () => [issueCrl(root), issueCrl(ca, [[[3]]])]],
  ['CA', () => [issueCrl(root, [[[2]]]), issueCrl(ca)]],
])('a cached chain is refused once its %s is revoked', async (_, revoking) => {
  let crls = [issueCrl(root), issueCrl(ca)];
  const resolver = await warm({ crls: () => crls });
  crls = revoking();
  expect(await outcome(resolver)).toBe('ERR_X509_REVOKED');
});

test("the limits of each call hold for a cached chain, and so does the message's signature", async () => {
  const resolver = await warm();
  expect(await outcome(resolver, message, { limits: { maxOperations: 2 } })).toBe(
    'ERR_LIMIT_OPERATIONS',
  );
  const forged = message.with(-1, message.at(-1) ^ 1);
  expect(await outcome(resolver, forged)).toBe('ERR_SIGNATURE_INVALID');
});

test('a signature that held under some limits is checked again under others', async () => {
  const resolver = await warm();
  expect(await outcome(resolver, message, { limits: { minRsaBits: 3072 } })).toBe('valid');
  expect(checks).toBe(2);
});

test('a cached certificate helps no message that lacks it, or that differs from it by a bit', async () => {
  const resolver = await warm();
  expect(await outcome(resolver, await write(leaf))).toBe('ERR_X509_UNTRUSTED');
  const der = leaf.der.with(-1, leaf.der.at(-1) ^ 1);
  expect(await outcome(resolver, await write({ der }, ca))).toBe('ERR_X509_SIGNATURE');
});

test('one leaf on two paths gives a key for each, and each chain is a fresh copy', async () => {
  const otherRoot = issueCa('Other root');
  const crossed = issueCa('CA', otherRoot, { pair: ca.pair });
  const resolver = resolverWith({ trustAnchors: ders(root, otherRoot) });
  const first = await verifySign1(message, resolver, { registry });
  const second = await verifySign1(await write(leaf, crossed), resolver, { registry });
  resolver.chainOf(first.key)[0].der.fill(0);
  expect(resolver.chainOf(first.key).map(({ der }) => der)).toEqual(ders(leaf, ca, root));
  expect(resolver.chainOf(second.key).at(-1).subject).toBe('CN=Other root');
});

test.each([
  ['1,024 certificates', 100, 1024],
  ['512 KiB', 8192, 64],
])('the cache holds %s, and drops the least recently used', (_, length, fit) => {
  const cache = new CertificateCache();
  const [anchor, first, second] = ders(root, leaf, ca).map(parseCertificate);
  const sized = (certificate, id = certificate.id) => ({ ...certificate, id, der: { length } });
  const [used, unused] = [sized(first), sized(second)];
  for (const certificate of [used, unused, used]) cache.keep([certificate, anchor]);
  for (let at = 2; at < fit; at++) cache.keep([sized(first, String(at)), anchor]);
  expect(cache.parse(ca.der)).toBe(unused);
  cache.keep([sized(first, 'one more'), anchor]);
  expect(cache.parse(ca.der)).not.toBe(unused);
  expect(cache.parse(leaf.der)).toBe(used);
});
