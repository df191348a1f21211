import { createHash } from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { ECDH_ES_A128KW, ES256 } from '@x/cose-algs-ec';
import { RSAES_OAEP_SHA_256 } from '@x/cose-algs-rsa';
import {
  createRegistry,
  createSign,
  createSign1,
  decodeUnverified,
  verifySign,
  verifySign1,
} from '@x/cose-core';
import { createBudget } from '@x/cose-core/toolkit';
import { importKey } from '@x/cose-key';
import { createX509Resolver, getCertificates } from '../src/index.ts';
import { ders, issue, issueCa, NOW, outcomeOf, pemOf, Usage, usage } from './issuing.ts';

const [X5BAG, X5CHAIN, X5T, X5U] = [32, 33, 34, 35];
const digest = (name, bytes) => createHash(name).update(bytes).digest();
const SHA_512 = {
  kind: 'hash',
  id: -44,
  name: 'SHA-512',
  digestLength: 64,
  digest: (data) => digest('sha512', data),
};
const registry = createRegistry(ES256, SHA_512, ECDH_ES_A128KW, RSAES_OAEP_SHA_256);

const root = issueCa('Root');
const ca = issueCa('CA', root);
const leaf = issue('Leaf', ca);
const other = issue('Other', ca);
const twin = issue('Twin', ca, { pair: leaf.pair });
const key = await importKey(leaf.pair.privateKey.export({ format: 'jwk' }));
const payload = Uint8Array.of(1);
const x5t = ({ der }) => [-16, digest('sha256', der)];
const resolverWith = (options) =>
  createX509Resolver({ trustAnchors: root.der, now: NOW, ...options });
const write = (protectedHeaders, unprotectedHeaders) =>
  createSign1(payload, key, { registry, protectedHeaders, unprotectedHeaders });

/** The subject of the leaf that verifies the message, or the code of the refusal. */
async function signer(protectedHeaders, unprotectedHeaders, options, limits) {
  const resolver = resolverWith(options);
  const message = await write(protectedHeaders, unprotectedHeaders);
  return await verifySign1(message, resolver, { registry, limits }).then(
    (result) => resolver.chainOf(result.key)[0].subject,
    (error) => error.code,
  );
}

describe.each([
  ['protected', (headers, options) => signer(headers, {}, options)],
  ['unprotected', (headers, options) => signer({}, headers, options)],
])('in the %s bucket', (_, read) => {
  const known = { certificates: ca.der };

  test.each([X5CHAIN, X5BAG])('header %i is one certificate or an array', async (label) => {
    expect(await read({ [label]: leaf.der }, known)).toBe('CN=Leaf');
    expect(await read({ [label]: [leaf.der] }, known)).toBe('CN=Leaf');
    expect(await read({ [label]: ders(leaf, ca) })).toBe('CN=Leaf');
    expect(await read({ [label]: ders(other, ca) })).toBe('ERR_SIGNATURE_INVALID');
    expect(
      await read({ [label]: ders(leaf, ca, root) }, { trustAnchors: issueCa('Else').der }),
    ).toBe('ERR_X509_UNTRUSTED');
  });

  test('the leaf is first in a chain, and anywhere in a bag', async () => {
    expect(await read({ [X5CHAIN]: ders(other, leaf, ca) })).toBe('ERR_SIGNATURE_INVALID');
    const bag = [Uint8Array.of(0), ...ders(root, issue('Stray'), other, ca, leaf, leaf)];
    expect(await read({ [X5BAG]: bag })).toBe('CN=Leaf');
  });

  test('x5t finds a known certificate, which still needs an anchor', async () => {
    const certificates = ders(twin, leaf, ca);
    expect(await read({ [X5T]: x5t(leaf) }, { certificates })).toBe('CN=Leaf');
    expect(await read({ [X5T]: [-44, digest('sha512', leaf.der)] }, { certificates })).toBe(
      'CN=Leaf',
    );
    expect(await read({ [X5T]: x5t(leaf) }, { trustAnchors: leaf.der })).toBe('CN=Leaf');
    expect(await read({ [X5T]: x5t(leaf) }, { certificates: leaf.der })).toBe('ERR_X509_UNTRUSTED');
    expect(await read({ [X5T]: x5t(leaf) })).toBe('ERR_X509_MISSING');
  });

  test('x5t must match the leaf beside it', async () => {
    expect(await read({ [X5T]: x5t(leaf), [X5CHAIN]: ders(leaf, ca) })).toBe('CN=Leaf');
    expect(await read({ [X5T]: x5t(leaf), [X5BAG]: ders(twin, leaf, ca) })).toBe('CN=Leaf');
    expect(await read({ [X5T]: x5t(ca), [X5CHAIN]: ders(leaf, ca) })).toBe('ERR_X509_THUMBPRINT');
    expect(await read({ [X5T]: x5t(twin), [X5BAG]: ders(leaf, ca) })).toBe('ERR_X509_THUMBPRINT');
  });
});

