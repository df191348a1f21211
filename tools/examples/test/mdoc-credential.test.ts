import { afterAll, expect, jest, test } from '@jest/globals';
import { CborTag, encode } from '@x/cbor-canonical';
import { createRegistry, createSign1, ES256, importKey } from '@x/cose';
import { createStatusList, createStatusListIssuer, STATUS_REVOKED } from '@x/cwt-status';
import { issue, issueCa, issueCrl, NOW, purposes, serial } from '@x/test-fixtures/certificates';
import { Usage, usage } from '@x/test-fixtures/certificates';
import { createCredentialVerifier, readTrustList } from '../src/mdoc-credential.ts';

jest.useFakeTimers({
  now: NOW,
  doNotFake: ['nextTick', 'queueMicrotask', 'setTimeout', 'clearTimeout'],
});
afterAll(() => void jest.useRealTimers());

const MDL = 'org.iso.18013.5.1.mDL';
const URI = 'https://north.example/status/1';

const map = (members) => new Map(Object.entries(members));
const date = (day) => new CborTag(0, `${day}T00:00:00Z`);

async function signed(content, { pair, der }) {
  const options = {
    registry: createRegistry(ES256),
    tagged: false,
    unprotectedHeaders: { x5chain: der },
  };
  return await createSign1(encode(content), await importKey(pair.privateKey), options);
}

// The provider of the trust list, and three issuing authorities, of which one issues no licences.
const provider = issueCa('Provider');
const listSigner = issue('List signer', provider, {
  extensions: [usage(Usage.nonRepudiation), purposes('1.0.18013.5.1.8')],
});
const [north, south, library] = ['North', 'South', 'Library'].map((name) => issueCa(name));
const signerUnder = (root, number) =>
  issue('Signer', root, { ...serial(number), extensions: [purposes('1.0.18013.5.1.2')] });
const documentSigner = signerUnder(north, 1);
const statusSigner = issue('Status', north, serial(2));

function trustList({ nextUpdate = '2030-07-01', signer = listSigner } = {}) {
  const certificateInfos = [
    [north.der, MDL],
    [south.der.subarray(0, 40), MDL],
    [south.der, MDL],
    [library.der, 'example.library-card'],
  ].map(([certificate, type]) => map({ certificate, docType: [type] }));
  return signed(map({ version: '1.0', nextUpdate: date(nextUpdate), certificateInfos }), signer);
}

function credential(idx, { signer = documentSigner, ...changes } = {}) {
  const object = map({
    docType: MDL,
    validityInfo: map({ validFrom: date('2030-02-01'), validUntil: date('2030-12-01') }),
    status: map({ status_list: map({ idx, uri: URI }) }),
    ...changes,
  });
  return signed(new CborTag(24, encode(object)), signer);
}

/** A list in which entry 8 is revoked. */
async function statusList({ pair, der }) {
  const list = createStatusList({ size: 1000 });
  list.set(8, STATUS_REVOKED);
  const key = await importKey(pair.privateKey);
  const settings = { algorithm: ES256, key, expiresIn: '1d', protectedHeaders: { x5chain: der } };
  return await createStatusListIssuer(settings)(list, { uri: URI });
}

const { anchors, skipped } = await readTrustList(await trustList(), { trustAnchors: provider.der });

function verifier({ crls = [issueCrl(north), issueCrl(south)], listBy = statusSigner } = {}) {
  return createCredentialVerifier({ anchors, crls, getList: () => statusList(listBy) });
}

test('the trust list gives the usable roots for licences', () => {
  expect(anchors.map(({ subject }) => subject)).toEqual(['CN=North', 'CN=South']);
  expect(skipped).toMatchObject([{ index: 1, error: { code: 'ERR_X509_MALFORMED' } }]);
});

test('a trust list is refused if it is old, or from a signer for something else', async () => {
  const read = async (changes) =>
    await readTrustList(await trustList(changes), { trustAnchors: provider.der });
  await expect(read({ nextUpdate: '2030-05-01' })).rejects.toThrow('out of date');
  await expect(read({ signer: signerUnder(provider, 1) })).rejects.toMatchObject({
    code: 'ERR_X509_KEY_USAGE',
  });
});

test('one credential stands, and its neighbour is revoked', async () => {
  const verify = verifier();
  expect((await verify(await credential(7))).get('docType')).toBe(MDL);
  await expect(verify(await credential(8))).rejects.toMatchObject({ code: 'ERR_STATUS_REVOKED' });
});

test.each([
  ['its signer is revoked', { crls: issueCrl(north, [[[1]]]) }, 'ERR_X509_REVOKED'],
  ['its root has no CRL', { crls: issueCrl(south) }, 'ERR_X509_REVOCATION_UNKNOWN'],
  [
    "the status list's signer is revoked",
    { crls: issueCrl(north, [[[2]]]) },
    'ERR_STATUS_UNAVAILABLE',
  ],
  [
    'another authority signed the status list',
    { listBy: issue('Status', south) },
    'ERR_STATUS_UNAVAILABLE',
  ],
])('a credential is refused if %s', async (_, trust, code) => {
  await expect(verifier(trust)(await credential(7))).rejects.toMatchObject({ code });
});

test('a credential is refused under a root for other documents', async () => {
  const foreign = await credential(7, { signer: signerUnder(library, 1) });
  await expect(verifier()(foreign)).rejects.toMatchObject({ code: 'ERR_X509_UNTRUSTED' });
});

test.each([
  [{ status: null }, 'no status'],
  [{ validityInfo: null }, 'not in date'],
  [{ docType: 'example.library-card' }, 'no driving licence'],
])('a credential with %j is refused', async (changes, says) => {
  await expect(verifier()(await credential(7, changes))).rejects.toThrow(says);
});
