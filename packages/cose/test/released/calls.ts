// Every released function that takes options, with the names that it took at the release.
// A call mixes the given members into its options, and gives a result that is the same each time.
import * as cose from '@x/cose';
import * as cbor from '@x/cbor-canonical';
import { decodeObject, encodeObject } from '@x/cbor-canonical/objects';
import * as draft from '@x/cose-draft01';
import { pluginChecks } from '@x/cose-plugin-kit';
import * as x509 from '@x/cose-x509';
import { issue, issueCa, NOW } from '../../../cose-x509/test/issuing.ts';
import * as jsms from '@x/jsms';

export const registry = cose.createFullRegistry();
export const payload = Uint8Array.of(1, 2, 3);
export const signer = await cose.generateKey(cose.Ed25519);
export const macKey = await cose.generateKey(cose.HMAC_256_256);
export const aesKey = await cose.generateKey(cose.A128GCM);
const kek = await cose.generateKey(cose.A128KW);
const ecKey = await cose.generateKey(cose.ES256);
const secret = new Uint8Array(16).fill(7);
const bare = cose.keyFromSecret(secret);
const jwk = cose.keyToJwk(ecKey);

const LAYER = 'alg protectedHeaders unprotectedHeaders';
const WRITE = `${LAYER} detached externalAad kdfContext limits randomBytes tagged`;
const ENCRYPT = `${WRITE} baseIv iv partialIv`;
const READ = `baseIv detachedPayload externalAad kdfContext limits policy requireProtectedAlg
  senderKeys typ understoodLabels`;
const CLAIM_CHECKS = `anyAudience audience clockTolerance issuer maxAge now requiredClaims subject
  allowTaggedDates allowUnauthenticated`;
const KEY = 'alg baseIv keyOps kid';
const TRUST = 'certificates extendedKeyUsage keyUsage now understoodExtensions';
const DRAFT_WRITE = `${LAYER} algorithms externalAad limits registry detached tagged`;
const DRAFT_READ = `algorithms externalAad limits registry refuseUnknownFields detachedPayload
  requireProtectedAlg understoodLabels`;
const JSMS_WRITE = 'allowWeak limits detached form';
const JSMS_READ = 'allowWeak limits detachedPayload';
const CBOR_READ = 'deterministic maxDepth maxItems usage';

/** Calls that take an options object, and calls that take a signer, a recipient or the like. */
export const CALLS = [];
export const NESTED = [];
const adder = (list) => (name, options, call) =>
  list.push({ name, options: options.split(/\s+/), call });
const [add, addNested] = [adder(CALLS), adder(NESTED)];

const [coseCalls, draftCalls, jsmsCalls] = [{ ...cose }, { ...draft }, { ...jsms }];
const withRegistry = (members) => ({ registry, ...members });
const publicly = ({ type, alg, payload: opened }) => [type, alg, opened];
const described = (key) => [key.type, key.alg, key.kid, key.keyOps, key.crv, key.labels()];

/** A writer and its reader. Where a writer draws random bytes, the length stands for the message. */
async function addPair(prefix, [writer, written], [reader, read], write, open) {
  const message = await write({});
  add(prefix + writer, written, async (members) => {
    const made = await write(members);
    return [made.length, publicly(await open(made, {}))];
  });
  add(prefix + reader, read, async (members) => publicly(await open(message, members)));
  return message;
}

const messages = {};
for (const [writer, written, reader, to, key, alg] of [
  ['createSign1', WRITE, 'verifySign1', signer, signer],
  ['createSign', WRITE, 'verifySign', [{ key: signer }], signer],
  ['createMac0', WRITE, 'verifyMac0', macKey, macKey],
  ['createMac', WRITE, 'verifyMac', [{ key: kek }], kek, cose.HMAC_256_256],
  ['createEncrypt0', ENCRYPT, 'decryptEncrypt0', aesKey, aesKey],
  ['createEncrypt', ENCRYPT, 'decryptEncrypt', [{ key: kek }], kek, cose.A128GCM],
]) {
  messages[writer] = await addPair(
    '',
    [writer, written],
    [reader, READ],
    (members) => coseCalls[writer](payload, to, { registry, ...members, ...(alg && { alg }) }),
    (message, members) => coseCalls[reader](message, key, withRegistry(members)),
  );
}
const { createSign1: sign1, createSign: sign } = messages;