test.each([
  [{}, 'ERR_X509_MISSING'],
  [{ [X5CHAIN]: [] }, 'ERR_HEADER_INVALID'],
  [{ [X5CHAIN]: null }, 'ERR_HEADER_INVALID'],
  [{ [X5BAG]: ['text'] }, 'ERR_HEADER_INVALID'],
  [{ [X5T]: [-16] }, 'ERR_HEADER_INVALID'],
  [{ [X5U]: 1 }, 'ERR_HEADER_INVALID'],
  [{ [X5T]: [-14, new Uint8Array(2)] }, 'ERR_ALG_NOT_REGISTERED'],
  [{ [X5CHAIN]: new Uint8Array(0) }, 'ERR_X509_MALFORMED'],
  [{ [X5BAG]: new Uint8Array(2) }, 'ERR_X509_MALFORMED'],
])('the headers %j give %s', async (headers, code) => {
  // The writers refuse some of these, so the resolver gets them directly.
  const protectedHeaders = new Map(
    Object.entries(headers).map(([label, value]) => [Number(label), value]),
  );
  const layer = { protectedHeaders, unprotectedHeaders: new Map(), alg: -7 };
  expect(await outcomeOf(() => resolverWith()(layer, { ...createBudget(), registry }))).toBe(code);
});

test('an unprotected header cannot swap a protected leaf for another with its key', async () => {
  const swap = { [X5CHAIN]: ders(twin, ca) };
  expect(await signer({ [X5T]: x5t(leaf) }, swap)).toBe('ERR_X509_THUMBPRINT');
  expect(await signer({ [X5BAG]: leaf.der }, swap)).toBe('CN=Leaf');
  expect(await signer({ [X5BAG]: leaf.der }, { ...swap, [X5T]: x5t(twin) })).toBe(
    'ERR_X509_THUMBPRINT',
  );
  expect(await signer({ [X5CHAIN]: leaf.der }, { [X5BAG]: ders(twin, ca) })).toBe('CN=Leaf');
});

test('requireProtected refuses a leaf that the signature does not cover', async () => {
  const chain = { [X5CHAIN]: ders(leaf, ca) };
  const options = { requireProtected: true };
  expect(await signer({}, chain, options)).toBe('ERR_X509_MISSING');
  expect(await signer({ [X5T]: x5t(leaf) }, chain, options)).toBe('CN=Leaf');
});

test("x5u is followed only through the caller's function, and only when needed", async () => {
  const url = { [X5U]: 'https://example.com/chain' };
  const fetchCertificates = jest.fn(async () => pemOf(leaf) + pemOf(ca));
  expect(await signer(url, {})).toBe('ERR_X509_MISSING');
  expect(await signer(url, { [X5CHAIN]: ders(leaf, ca) }, { fetchCertificates })).toBe('CN=Leaf');
  expect(await signer(url, {}, { fetchCertificates })).toBe('CN=Leaf');
  expect(fetchCertificates.mock.calls).toEqual([[url[X5U]]]);
  expect(await signer({ ...url, [X5T]: x5t(twin) }, {}, { fetchCertificates })).toBe(
    'ERR_X509_THUMBPRINT',
  );
  expect(await signer(url, {}, { fetchCertificates, trustAnchors: other.der })).toBe(
    'ERR_X509_UNTRUSTED',
  );
  expect(
    await signer(url, {}, { fetchCertificates: () => Promise.reject(new Error('down')) }),
  ).toBe('ERR_X509_MISSING');
});

test("certificates use the call's budget of operations", async () => {
  const within = (maxOperations) =>
    signer({ [X5CHAIN]: ders(leaf, ca) }, {}, {}, { maxOperations });
  expect([await within(2), await within(3)]).toEqual(['ERR_LIMIT_OPERATIONS', 'CN=Leaf']);
});

test('an untrusted signer is passed over for a trusted one', async () => {
  const signers = [[issue('Self', undefined, { pair: leaf.pair })], [leaf, ca]].map((chain) => ({
    key,
    protectedHeaders: { [X5CHAIN]: ders(...chain) },
  }));
  const resolver = resolverWith();
  const result = await verifySign(await createSign(payload, signers, { registry }), resolver, {
    registry,
  });
  expect(resolver.chainOf(result.key).map(({ der }) => der)).toStrictEqual(ders(leaf, ca, root));
  expect(await outcomeOf(() => resolverWith().chainOf(result.key))).toBe('ERR_INVALID_ARGUMENT');
});

test.each([
  [ES256.id, 'digitalSignature'],
  [ECDH_ES_A128KW.id, 'keyAgreement'],
  [RSAES_OAEP_SHA_256.id, 'keyEncipherment'],
])('algorithm %i needs the key usage %s', async (alg, name) => {
  const resolve = (flags, options) => {
    const protectedHeaders = new Map([
      [X5CHAIN, issue('Leaf', root, { extensions: [usage(flags)] }).der],
    ]);
    const headers = { alg, protectedHeaders, unprotectedHeaders: new Map() };
    return outcomeOf(() => resolverWith(options)(headers, { ...createBudget(), registry }));
  };
  expect(await resolve(Usage[name])).toBe('valid');
  expect(await resolve(0x7f - Usage[name])).toBe('ERR_X509_KEY_USAGE');
  expect(await resolve(Usage.nonRepudiation, { keyUsage: 'nonRepudiation' })).toBe('valid');
});

test('getCertificates lists the chain and then the bag', async () => {
  const message = await write({ [X5BAG]: root.der }, { [X5CHAIN]: ders(leaf, ca) });
  expect(getCertificates(decodeUnverified(message))).toEqual(ders(leaf, ca, root));
});
