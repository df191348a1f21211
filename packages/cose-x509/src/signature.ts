// The signature on a certificate or CRL: RFC 4055 (RSA), RFC 5758 (ECDSA) and RFC 8410 (Ed25519).
import { verifierFor } from '#platform';
import * as rsa from '@peculiar/asn1-rsa';
import { AsnConvert } from '@peculiar/asn1-schema';
import { AlgorithmIdentifier, SubjectPublicKeyInfo } from '@peculiar/asn1-x509';
import { CoseError, type CoseKey, type Limits, type Registry } from '@x/cose-core';
import { P256, P384, P521, quote, stripLeadingZeros } from '@x/cose-core/toolkit';
import { ecdsaSignatureFromDer, importKey } from '@x/cose-key';
import { ObjectIdentifier } from 'asn1js';
import { refusal, type Certificate, type Signed } from './certificate.ts';
import { parseAs, readDer } from './der.ts';
import type { Hash, Scheme, Verifier } from './platform/types.ts';

/** What a call allows an issuer's key: its limits, and the curves that its plugins declare. */
export interface Allowance {
  readonly limits: Limits;
  readonly registry?: Registry | undefined;
}

/** Nothing that uses SHA-1 or MD5 is here. */
const SCHEMES: Readonly<Record<string, Scheme>> = {
  '1.2.840.10045.4.3.2': { name: 'ECDSA', hash: 'SHA-256' },
  '1.2.840.10045.4.3.3': { name: 'ECDSA', hash: 'SHA-384' },
  '1.2.840.10045.4.3.4': { name: 'ECDSA', hash: 'SHA-512' },
  '1.2.840.113549.1.1.11': { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' },
  '1.2.840.113549.1.1.12': { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-384' },
  '1.2.840.113549.1.1.13': { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-512' },
  '1.3.101.112': { name: 'Ed25519' },
};

const PSS_HASHES: Readonly<Record<string, Hash>> = {
  '2.16.840.1.101.3.4.2.1': 'SHA-256',
  '2.16.840.1.101.3.4.2.2': 'SHA-384',
  '2.16.840.1.101.3.4.2.3': 'SHA-512',
};

const ISSUER_CURVES = [P256, P384, P521];

/** The refusals that name their cause already. Any other failure is a signature that does not verify. */
const OWN_REFUSALS: readonly CoseError['code'][] = ['ERR_LIMIT_RSA_MODULUS', 'ERR_X509_SIGNATURE'];

function pssScheme(
  parameters: ArrayBuffer,
): (Scheme & { readonly saltLength: number }) | undefined {
  const {
    hashAlgorithm,
    maskGenAlgorithm: mask,
    saltLength,
    trailerField,
  } = parseAs(rsa.RsaSaPssParams, parameters);
  const hash = PSS_HASHES[hashAlgorithm.algorithm];
  const maskHash =
    mask.algorithm === rsa.id_mgf1 &&
    mask.parameters &&
    parseAs(AlgorithmIdentifier, mask.parameters).algorithm;
  return hash &&
    maskHash === hashAlgorithm.algorithm &&
    trailerField === 1 &&
    Number.isInteger(saltLength) &&
    saltLength >= 0
    ? { name: 'RSA-PSS', hash, saltLength }
    : undefined;
}

function schemeOf({ algorithm, parameters }: AlgorithmIdentifier): Scheme | undefined {
  if (!parameters) return SCHEMES[algorithm];
  return algorithm === rsa.id_RSASSA_PSS ? pssScheme(parameters) : undefined;
}

const verifiers = /* @__PURE__ */ new WeakMap<Certificate, Verifier>();

/** An issuer's key, made ready once. */
function verifierOf(issuer: Certificate): Verifier {
  let verifier = verifiers.get(issuer);
  if (!verifier) {
    const spki = issuer.fields.subjectPublicKeyInfo;
    // WebCrypto imports no key that is marked for PSS.
    const isRsa = [rsa.id_rsaEncryption, rsa.id_RSASSA_PSS].includes(spki.algorithm.algorithm);
    const algorithm = isRsa ? rsa.rsaEncryption : spki.algorithm;
    const plain = new SubjectPublicKeyInfo({ algorithm, subjectPublicKey: spki.subjectPublicKey });
    verifier = verifierFor(AsnConvert.serialize(plain));
    verifiers.set(issuer, verifier);
  }
  return verifier;
}

/** RFC 4055 section 3.3: a key that is marked for PSS does nothing else, and may fix the hash. */
function rsaKeyAllows({ algorithm, parameters }: AlgorithmIdentifier, scheme: Scheme): boolean {
  if (algorithm === rsa.id_rsaEncryption) return true;
  if (algorithm !== rsa.id_RSASSA_PSS || scheme.saltLength === undefined) return false;
  if (!parameters) return true;
  const fixed = pssScheme(parameters);
  return fixed !== undefined && fixed.hash === scheme.hash && fixed.saltLength <= scheme.saltLength;
}

async function verifyRsa(
  scheme: Scheme,
  { signature, signed }: Signed,
  issuer: Certificate,
  limits: Limits,
): Promise<boolean> {
  const { algorithm, subjectPublicKey } = issuer.fields.subjectPublicKeyInfo;
  if (!rsaKeyAllows(algorithm, scheme)) return false;
  const { modulus, publicExponent } = parseAs(rsa.RSAPublicKey, subjectPublicKey);
  const digits = stripLeadingZeros(new Uint8Array(modulus));
  const bitsInFirstByte = 32 - Math.clz32(digits[0] ?? 0);
  const bits = (digits.length - 1) * 8 + bitsInFirstByte;
  if (bits < limits.minRsaBits || bits > limits.maxRsaBits) {
    throw refusal(
      'ERR_LIMIT_RSA_MODULUS',
      issuer,
      `has an RSA key of ${bits} bits, outside limits.minRsaBits and limits.maxRsaBits`,
    );
  }
  // With an exponent of 1 anyone can sign, and a huge one is only slow.
  const exponent = new Uint8Array(publicExponent).reduce((sum, byte) => sum * 256 + byte, 0);
  if (exponent < 3 || exponent >= 2 ** 33 || exponent % 2 === 0) return false;
  if (signature.length !== digits.length) return false;
  return await verifierOf(issuer)(scheme, signature, signed);
}

async function verifyOnPluginCurve(
  { hash }: Scheme,
  { signature, signed }: Signed,
  issuer: Certificate,
  registry: Registry | undefined,
): Promise<boolean> {
  const problem = 'has no key on P-256, P-384, P-521 or a registered curve';
  let key: CoseKey;
  try {
    key = await importKey(issuer.der, { registry });
  } catch (cause) {
    const detail = cause instanceof CoseError ? `: ${cause.message}` : '';
    throw refusal('ERR_X509_SIGNATURE', issuer, problem + detail, cause);
  }
  if (!hash || !key.curve?.verifyEcdsa) throw refusal('ERR_X509_SIGNATURE', issuer, problem);
  const raw = ecdsaSignatureFromDer(signature, key);
  const verdict: unknown = await key.curve.verifyEcdsa(key, hash, signed, raw);
  return verdict === true;
}

async function verifyEcdsa(
  scheme: Scheme,
  certificate: Signed,
  issuer: Certificate,
  registry: Registry | undefined,
): Promise<boolean> {
  const { signature, signed } = certificate;
  const spki = issuer.fields.subjectPublicKeyInfo;
  const named = spki.algorithm.parameters && readDer(spki.algorithm.parameters);
  const curveOid = named instanceof ObjectIdentifier ? named.getValue() : undefined;
  const curve = ISSUER_CURVES.find(({ oid }) => oid === curveOid);
  if (!curve) return await verifyOnPluginCurve(scheme, certificate, issuer, registry);
  const raw = new Uint8Array(ecdsaSignatureFromDer(signature, curve.crv));
  return await verifierOf(issuer)({ ...scheme, namedCurve: curve.name }, raw, signed);
}

async function verify(
  scheme: Scheme,
  certificate: Signed,
  issuer: Certificate,
  { limits, registry }: Allowance,
): Promise<boolean> {
  if (scheme.name === 'ECDSA') return await verifyEcdsa(scheme, certificate, issuer, registry);
  if (scheme.name !== 'Ed25519') return await verifyRsa(scheme, certificate, issuer, limits);
  return await verifierOf(issuer)(scheme, certificate.signature, certificate.signed);
}

/** For each certificate, the issuers whose signature on it has held, and under what allowance. */
const checked = /* @__PURE__ */ new WeakMap<Certificate, WeakMap<Certificate, Allowance>>();

function isChecked(certificate: Certificate, issuer: Certificate, now: Allowance): boolean {
  const then = checked.get(certificate)?.get(issuer);
  return (
    then !== undefined &&
    then.registry === now.registry &&
    then.limits.minRsaBits === now.limits.minRsaBits &&
    then.limits.maxRsaBits === now.limits.maxRsaBits
  );
}

function markChecked(
  certificate: Certificate,
  issuer: Certificate,
  { limits, registry }: Allowance,
): void {
  const issuers = checked.get(certificate) ?? new WeakMap<Certificate, Allowance>();
  checked.set(certificate, issuers.set(issuer, { limits, registry }));
}

/** Refuses a certificate that the issuer's key did not sign with a sound algorithm. */
export async function checkSignature(
  certificate: Certificate,
  issuer: Certificate,
  allowance: Allowance,
): Promise<void> {
  if (isChecked(certificate, issuer, allowance)) return;
  const { signature: identifier } = certificate.fields;
  const scheme = schemeOf(identifier);
  if (!scheme) {
    throw refusal(
      'ERR_X509_SIGNATURE',
      certificate,
      `is signed with the weak or unsupported algorithm ${quote(identifier.algorithm)}`,
    );
  }
  let cause: unknown;
  try {
    if (await verify(scheme, certificate, issuer, allowance)) {
      return markChecked(certificate, issuer, allowance);
    }
  } catch (error) {
    if (error instanceof CoseError && OWN_REFUSALS.includes(error.code)) throw error;
    cause = error;
  }
  throw refusal(
    'ERR_X509_SIGNATURE',
    certificate,
    "has a signature that its issuer's key does not verify",
    cause,
  );
}

/** Whether a CA's key has signed a CRL with a sound algorithm. */
export async function isSignedBy(
  crl: Signed,
  ca: Certificate,
  allowance: Allowance,
): Promise<boolean> {
  try {
    const scheme = schemeOf(crl.fields.signature);
    return scheme !== undefined && (await verify(scheme, crl, ca, allowance));
  } catch {
    return false;
  }
}
