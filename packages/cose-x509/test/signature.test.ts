import { constants, generateKeyPairSync, sign, X509Certificate } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { AsnConvert } from '@peculiar/asn1-schema';
import { AlgorithmIdentifier, Certificate } from '@peculiar/asn1-x509';
import { validateChain } from '../src/index.ts';
import { issue, issueCa, NOW, outcomeOf } from './issuing.ts';

const ec = (namedCurve) => generateKeyPairSync('ec', { namedCurve });
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const pssKey = generateKeyPairSync('rsa-pss', {
  modulusLength: 2048,
  hashAlgorithm: 'sha256',
  saltLength: 32,
});
const ECDSA = '1.2.840.10045.4';
const PKCS1 = '1.2.840.113549.1.1';
const identifier = (algorithm, parameters) => new AlgorithmIdentifier({ algorithm, parameters });
const ED25519 = identifier('1.3.101.112');

/** RSASSA-PSS-params for SHA-256 (1), SHA-384 (2) or SHA-512 (3). */
function pss(hash, saltLength) {
  const sha2 = `300d060960864801650304020${hash}0500`;
  const hex = `3034a00f${sha2}a11c301a06092a864886f70d010108${sha2}a2030201${saltLength.toString(16)}`;
  return identifier(`${PKCS1}.10`, new Uint8Array(Buffer.from(hex, 'hex')).buffer);
}

function chainSignedBy(pair, algorithm, hash, saltLength, rootOptions) {
  const padding = saltLength && { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength };
  const signer = (signed) => sign(hash, signed, { key: pair.privateKey, ...padding });
  const root = issueCa('Root', undefined, { pair, algorithm, signer, ...rootOptions });
  return { root, leaf: issue('Leaf', root, { algorithm, signer }) };
}

const outcome = ({ root, leaf }, limits) =>
  outcomeOf(() => validateChain(leaf.der, { trustAnchors: root.der, now: NOW, limits }));

test.each([
  ['ECDSA on P-256', ec('P-256'), identifier(`${ECDSA}.3.2`), 'sha256', 0],
  ['ECDSA on P-384 with SHA-256', ec('P-384'), identifier(`${ECDSA}.3.2`), 'sha256', 0],
  ['ECDSA on P-384', ec('P-384'), identifier(`${ECDSA}.3.3`), 'sha384', 0],
  ['ECDSA on P-521', ec('P-521'), identifier(`${ECDSA}.3.4`), 'sha512', 0],
  ['Ed25519', generateKeyPairSync('ed25519'), ED25519, null, 0],
  ['PKCS #1 with SHA-256', rsa, identifier(`${PKCS1}.11`, null), 'sha256', 0],
  ['PKCS #1 with SHA-384', rsa, identifier(`${PKCS1}.12`, null), 'sha384', 0],
  ['PKCS #1 with SHA-512', rsa, identifier(`${PKCS1}.13`, null), 'sha512', 0],
  ['PSS with SHA-384', rsa, pss(2, 48), 'sha384', 48],
  ['PSS with a long salt', rsa, pss(3, 100), 'sha512', 100],
  ['PSS under a key marked for it', pssKey, pss(1, 32), 'sha256', 32],
])('%s verifies, as it does in OpenSSL', async (_, pair, algorithm, hash, saltLength) => {
  const { root, leaf } = chainSignedBy(pair, algorithm, hash, saltLength);
  expect(new X509Certificate(leaf.der).verify(pair.publicKey)).toBe(true);
  expect(await outcome({ root, leaf })).toBe('valid');
  const der = leaf.der.with(-1, leaf.der.at(-1) ^ 1);
  expect(await outcome({ root, leaf: { der } })).toBe('ERR_X509_SIGNATURE');
});

