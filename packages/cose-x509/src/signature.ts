// The signature on a certificate or CRL: RFC 4055 (RSA), RFC 5758 (ECDSA) and RFC 8410 (Ed25519).
import { verifierFor } from '#platform';
import { CoseError, type CoseKey, type Limits, type Registry } from '@x/cose-core';
import { der, equalBytes, P256, P384, P521, quote, type Bytes } from '@x/cose-core/toolkit';
import { ecdsaSignatureFromDer, importKey } from '@x/cose-key';
import { refusal, type Certificate } from './certificate.ts';
import type { Algorithm, Signed } from './fields.ts';
import type { Scheme, Verifier } from './platform/types.ts';
import { pssScheme, RSA_ENCRYPTION, rsaKeyAllows, rsaSizesOf, RSASSA_PSS } from './rsa-keys.ts';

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

const ISSUER_CURVES = [P256, P384, P521];

/** The refusals that name their cause already. Any other failure is a signature that does not verify. */
const OWN_REFUSALS: readonly CoseError['code'][] = [
  'ERR_LIMIT_RSA_MODULUS',
  'ERR_UNSUPPORTED',
  'ERR_X509_SIGNATURE',
];

function schemeOf({ id, parameters }: Algorithm): Scheme | undefined {
  if (!parameters) return SCHEMES[id];
  return id === RSASSA_PSS ? pssScheme(parameters) : undefined;
}

/** WebCrypto imports no key that is marked for PSS. */
function plainKeyInfo({ keyAlgorithm, keyInfo, publicKey }: Certificate): Bytes {
  if (![RSA_ENCRYPTION, RSASSA_PSS].includes(keyAlgorithm.id)) return new Uint8Array(keyInfo);
  return der.sequence(der.sequence(der.oid(RSA_ENCRYPTION), der.null()), der.bitString(publicKey));
}

const verifiers = /* @__PURE__ */ new WeakMap<Certificate, Verifier>();

/** An issuer's key, made ready once. */
function verifierOf(issuer: Certificate): Verifier {
  let verifier = verifiers.get(issuer);
  if (!verifier) {
    verifier = verifierFor(plainKeyInfo(issuer));
    verifiers.set(issuer, verifier);
  }
  return verifier;
}

async function verifyRsa(
  scheme: Scheme,
  { signature, signed }: Signed,
  issuer: Certificate,
  limits: Limits,
): Promise<boolean> {
  if (!rsaKeyAllows(issuer.keyAlgorithm, scheme)) return false;
  const { bits, exponent } = rsaSizesOf(issuer.publicKey);
  if (bits < limits.minRsaBits || bits > limits.maxRsaBits) {
    throw refusal(
      'ERR_LIMIT_RSA_MODULUS',
      issuer,
      `has an RSA key of ${bits} bits, outside limits.minRsaBits and limits.maxRsaBits`,
    );
  }
  // With an exponent of 1 anyone can sign, and a huge one is only slow.
  if (exponent < 3 || exponent >= 2 ** 33 || exponent % 2 === 0) return false;
  if (signature.length !== Math.ceil(bits / 8)) return false;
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
  const named = issuer.keyAlgorithm.parameters;
  const curve = named && ISSUER_CURVES.find(({ oid }) => equalBytes(der.oid(oid), named));
  if (!curve) return await verifyOnPluginCurve(scheme, certificate, issuer, registry);
  const raw = ecdsaSignatureFromDer(signature, curve.crv);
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
  const scheme = schemeOf(certificate.algorithm);
  if (!scheme) {
    throw refusal(
      'ERR_X509_SIGNATURE',
      certificate,
      `is signed with the weak or unsupported algorithm ${quote(certificate.algorithm.id)}`,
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
    const scheme = schemeOf(crl.algorithm);
    return scheme !== undefined && (await verify(scheme, crl, ca, allowance));
  } catch (error) {
    if (error instanceof CoseError && error.code === 'ERR_UNSUPPORTED') throw error;
    return false;
  }
}