await addPair(
  '',
  ['createHashEnvelope', `${WRITE} contentType location`],
  ['verifyHashEnvelope', READ],
  (members) => cose.createHashEnvelope(payload, signer, { registry, ...members, hash: -16 }),
  (message, members) => cose.verifyHashEnvelope(message, payload, signer, withRegistry(members)),
);
await addPair(
  '',
  ['addCountersignature', `${LAYER} externalAad detachedPayload type limits abbreviated target`],
  ['verifyCountersignatures', `${READ} type alg target`],
  (members) => cose.addCountersignature(sign1, signer, withRegistry(members)),
  (message, members) => cose.verifyCountersignatures(message, signer, withRegistry(members)),
);
const token = await addPair(
  '',
  ['createCwt', `${ENCRYPT} cwtTag type`],
  ['verifyCwt', `${READ} type ${CLAIM_CHECKS}`],
  (members) => cose.createCwt({ sub: 'alice' }, signer, withRegistry(members)),
  (message, members) => cose.verifyCwt(message, signer, withRegistry(members)),
);
add('wrapCwt', `${ENCRYPT} cwtTag type`, (o) => cose.wrapCwt(token, macKey, withRegistry(o)));
add('openMessage', `${READ} type`, async (o) =>
  publicly(await cose.openMessage(sign1, signer, withRegistry(o))),
);
add('addSigner', 'externalAad detachedPayload limits', (o) =>
  cose.addSigner(sign, { key: signer }, withRegistry(o)),
);
add('decodeUnverified', 'limits registry type', (o) => cose.decodeUnverified(sign1, o));
add('editUnprotectedHeaders', 'limits type remove set target', (o) =>
  cose.editUnprotectedHeaders(sign1, o),
);
const signature = await cose.Ed25519.sign(signer, payload);
add('verifySignature', 'limits alg', (o) =>
  cose.verifySignature(payload, signature, signer, withRegistry(o)),
);
const protectedHeaders = new Map([[15, new Map([[1, 'issuer']])]]);
add('getHeaderClaims', 'allowTaggedDates allowUnprotected', (o) => [
  ...cose.getHeaderClaims({ protectedHeaders, unprotectedHeaders: new Map() }, o),
]);

const parameters = new Map([
  [1, 4],
  [-1, secret],
]);
add('new CoseKey', 'handle keyType', (o) => described(new cose.CoseKey(parameters, o)));
add('generateKey', 'baseIv keyOps kid crv length modulusLength', async (o) =>
  described(await cose.generateKey(cose.ES256, o)),
);
add('importKey', `${KEY} registry`, async (o) => described(await cose.importKey(jwk, o)));
add('importKeySet', `${KEY} registry`, async (o) =>
  (await cose.importKeySet({ keys: [jwk] }, o)).keys.map(described),
);
add('keyFromJwk', 'registry', (o) => described(cose.keyFromJwk(jwk, o)));
add('decodeKey', 'registry', (o) => described(cose.decodeKey(cose.encodeKey(ecKey), o)));
add('keyFromSecret', KEY, (o) => described(cose.keyFromSecret(secret, o)));
const named = cose.withParameters(aesKey, { kid: 'a', keyOps: [3], baseIv: new Uint8Array(12) });
add('withParameters', KEY, (o) => described(cose.withParameters(named, o)));
for (const name of ['encodeKey', 'keyToJwk', 'keyToDer', 'keyToPem']) {
  add(name, 'includePrivate', (o) => coseCalls[name](ecKey, o));
}
for (const name of ['encodeKeySet', 'keySetToJwks']) {
  add(name, 'includePrivate', (o) => coseCalls[name]([ecKey], o));
}

