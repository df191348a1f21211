import { expect, test } from '@jest/globals';
import { createX509Resolver, validateChain } from '@x/cose-x509';
import { issue, issueCa, NOW } from './issuing.ts';

const root = issueCa('root');
const leaf = issue('leaf', root);
const trust = { trustAnchors: root.der, now: NOW };
const refusal = { code: 'ERR_INVALID_ARGUMENT', message: expect.stringContaining('no effect') };

test.each(['ca', 'crl', 'currentDate', 'eku', 'extendedkeyusage', 'servername', 'maxOperations'])(
  '%s is refused',
  async (name) => {
    const options = { ...trust, [name]: 1 };
    await expect(validateChain(leaf.der, options)).rejects.toMatchObject(refusal);
    expect(() => createX509Resolver(options)).toThrow(expect.objectContaining(refusal));
  },
);

test('other members stay harmless', async () => {
  const options = { ...trust, algorithms: ['ES256'], issuer: 'as', host: 'localhost' };
  expect((await validateChain(leaf.der, options)).chain).toHaveLength(2);
});