test.each([
  ['ECDSA with SHA-1', ec('P-256'), identifier(`${ECDSA}.1`), 'sha1', 0],
  ['PKCS #1 with SHA-1', rsa, identifier(`${PKCS1}.5`, null), 'sha1', 0],
  ['PKCS #1 with MD5', rsa, identifier(`${PKCS1}.4`, null), 'md5', 0],
  [
    'PSS with its default, SHA-1',
    rsa,
    identifier(`${PKCS1}.10`, Uint8Array.of(0x30, 0).buffer),
    'sha1',
    20,
  ],
  ['PSS with another salt than it declares', rsa, pss(1, 32), 'sha256', 20],
  ['ECDSA on a small curve', ec('secp224r1'), identifier(`${ECDSA}.3.2`), 'sha256', 0],
  ['an RSA signature labelled as ECDSA', rsa, identifier(`${ECDSA}.3.2`), 'sha256', 0],
  ['an ECDSA signature labelled as RSA', ec('P-256'), identifier(`${PKCS1}.11`, null), 'sha256', 0],
  // node:crypto takes these, since without a hash it goes by the type of the key.
  ['an ECDSA signature labelled as Ed25519', ec('P-256'), ED25519, 'sha256', 0],
  ['an RSA signature labelled as Ed25519', rsa, ED25519, 'sha256', 0],
  ['an Ed448 signature labelled as Ed25519', generateKeyPairSync('ed448'), ED25519, null, 0],
])('%s is refused', async (_, pair, algorithm, hash, saltLength) => {
  expect(await outcome(chainSignedBy(pair, algorithm, hash, saltLength))).toBe(
    'ERR_X509_SIGNATURE',
  );
});

test('a key marked for PSS signs in no other way', async () => {
  const plain = AsnConvert.parse(issue('Key', undefined, { pair: rsa }).der, Certificate);
  const marked = plain.tbsCertificate.subjectPublicKeyInfo;
  marked.algorithm = pss(1, 32);
  const under = (...how) =>
    outcome(chainSignedBy(rsa, ...how, { spki: AsnConvert.serialize(marked) }));
  expect(await under(pss(1, 32), 'sha256', 32)).toBe('valid');
  expect(await under(pss(1, 20), 'sha256', 20)).toBe('ERR_X509_SIGNATURE');
  expect(await under(pss(2, 48), 'sha384', 48)).toBe('ERR_X509_SIGNATURE');
  expect(await under(identifier(`${PKCS1}.11`, null), 'sha256', 0)).toBe('ERR_X509_SIGNATURE');
});

test("an issuer's RSA key is held to the limits", async () => {
  const chain = chainSignedBy(rsa, identifier(`${PKCS1}.11`, null), 'sha256');
  expect(await outcome(chain, { minRsaBits: 2049 })).toBe('ERR_LIMIT_RSA_MODULUS');
  expect(await outcome(chain, { maxRsaBits: 2047 })).toBe('ERR_LIMIT_RSA_MODULUS');
});

test('the signature covers the bytes as received, not a new encoding of them', async () => {
  const root = issueCa('Root');
  const { der } = issue('Leaf', root, { fields: { version: 0 } });
  const { tbsCertificateRaw, signatureAlgorithm, signatureValue } = AsnConvert.parse(
    der,
    Certificate,
  );
  const element = (tag, ...parts) => {
    const body = Buffer.concat(parts.map((part) => new Uint8Array(part)));
    const { length } = body;
    const head =
      length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length];
    return Buffer.from([tag, ...head, ...body]);
  };
  // An encoder leaves out this spelling of the default version.
  const signed = element(0x30, [0xa0, 3, 2, 1, 0], new Uint8Array(tbsCertificateRaw).subarray(3));
  const signedBy = (signature) => ({
    root,
    leaf: {
      der: element(
        0x30,
        signed,
        AsnConvert.serialize(signatureAlgorithm),
        element(3, [0], signature),
      ),
    },
  });
  expect(await outcome(signedBy(signatureValue))).toBe('ERR_X509_SIGNATURE');
  expect(await outcome(signedBy(sign('sha256', signed, root.pair.privateKey)))).toBe('valid');
});
