// The certificate chain of a SignedData: sections 3.3 and 4.3.
import { CoseError, type Awaitable, type CoseKey } from '@x/cose-core';
import { countOperation, equalBytes, memberNames, requireBytes } from '@x/cose-core/toolkit';
import { importKey } from '@x/cose-key';
import { validateChain, type TrustOptions, type ValidatedChain } from '@x/cose-x509';
import type { Call } from '../call.ts';
import { readCertificates, type UnverifiedSignedData } from '../format/decoding.ts';
import { readJson } from '../format/text.ts';
import { fingerprint } from '../keys/public-key.ts';

/** How a reader treats certificates. Without `trust`, they are not looked at. */
export interface CertificateOptions {
  /** The trust anchors, and what else `validateChain` of `@x/cose-x509` is to demand. */
  readonly trust?: TrustOptions | undefined;
  /** Gets the JSON at a `certificatesURI`. The URI is the sender's choice: check it first. */
  readonly fetchCertificates?:
    ((uri: string) => Awaitable<Uint8Array | string | undefined>) | undefined;
}

/** The certificates that a writer puts into a message. */
export interface ChainOptions {
  /** In DER: the signer's first, and each signed by the next. */
  readonly certificates?: readonly Uint8Array[] | undefined;
  /** Where that chain is published, as a JSON array. */
  readonly certificatesURI?: string | undefined;
}

/** Section 4.3. */
function isHttp(uri: unknown): boolean {
  return typeof uri === 'string' && /^https?:\/\//i.test(uri);
}

/** Sections 4.3.1 and 4.3.3: a key that goes by its id needs a certificate. */
export function requireChain({ certificates, certificatesURI }: ChainOptions): void {
  if (certificates?.length || certificatesURI !== undefined) return;
  throw new CoseError(
    'ERR_X509_MISSING',
    'a signer that goes by its id needs certificates or a certificatesURI',
  );
}

/** Refuses a chain to be written that does not certify the keys that go by their id. */
export async function checkChain(options: ChainOptions, byId: readonly CoseKey[]): Promise<void> {
  const { certificates = [], certificatesURI } = options;
  if (!Array.isArray(certificates) || !(certificatesURI === undefined || isHttp(certificatesURI))) {
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      'certificates must be an array, and certificatesURI an HTTP or HTTPS URI',
    );
  }
  const [leaf] = certificates.map((each) => requireBytes(each, 'a certificate'));
  const [signer] = byId;
  if (!signer) return;
  requireChain(options);
  // Section 4.3.1: the id is that of the key in the first certificate.
  const id = (leaf ? await importKey(leaf) : signer).derive(fingerprint);
  if (byId.every((key) => equalBytes(key.derive(fingerprint), id))) return;
  throw new CoseError('ERR_KEY_MISMATCH', "only the first certificate's key can go by its id");
}

async function certificatesOf(
  call: Call,
  { certificates, certificatesURI: uri }: UnverifiedSignedData,
  { fetchCertificates }: CertificateOptions,
): Promise<readonly Uint8Array[]> {
  if (certificates?.length) return certificates;
  const missing = (problem: string): CoseError => new CoseError('ERR_X509_MISSING', problem);
  if (uri === undefined)
    throw missing('the message has no certificates: verify it with the key of its signer');
  if (!isHttp(uri)) throw missing('the certificatesURI is neither HTTP nor HTTPS');
  if (!fetchCertificates) throw missing('the certificates are at a URI: pass fetchCertificates');
  const document = await fetchCertificates(uri);
  const fetched = document === undefined ? [] : readCertificates(readJson(document, call));
  if (fetched.length === 0) throw missing('fetchCertificates found no certificates');
  return fetched;
}

/** Validates the message's chain against the caller's anchors, within the call's budget. */
export async function certify(
  call: Call,
  body: UnverifiedSignedData,
  trust: TrustOptions,
  options: CertificateOptions,
): Promise<ValidatedChain> {
  const certificates = await certificatesOf(call, body, options);
  const maxOperations = Math.max(call.limits.maxOperations - call.operations, 0);
  const limits = { ...call.limits, maxOperations };
  // A spread alone would drop the demands that `trust` inherits.
  const demands = { ...trust };
  for (const name of memberNames(trust)) Reflect.set(demands, name, Reflect.get(trust, name));
  const validated = await validateChain(certificates, { ...demands, limits });
  for (let links = validated.chain.length - 1; links > 0; links--) countOperation(call);
  return validated;
}
