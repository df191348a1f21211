import { expect, test } from '@jest/globals';
import { importTrustAnchors, validateChain } from '@x/cose-x509';
import { ders, extension, issue, issueCa, NOW, outcomeOf, pemOf } from './issuing.ts';

const [first, last] = [issueCa('First'), issueCa('Last')];
const leaf = issue('Leaf', last);
// cA as 01, where DER has ff.
const ber = issue('Ber', undefined, {
  extensions: [extension('2.5.29.19', Uint8Array.of(0x30, 3, 1, 1, 1))],
});
const validate = (trustAnchors) => validateChain(leaf.der, { trustAnchors, now: NOW });

test.each([
  ['DER', [...ders(first, ber), leaf.der.subarray(0, 50), last.der]],
  ['PEM', pemOf(first) + pemOf(ber) + pemOf(leaf).slice(0, 90) + pemOf(last)],
])('a list in %s gives its usable members, and names the others', async (_, list) => {
  const { anchors, skipped } = importTrustAnchors(list);
  expect(anchors.map(({ subject }) => subject)).toEqual(['CN=First', 'CN=Last']);
  expect(skipped).toMatchObject([
    {
      index: 1,
      subject: 'CN=Ber',
      error: { code: 'ERR_X509_MALFORMED', message: expect.stringMatching(/boolean/i) },
    },
    { index: 2, subject: undefined, error: { code: 'ERR_X509_MALFORMED' } },
  ]);
  expect((await validate(anchors)).chain).toHaveLength(2);
  await expect(validate(list)).rejects.toMatchObject({
    code: 'ERR_X509_MALFORMED',
    message: expect.stringContaining('certificate 2 of trustAnchors ("CN=Ber")'),
  });
});

test('anchors can be filtered, joined and cloned', async () => {
  const { anchors } = importTrustAnchors(ders(first, last));
  const lists = [anchors.slice(0, 1), [first.der, anchors[1]], structuredClone(anchors), []];
  expect(await Promise.all(lists.map((list) => outcomeOf(() => validate(list))))).toEqual([
    'ERR_X509_UNTRUSTED',
    'valid',
    'valid',
    'ERR_INVALID_ARGUMENT',
  ]);
});

test('anchors are not parsed again, and share no memory with the caller', async () => {
  const der = last.der.slice();
  const { anchors } = importTrustAnchors(der);
  for (const bytes of [der, anchors[0].der]) bytes.fill(0);
  expect((await validate(anchors)).chain[1].der).toEqual(last.der);
});

test('what is no list is refused', async () => {
  expect(await outcomeOf(() => importTrustAnchors(undefined))).toBe('ERR_INVALID_ARGUMENT');
  expect(await outcomeOf(() => validate(importTrustAnchors(last.der)))).toBe(
    'ERR_INVALID_ARGUMENT',
  );
});