const item = Uint8Array.of(0x81, 0x18, 0x01);
for (const read of [cbor.decode, cbor.decodeFirst, cbor.diagnose, decodeObject]) {
  add(`the codec's ${read.name}`, CBOR_READ, (o) => read(item, o));
}
const unsorted = new Map([-1, 100].map((label) => [label, 0]));
for (const write of [cbor.encode, encodeObject]) {
  add(`the codec's ${write.name}`, 'keyOrder', (o) => write(unsorted, o));
}
add('pluginChecks', 'keys vectors', (o) => pluginChecks(cose.ES256, o).map(({ name }) => name));

const always = { notBefore: new Date('2020-01-01'), notAfter: new Date('2120-01-01') };
const root = issueCa('Root', undefined, always);
const leaf = issue('Leaf', root, always);
const leafKey = await cose.importKey(leaf.pair.privateKey, { alg: cose.ES256 });
const trust = (members) => ({ trustAnchors: root.der, ...members });
const certified = await cose.createSign1(payload, leafKey, {
  registry,
  protectedHeaders: { x5chain: leaf.der },
});
add('validateChain', `${TRUST} limits`, async (o) =>
  (await x509.validateChain(leaf.der, trust(o))).chain.map(({ subject }) => subject),
);
add('createX509Resolver', `${TRUST} fetchCertificates requireProtected`, async (o) =>
  publicly(await cose.verifySign1(certified, x509.createX509Resolver(trust(o)), { registry })),
);

for (const [writer, written, reader, read, to, key, alg] of [
  ['createSign', DRAFT_WRITE, 'verifySign', `${DRAFT_READ} policy`, { key: ecKey }, ecKey],
  ['createMac', DRAFT_WRITE, 'verifyMac', DRAFT_READ, { key: kek }, kek, 'HS256'],
  ['createEncrypt', `${DRAFT_WRITE} iv`, 'decryptEncrypt', DRAFT_READ, { key: aesKey }, aesKey],
]) {
  messages.draft = await addPair(
    'draft01 ',
    [writer, written],
    [reader, read],
    (members) => draftCalls[writer](payload, [to], { ...members, ...(alg && { alg }) }),
    (message, members) => draftCalls[reader](message, key, members),
  );
}
add('draft01 decodeUnverified', 'limits refuseUnknownFields', (o) =>
  draft.decodeUnverified(messages.draft, o),
);
add('draft01 encodeKey', 'includePrivate', (o) => draft.encodeKey(ecKey, o));
add('draft01 encodeKeySet', 'includePrivate', (o) => draft.encodeKeySet([ecKey], o));

for (const [writer, reader, to] of [
  ['createAuthenticatedData', 'verifyAuthenticatedData', bare],
  ['createEncryptedData', 'decryptEncryptedData', [{ key: bare }]],
]) {
  messages.jsms = await addPair(
    'jsms ',
    [writer, `${JSMS_WRITE} alg`],
    [reader, JSMS_READ],
    (members) => jsmsCalls[writer](payload, to, members),
    (message, members) => jsmsCalls[reader](message, bare, members),
  );
}
// The length of an ECDSA signature in DER varies.
const signData = (options, members) =>
  jsms.createSignedData(payload, [{ key: leafKey, ...members }], options);
const openData = async (message, options, keys = leafKey) =>
  publicly(await jsms.verifySignedData(await message, keys, options));
const signedData = await signData({ certificates: [leaf.der] });
add('jsms createSignedData', `${JSMS_WRITE} digest certificates certificatesURI`, (o) =>
  openData(signData(o)),
);
add('jsms verifySignedData', `${JSMS_READ} fetchCertificates trust policy`, (o) =>
  openData(signedData, o),
);
add('jsms decodeUnverified', 'limits', (o) => jsms.decodeUnverified(messages.jsms, o));
add('jsms decodePublicKey', 'limits', (o) =>
  described(jsms.decodePublicKey(jsms.encodePublicKey(ecKey), o)),
);

const LIMITS = `maxCwtNesting maxDepth maxItems maxKeyTrials maxLayers maxMessageBytes
  maxOperations maxRecipientDepth maxRsaBits minRsaBits`;
const hkdfKey = cose.keyFromSecret(secret, { alg: cose.direct_HKDF_SHA_256 });
const sealing = { registry, alg: cose.A128GCM };
const derived = await cose.createEncrypt(payload, [{ key: hkdfKey }], sealing);
const openDerived = async (kdfContext) =>
  publicly(await cose.decryptEncrypt(derived, hkdfKey, { registry, kdfContext }));
const HEADERS = `contentType crit cwtClaims iv kid partialIv partyUIdentity partyUNonce partyUOther
  partyVIdentity partyVNonce partyVOther salt typ x5bag x5chain x5t x5u`;

addNested('limits', LIMITS, async (limits) =>
  publicly(await cose.verifyCwt(token, signer, { registry, limits })),
);
addNested('kdfContext', 'partyU partyV privateInfo publicOther', openDerived);
addNested('a party', 'identity nonce other', (o) => openDerived({ partyU: o, partyV: o }));
addNested('a signer', LAYER, (o) =>
  cose.createSign(payload, [{ key: signer, ...o }], { registry }),
);
addNested('an external signer', 'kid publicKey', (o) =>
  cose.createSign1(payload, { alg: cose.Ed25519, sign: () => signature, ...o }, { registry }),
);
addNested('a recipient', `${LAYER} compressPoints kdfContext recipients senderKey`, async (o) => {
  const message = await cose.createEncrypt(payload, [{ key: kek, ...o }], sealing);
  return [message.length, publicly(await cose.decryptEncrypt(message, kek, { registry }))];
});
for (const bucket of ['protectedHeaders', 'unprotectedHeaders']) {
  addNested(bucket, HEADERS, (o) => cose.createSign1(payload, signer, { registry, [bucket]: o }));
}
addNested('claims', 'iss sub aud exp nbf iat cti cnf scope', (o) => cose.encodeClaims(o));
addNested('cnf', 'key encryptedKey thumbprint', (o) =>
  cose.encodeClaims({ cnf: { kid: payload, ...o } }),
);
addNested('draft01 limits', `${LIMITS} maxIterations`, async (limits) =>
  publicly(await draft.decryptEncrypt(messages.draft, aesKey, { limits })),
);
addNested(
  'a draft01 signer',
  LAYER,
  async (o) => (await draft.createSign(payload, [{ key: ecKey, ...o }])).length,
);
addNested(
  'a draft01 recipient',
  'alg apu apv iterations recipients unprotectedHeaders',
  async (o) => (await draft.createMac(payload, [{ key: kek, ...o }], { alg: 'HS256' })).length,
);
addNested('jsms trust', TRUST, (o) => openData(signedData, { trust: trust(o) }, []));
addNested('a jsms signer', 'reference', (o) => openData(signData({}, o)));
addNested(
  'a jsms recipient',
  'reference userKeyMaterial',
  async (o) => (await jsms.createEncryptedData(payload, [{ key: bare, ...o }])).length,
);

/** A value for each option that one function takes and another has no use for. */
export const SHARED = {
  policy: 2,
  typ: 'a/b',
  requireProtectedAlg: true,
  understoodLabels: [-70_000],
  senderKeys: [ecKey],
  detachedPayload: payload,
  protectedHeaders,
  tagged: true,
  issuer: 'as',
  subject: 'alice',
  audience: 'lamp',
  anyAudience: true,
  now: NOW,
  maxAge: 60,
  clockTolerance: 5,
  requiredClaims: ['exp'],
  allowTaggedDates: true,
  allowUnauthenticated: true,
  cwtTag: true,
  includePrivate: true,
  allowWeak: true,
  trustAnchors: root.der,
  keyUsage: 'digitalSignature',
  requireProtected: true,
  limits: { maxDepth: 32 },
  hash: -16,
  refuseUnknownFields: true,
  form: 'long',
};
